//! Calling the library from Python: without the GIL, open to Ctrl-C, and with Python's errors.

use std::str::FromStr;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{panic, thread};

use pyo3::prelude::*;
use superflip::Control;

const SIGNAL_PAUSE: Duration = Duration::from_millis(50);

/// The exception of `superflip.errors` for this kind.
pub fn exception(kind: &str, message: String, stickers: Vec<usize>) -> PyErr {
    Python::attach(|py| {
        let errors = py.import("superflip.errors");
        let made =
            errors.and_then(|errors| errors.call_method1("_of_kind", (message, kind, stickers)));
        made.map_or_else(|failure| failure, PyErr::from_value)
    })
}

pub fn raise(error: superflip::Error) -> PyErr {
    exception(&error.kind().to_string(), error.to_string(), error.stickers())
}

pub fn usage(message: String) -> PyErr {
    exception("usage", message, Vec::new())
}

/// Gives a note of the library's as a `superflip.Note`, which is a warning.
pub fn warn(py: Python<'_>, note: &str) -> PyResult<()> {
    py.import("superflip.errors")?.call_method1("_warn", (note,)).map(drop)
}

/// The error for the cube at some place in a list or a file.
pub fn raise_at(place: &str, error: &superflip::Error) -> PyErr {
    exception(&error.kind().to_string(), format!("{place}: {error}"), error.stickers())
}

/// The value of an option with this name.
pub fn named<T: FromStr<Err = superflip::Error>>(name: &str) -> PyResult<T> {
    name.parse().map_err(raise)
}

/// A count, which is read as signed so that a negative one is a `ValueError` like any other.
pub fn count(what: &str, value: i64) -> PyResult<usize> {
    value.try_into().map_err(|_| usage(format!("{what} cannot be {value}")))
}

/// Does `work` on a thread of its own, while this one listens for signals: Python hears them only
/// on its main thread. If a handler raises, the work is cancelled.
pub fn interruptible<T: Send>(
    py: Python<'_>,
    control: &Control,
    work: impl FnOnce() -> superflip::Result<T> + Send,
) -> PyResult<T> {
    py.detach(|| {
        thread::scope(|scope| {
            let (running, ended) = mpsc::channel::<()>();
            let worker = thread::Builder::new().spawn_scoped(scope, move || {
                let _running = running;
                work()
            })?;
            while ended.recv_timeout(SIGNAL_PAUSE) == Err(RecvTimeoutError::Timeout) {
                // A daemon thread may outlive the interpreter.
                let heard = Python::try_attach(|py| py.check_signals());
                heard.transpose().inspect_err(|_| control.cancel())?;
            }
            worker.join().unwrap_or_else(|panic| panic::resume_unwind(panic)).map_err(raise)
        })
    })
}
