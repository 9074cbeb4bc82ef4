//! All that depends on the operating system: memory, threads, the clock, files and locks.
//!
//! No other module of the library, but for the command, uses `std::fs`, `std::thread`, `std::env` or `std::process`, or
//! reads the clock by itself. So a port to another system changes only this folder.

mod bounded_lines;
#[allow(unsafe_code, reason = "it casts mapped memory to slices")]
mod buffer;
pub mod cgroups;
pub mod clock;
pub mod files;
mod locked_file;
pub mod memory;
pub mod parallel;
mod partial_file;
mod temporary;
pub mod threads;

use std::ffi::OsString;

use crate::error::{Error, ErrorKind, Result};
pub use bounded_lines::BoundedLines;
pub use buffer::{Buffer, atomic};
pub use locked_file::LockedFile;
pub use memory::{Bytes, Reserved};
pub use partial_file::PartialFile;
pub use temporary::TemporaryFolder;

/// The value of an environment variable. An empty one counts as not set.
pub fn variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

/// A number that nobody can foresee.
pub fn random() -> Result<u64> {
    let failed = |error| Error::new(ErrorKind::Io, format!("cannot get a random number: {error}"));
    getrandom::u64().map_err(failed)
}
