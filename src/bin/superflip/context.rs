//! What every subcommand works with.

use superflip::{Control, Solver};

use crate::output::Output;
use crate::progress::Progress;

pub struct Context {
    pub solver: Solver,
    pub control: Control,
    pub progress: Progress,
    pub output: Output,
}
