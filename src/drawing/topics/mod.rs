//! What each topic adds to the usual panes, and the panes of its own.

pub mod ball;
pub mod clipping;
pub mod depth;
pub mod modes;
mod parallel;
pub mod pinhole;

use super::context::TopicHooks;
use crate::scene::topics::Topic;

pub(super) fn hooks(topic: Option<Topic>) -> &'static TopicHooks {
    match topic {
        Some(Topic::Parallel) => &parallel::HOOKS,
        Some(Topic::Modes) => &modes::HOOKS,
        Some(Topic::Trackball) => &ball::HOOKS,
        Some(Topic::Clipping) => &clipping::HOOKS,
        _ => &TopicHooks::NONE,
    }
}
