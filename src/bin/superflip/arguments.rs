//! Values and groups of options that several subcommands take.

use std::time::Duration;

use clap::ValueEnum;
use superflip::{Axes, Options};

/// A size such as `2.5GiB` or `800MB`.
pub fn size(text: &str) -> Result<u64, String> {
    parse_size::parse_size(text).map_err(|error| format!("{error}; write a size such as 2.5GiB"))
}

/// A time such as `50ms` or `1.5s`. A bare number is refused: its unit would be a guess.
fn time(text: &str) -> Result<Duration, String> {
    humantime::parse_duration(text).map_err(|error| format!("{error}; write a time such as 50ms"))
}

/// What kind of solution is wanted.
#[derive(clap::Args)]
pub struct Search {
    /// Give a solution of at most N moves, or prove that there is none
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Keep looking for shorter solutions for this long on each cube, such as 50ms
    #[arg(long, value_parser = time)]
    time: Option<Duration>,
    /// The axes that the two-phase solver searches; 6 adds those of the inverse
    #[arg(long, default_value = "6", hide_short_help = true)]
    axes: AxesName,
    /// Make no moves before the scramble in the two-phase solver
    #[arg(long, hide_short_help = true)]
    no_pre_moves: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum AxesName {
    #[value(name = "1")]
    One,
    #[value(name = "3")]
    Three,
    #[value(name = "6")]
    Six,
}

impl Search {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.max_length = self.max_length;
        options.time = self.time;
        options.pre_moves = !self.no_pre_moves;
        options.axes = match self.axes {
            AxesName::One => Axes::One,
            AxesName::Three => Axes::Three,
            AxesName::Six => Axes::Six,
        };
        options
    }
}
