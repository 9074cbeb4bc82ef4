//! Values and groups of options that several subcommands take.

use std::time::Duration;

use clap::ValueEnum;
use superflip::{Axes, ErrorKind, Method, Metric, Options};

use crate::output::Failure;
use crate::sat::Form;

/// A size such as `2.5GiB` or `800MB`.
pub fn size(text: &str) -> Result<u64, String> {
    parse_size::parse_size(text).map_err(|error| format!("{error}; write a size such as 2.5GiB"))
}

/// A time such as `50ms` or `1.5s`. A bare number is refused: its unit would be a guess.
pub fn time(text: &str) -> Result<Duration, String> {
    humantime::parse_duration(text).map_err(|error| format!("{error}; write a time such as 50ms"))
}

/// What kind of solution is wanted.
#[derive(clap::Args)]
pub struct Search {
    /// Find a shortest solution, and prove it so
    #[arg(long)]
    optimal: bool,
    /// Print every shortest solution; implies --optimal
    #[arg(long)]
    all: bool,
    /// How moves are counted; qtm implies --optimal
    #[arg(long, default_value = "htm")]
    metric: MetricName,
    /// The solver to use [default: two-phase, or optimal with --optimal]
    #[arg(long)]
    method: Option<MethodName>,
    /// Give a solution of at most N moves, or prove that there is none
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Keep looking for shorter solutions for this long on each cube, such as 50ms
    #[arg(long, value_parser = time)]
    time: Option<Duration>,
    /// Use the largest optimal table of at most this size, in place of the one that suits the work
    #[arg(long, value_name = "SIZE", value_parser = size, hide_short_help = true)]
    table_size: Option<u64>,
    /// The axes that the two-phase solver searches; 6 adds those of the inverse
    #[arg(long, default_value = "6", hide_short_help = true)]
    axes: AxesName,
    /// Make no moves before the scramble in the two-phase solver
    #[arg(long, hide_short_help = true)]
    no_pre_moves: bool,
    /// SAT: split on the faces of so many steps; 0 does not split [default: 4]
    #[arg(long, value_name = "STEPS", hide_short_help = true)]
    #[arg(value_parser = clap::value_parser!(u8).range(..=6))]
    split_depth: Option<u8>,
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

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    /// A short solution at once
    TwoPhase,
    /// A shortest solution
    Optimal,
    /// A shortest solution by Korf's solver as published, which is far slower
    Korf,
    /// A solution by a SAT solver, with no stored table
    Sat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum MetricName {
    /// Any turn of a face is one move
    Htm,
    /// A half turn is two moves
    Qtm,
}

impl From<MetricName> for Metric {
    fn from(name: MetricName) -> Self {
        match name {
            MetricName::Htm => Self::HalfTurn,
            MetricName::Qtm => Self::QuarterTurn,
        }
    }
}

impl Search {
    pub fn options(&self, form: &Form) -> Result<Options, Failure> {
        let mut options = Options::default();
        (options.all, options.metric) = (self.all, self.metric.into());
        let wants_shortest = self.optimal || self.all || options.metric != Metric::HalfTurn;
        options.method = match (self.method, wants_shortest) {
            (Some(MethodName::TwoPhase), true) => {
                let message = "--optimal, --all and --metric qtm need --method optimal or korf";
                return Err(Failure::bad_input(ErrorKind::Usage, message.to_owned()));
            }
            (Some(MethodName::TwoPhase) | None, false) => Method::TwoPhase,
            (Some(MethodName::Optimal), _) | (None, true) => Method::Optimal,
            (Some(MethodName::Korf), _) => Method::Korf,
            (Some(MethodName::Sat), _) => Method::Sat,
        };
        if options.method != Method::Sat && (*form != Form::default() || self.split_depth.is_some())
        {
            let message = "--phase1, --encoding, --without and --split-depth need --method sat";
            return Err(Failure::bad_input(ErrorKind::Usage, message.to_owned()));
        }
        options.sat = form.options()?;
        options.sat.shortest = self.optimal;
        options.sat.split_depth = self.split_depth.map(usize::from);
        options.table_size = self.table_size;
        options.max_length = self.max_length;
        options.time = self.time;
        options.pre_moves = !self.no_pre_moves;
        options.axes = match self.axes {
            AxesName::One => Axes::One,
            AxesName::Three => Axes::Three,
            AxesName::Six => Axes::Six,
        };
        Ok(options)
    }
}
