//! The table of the last layer, for a front end that does not have it built in.

use crate::control::Control;
use crate::cube::{Metric, Sequence};
use crate::error::Result;
use crate::last_layer::LastLayer;
use crate::scramble::Scrambler;
use crate::solve::Solver;

/// The table that this file's `text` holds.
pub fn last_layer(metric: Metric, text: String) -> Result<LastLayer> {
    LastLayer::from_file(metric, text)
}

/// As [`Scrambler::scramble`]. If the subset needs the table, `text` is its file for half turns.
pub fn scramble_with_table(
    scrambler: &Scrambler,
    number: u64,
    text: String,
    solver: &Solver,
    control: &Control,
) -> Result<Sequence> {
    scrambler.scramble_with(number, solver, control, || last_layer(Metric::HalfTurn, text))
}
