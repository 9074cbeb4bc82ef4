//! A range of the jobs of the cover for 20, as users give it.

use std::ops::Range;

use super::{Prover, cover};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};

/// Reads `FIRST-LAST`, which includes both, or one number.
pub fn job_numbers(text: &str) -> Result<Range<u64>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match (first.parse::<u64>(), last.parse::<u64>()) {
        (Ok(first), Ok(last)) if first <= last => Ok(first..last.saturating_add(1)),
        _ => Err(Error::new(ErrorKind::Usage, "give the first and the last job, such as 0-999")),
    }
}

/// Those of the numbers that are in the cover. It is an error if none is, or if the claim is not 20.
pub fn numbers_in_cover(
    prover: &mut Prover<'_>,
    claim: usize,
    numbers: Range<u64>,
    control: &Control,
) -> Result<Range<u64>> {
    if claim != usize::from(cover::BOUND) {
        return Err(Error::new(ErrorKind::Usage, "only the jobs for a bound of 20 have numbers"));
    }
    let cosets = prover.cover(control)?.cosets();
    if numbers.start >= cosets {
        let message = format!("the jobs for 20 have the numbers 0 to {}", cosets - 1);
        return Err(Error::new(ErrorKind::Usage, message));
    }
    Ok(numbers.start..numbers.end.min(cosets))
}
