//! Sizes and times, as users write them.

use std::time::Duration;

use crate::error::{Error, Result};

/// A size in bytes, from text such as `2.5GiB` or `800MB`.
pub fn size(text: &str) -> Result<u64> {
    parse_size::parse_size(text)
        .map_err(|error| Error::usage(format!("{error}; write a size such as 2.5GiB")))
}

/// A time such as `50ms` or `1.5s`. A bare number is refused: its unit would be a guess.
pub fn time(text: &str) -> Result<Duration> {
    if let Ok(number) = text.trim().parse::<f64>()
        && number > 0.0
        && number.is_finite()
    {
        return Err(Error::usage(format!(
            "add a unit: {number}s for seconds, or {number}ms for milliseconds"
        )));
    }
    humantime::parse_duration(text)
        .map_err(|error| Error::usage(format!("{error}; write a time such as 50ms")))
}

/// A time from a program, which gives a number of seconds.
pub fn seconds(seconds: f64) -> Result<Duration> {
    Duration::try_from_secs_f64(seconds).map_err(|error| Error::usage(error.to_string()))
}
