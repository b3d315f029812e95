//! What a graphics device says went wrong with a piece of work. Unless it is asked, wgpu panics instead.

use std::collections::VecDeque;
use std::pin::Pin;
use std::task::{Context, Poll, Waker, ready};
use wgpu::ErrorFilter;

/// Lack of memory comes first, because whatever then uses the missing texture is invalid too.
const KINDS: &[ErrorFilter] = &[
    ErrorFilter::OutOfMemory,
    // In a browser wgpu panics on being told of one of these.
    #[cfg(not(target_arch = "wasm32"))]
    ErrorFilter::Internal,
    ErrorFilter::Validation,
];

type Answer = Pin<Box<dyn Future<Output = Option<wgpu::Error>>>>;

#[derive(Default)]
pub struct Complaints(VecDeque<Answer>);

impl Complaints {
    pub fn about<T>(device: &wgpu::Device, work: impl FnOnce() -> T) -> (T, Self) {
        let scopes: Vec<_> = KINDS.iter().rev().map(|&kind| device.push_error_scope(kind)).collect();
        let result = work();
        (result, Self(scopes.into_iter().rev().map(|scope| Box::pin(scope.pop()) as Answer).collect()))
    }

    pub fn and(mut self, later: Self) -> Self {
        self.0.extend(later.0);
        self
    }

    /// The first, if there is any. It never waits: a browser answers some frames later.
    pub fn poll(&mut self) -> Poll<Option<wgpu::Error>> {
        while let Some(answer) = self.0.front_mut() {
            let error = ready!(answer.as_mut().poll(&mut Context::from_waker(Waker::noop())));
            self.0.pop_front();
            if error.is_some() {
                return Poll::Ready(error);
            }
        }
        Poll::Ready(None)
    }
}
