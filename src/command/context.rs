//! What every subcommand works with.

use crate::{Control, Solver};

use crate::command::output::Output;
use crate::command::progress::Progress;

pub struct Context {
    pub solver: Solver,
    pub control: Control,
    pub progress: Progress,
    pub output: Output,
}
