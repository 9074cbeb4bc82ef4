//! What every request works with.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use crate::{Control, Cube, Event, Options};
use axum::extract::State;

use super::pool::Pool;
use crate::command::context::Context;

/// How long a client may take over the head of a request, over its body, and to read any more of a reply.
pub const PATIENCE: Duration = Duration::from_secs(10);

pub struct Server {
    pub context: &'static Context,
    pub pool: &'static Pool,
    pub max_time: Duration,
    /// Whether a thread is in [`finish_tables`](Self::finish_tables).
    pub is_building: AtomicBool,
}

impl Server {
    /// Stopping a request also stops any table that it was building. If every request were stopped, each
    /// would start that table anew, and none would get to search. So this repeats a stopped request in the
    /// background, only until its tables are ready and its first long search begins.
    pub fn finish_tables(&'static self, cube: Cube, mut options: Options) {
        if self.is_building.swap(true, Ordering::Relaxed) {
            return;
        }
        options.time = None;
        let work = move || {
            let stop = Control::new();
            let control = stop.clone().watch(move |event| {
                if matches!(event, Event::Searching { .. }) {
                    stop.cancel();
                }
            });
            let _ = self.context.solver.solve_with(&cube, &options, &control);
            self.is_building.store(false, Ordering::Relaxed);
        };
        if thread::Builder::new().spawn(work).is_err() {
            self.is_building.store(false, Ordering::Relaxed);
        }
    }
}

pub type Shared = State<&'static Server>;
