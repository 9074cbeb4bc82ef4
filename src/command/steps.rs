//! `superflip steps`

use std::ffi::OsString;
use std::time::Duration;

use crate::request::{self, StepsAnswer, StepsRequest};
use crate::{LastLayer, Metric, Reading, StepMethod};

use crate::command::arguments::{HoldArgs, choice};
use crate::command::batch;
use crate::command::context::Context;
use crate::command::input::FileArgs;
use crate::command::output::{Failure, Input, Status};

#[derive(clap::Args)]
pub struct Args {
    /// Moves, stickers, a piece list or a link. Without it, cubes are read from standard input
    #[arg(conflicts_with = "file")]
    cube: Vec<OsString>,
    #[command(flatten)]
    file: FileArgs,
    /// The steps: goals of algs, or finish, each with any limit on its moves, as in "eo:4 dr finish" [default: "eo dr htr finish"]
    #[arg(long, value_name = "STEPS")]
    chain: Option<String>,
    /// Also make moves on the inverse, and show them in brackets
    #[arg(long)]
    niss: bool,
    /// Look for a shorter whole for so long, such as 2s
    #[arg(long, value_name = "T", value_parser = request::time)]
    time: Option<Duration>,
    /// Moves to begin with. Those in brackets are on the inverse: "R U (F' D)"
    #[arg(long, value_name = "MOVES", default_value = "", hide_default_value = true)]
    start: String,
    /// Follow a method in place of a chain, with each step shortest
    #[arg(long, value_parser = choice::<StepMethod>(), conflicts_with_all = ["chain", "niss"])]
    method: Option<StepMethod>,
    /// Where the first step may be: letters of URFDLB, colours, or all [default: all, and D for a method]
    #[arg(long)]
    side: Option<String>,
    #[command(flatten)]
    hold: HoldArgs,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, progress, output } = context;
    let &Args { ref start, method, niss, time, .. } = args;
    let (chain, sides) = (args.chain.as_deref(), args.hold.sides(args.side.as_deref()));
    let request = StepsRequest { chain, method, niss, time, start, sides };
    let finders = request.finders(solver, LastLayer::new(Metric::HalfTurn))?;

    let solve = |input: Input<'_>, reading: &Reading, print: &mut dyn FnMut(&str)| {
        let found = &progress.during(control, |control| finders.find(reading, control))?;
        print(
            &output
                .line(&StepsAnswer::new(input.number(), input.text(), found), || found.to_string()),
        );
        Ok(())
    };
    batch::cubes(&args.cube, &args.file, true, context, |_| None, solve)
}
