//! Groups of flags that several subcommands take. What they mean is settled in `crate::request`.

use std::path::PathBuf;
use std::time::Duration;

use crate::request::{self, FormulaRequest, MachineRequest, Named, SolveRequest};
use crate::{Axes, Cost, Encoding, Method, Metric, Options, Refinement, Robot};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// The heading in the help for options that few need.
pub const RARE: &str = "Rare options";

const MACHINES: &str = "For a machine";

/// A parser for one of the library's named options, which lists them in the help.
pub fn choice<T: Named>() -> impl TypedValueParser<Value = T> {
    let values = T::CHOICES.iter().map(|&(_, name, help)| PossibleValue::new(name).help(help));
    PossibleValuesParser::new(values).try_map(|name| name.parse())
}

/// Lets every named option of a command be written with capitals too.
pub fn in_any_case(command: clap::Command) -> clap::Command {
    let lenient = |arg: clap::Arg| {
        let takes_values = arg.get_action().takes_values();
        arg.ignore_case(takes_values)
    };
    command.mut_args(lenient).mut_subcommands(in_any_case)
}

/// What kind of solution is wanted.
#[derive(clap::Args)]
pub struct SearchArgs {
    /// Find a shortest solution, and prove it so
    #[arg(long)]
    optimal: bool,
    /// Print every shortest solution; implies --optimal
    #[arg(long)]
    all: bool,
    /// How moves are counted; qtm implies --optimal
    #[arg(long, default_value = "htm", value_parser = choice::<Metric>())]
    metric: Metric,
    /// The solver to use [default: two-phase, or optimal with --optimal]
    #[arg(long, value_parser = choice::<Method>())]
    method: Option<Method>,
    /// Give a solution of at most N moves, or prove that there is none
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Keep looking for shorter solutions for this long on each cube, such as 50ms
    #[arg(long, value_parser = request::time)]
    time: Option<Duration>,
    /// Look for a solution that is cheap when moves are counted so; --max-length then counts the same
    #[arg(long, value_parser = choice::<Cost>(), help_heading = MACHINES)]
    cost: Option<Cost>,
    /// The faces that may be turned: five or six of them, such as "U R F D L"
    #[arg(long, value_name = "FACES", help_heading = MACHINES)]
    moves: Option<String>,
    /// Print the actions that are quickest for a robot: cubotino, or the file that describes one
    #[arg(long, value_name = "FILE", conflicts_with_all = ["cost", "moves"], help_heading = MACHINES)]
    robot: Option<PathBuf>,
    /// Use the largest optimal table of at most this size, in place of the one that suits the work
    #[arg(long, value_name = "SIZE", value_parser = request::size, help_heading = RARE)]
    table_size: Option<u64>,
    /// The axes that the two-phase solver searches; 6 adds those of the inverse
    #[arg(long, default_value = "6", value_parser = choice::<Axes>(), help_heading = RARE)]
    axes: Axes,
    /// Make no moves before the scramble in the two-phase solver
    #[arg(long, help_heading = RARE)]
    no_pre_moves: bool,
    /// SAT: split on the faces of so many steps; 0 does not split [default: 4]
    #[arg(long, value_name = "STEPS", help_heading = RARE)]
    #[arg(value_parser = clap::value_parser!(u8).range(..=6))]
    split_depth: Option<u8>,
}

impl SearchArgs {
    pub fn options(&self, formula: &FormulaArgs) -> crate::Result<Options> {
        let request = SolveRequest {
            method: self.method,
            optimal: self.optimal,
            all: self.all,
            metric: self.metric,
            max_length: self.max_length,
            time: self.time,
            table_size: self.table_size,
            axes: Some(self.axes),
            no_pre_moves: self.no_pre_moves,
            formula: formula.request(),
            split_depth: self.split_depth.map(usize::from),
            machine: MachineRequest {
                cost: self.cost,
                moves: self.moves.clone(),
                robot: self.robot.as_ref().map(Robot::open).transpose()?,
            },
        };
        request.options()
    }
}

/// What the formulas are like.
#[derive(clap::Args)]
pub struct FormulaArgs {
    /// SAT: allow only the moves U, D, R2, L2, F2 and B2 after K moves; `solve` tries each axis as U and D
    #[arg(long, value_name = "K", help_heading = RARE)]
    phase1: Option<usize>,
    /// SAT: how a state is written [default: pieces]
    #[arg(long, value_parser = choice::<Encoding>(), help_heading = RARE)]
    encoding: Option<Encoding>,
    /// SAT: switch these refinements off
    #[arg(long, value_name = "LIST", value_delimiter = ',', help_heading = RARE)]
    #[arg(value_parser = choice::<Refinement>())]
    without: Vec<Refinement>,
}

impl FormulaArgs {
    pub fn request(&self) -> FormulaRequest {
        FormulaRequest {
            phase_one: self.phase1,
            encoding: self.encoding,
            without: self.without.clone(),
        }
    }
}

/// How the cube was held, which says where its colours are.
#[derive(clap::Args)]
pub struct HoldArgs {
    /// The colour that was on top before the scramble [default: white]
    #[arg(long, value_name = "COLOUR")]
    top: Option<String>,
    /// The colour that was in front [default: green]
    #[arg(long, value_name = "COLOUR")]
    front: Option<String>,
}

impl HoldArgs {
    pub fn sides<'a>(&'a self, side: Option<&'a str>) -> request::Sides<'a> {
        request::Sides {
            side: side.unwrap_or_default(),
            top: self.top.as_deref(),
            front: self.front.as_deref(),
        }
    }
}

pub fn count_or_all(text: &str) -> Result<usize, &'static str> {
    if text == "all" { Ok(usize::MAX) } else { text.parse().map_err(|_| "give a number, or all") }
}
