//! The clock, and deadlines.

use std::time::Duration;

// This is the standard type, except in a browser, where it asks the host.
pub use web_time::Instant;

/// The moment that is `time` from now. A time too long to represent sets no deadline.
pub fn deadline(time: Option<Duration>) -> Option<Instant> {
    Instant::now().checked_add(time?)
}

/// It reads the clock only if there is a deadline.
pub fn has_passed(deadline: Option<Instant>) -> bool {
    deadline.is_some_and(|deadline| Instant::now() >= deadline)
}
