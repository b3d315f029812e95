//! Counts the work that an SVG takes, to do it in slices and to stop where it would take too long.
//!
//! It is counted rather than timed, so that a figure is made or refused alike on every machine. The writer is `async`
//! only so that it can stop in the middle of its loops and go on from there.

use crate::Error;
use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// Some milliseconds, and some seconds.
const SLICE: usize = 1_000_000;
const LIMIT: usize = 500 * SLICE;

/// What each step counts for, roughly in proportion to its time.
pub mod cost {
    /// Comparing two boxes.
    pub const GLANCE: usize = 1;
    /// Comparing a few points with a face.
    pub const TEST: usize = 4;
    /// Filing a face under a cell. This is more than its time, so as to bound the memory too.
    pub const FILE: usize = 30;
    /// Clipping a triangle or a line, or cutting a polygon by a face.
    pub const CUT: usize = 80;
    /// Writing out a polygon or a line.
    pub const WRITE: usize = 150;
}

#[derive(Default)]
pub struct Work {
    done: Cell<usize>,
    slice_ends: Cell<usize>,
}

impl Work {
    pub fn add(&self, cost: usize) {
        self.done.set(self.done.get() + cost);
    }

    /// Waits for the next slice if this one is used up.
    pub fn pause(&self) -> impl Future<Output = Result<(), Error>> {
        std::future::poll_fn(|_| match self.done.get() {
            done if done > LIMIT => Poll::Ready(Err(Error::new(
                "too many triangles and lines cross or overlap, which is past the limit of work for an SVG; use PNG, or fewer panes",
            ))),
            done if done >= self.slice_ends.get() => Poll::Pending,
            _ => Poll::Ready(Ok(())),
        })
    }

    pub fn spend(&self, cost: usize) -> impl Future<Output = Result<(), Error>> {
        self.add(cost);
        self.pause()
    }
}

/// An SVG that is being written.
pub struct Writing {
    writer: Pin<Box<dyn Future<Output = Result<String, Error>>>>,
    work: Rc<Work>,
    shapes: usize,
}

impl Writing {
    pub(super) fn new(shapes: usize, write: impl AsyncFnOnce(&Work) -> Result<String, Error> + 'static) -> Self {
        let work = Rc::new(Work::default());
        let shared = work.clone();
        Self { writer: Box::pin(async move { write(&shared).await }), work, shapes }
    }

    /// Does one slice. Not to be called again once it is ready.
    pub fn advance(&mut self) -> Poll<Result<String, Error>> {
        self.work.slice_ends.set(self.work.done.get() + SLICE);
        self.writer.as_mut().poll(&mut Context::from_waker(Waker::noop()))
    }

    /// A guess, because how much overlaps is not known until it is done.
    pub fn fraction_done(&self) -> f32 {
        let (done, least) = (self.work.done.get() as f32, (self.shapes * cost::WRITE) as f32);
        done / (done + least)
    }
}
