//! `superflip algs`

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::time::Duration;

use crate::request::{self, AlgAnswer, AlgsRequest, Order};
use crate::{Algorithm, Reading};
use serde::Serialize;

use crate::command::arguments::{HoldArgs, choice};
use crate::command::batch;
use crate::command::context::Context;
use crate::command::input::FileArgs;
use crate::command::output::{Failure, Input, Status};

#[derive(clap::Args)]
pub struct Args {
    /// Moves, stickers, a piece list, a link, or a case such as Sune. Without it, cubes are read from standard input
    #[arg(conflicts_with = "file")]
    cube: Vec<OsString>,
    #[command(flatten)]
    file: FileArgs,
    /// solved, cross, xcross, xxcross, pair, f2l, oll, eo, eoline, eocross, dr, htr, fr, 2x2x2, 2x2x3, first-block, second-block, cmll, corners, edges, or 54 stickers with ? for any
    #[arg(long, default_value = "solved", allow_hyphen_values = true)]
    goal: String,
    /// Where the goal's D side goes (F for eo): letters of URFDLB, colours or all for the best of them, or each for a list on every side
    #[arg(long)]
    side: Option<String>,
    #[command(flatten)]
    hold: HoldArgs,
    /// The moves to use, such as "R U F", "M U" or "R2 U D"
    #[arg(long, default_value = "U R F D L B")]
    moves: String,
    /// Also list solutions up to K moves longer than the shortest
    #[arg(long, value_name = "K", default_value = "0")]
    extra: usize,
    /// List every solution of at most N moves
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// End each list after so long, such as 500ms
    #[arg(long, value_name = "T", value_parser = request::time)]
    time: Option<Duration>,
    /// Also make moves on the inverse, and show them in brackets
    #[arg(long)]
    niss: bool,
    /// Count endings such as F and F' as one, where both reach the goal
    #[arg(long)]
    distinct: bool,
    /// List at most N
    #[arg(long, value_name = "N")]
    limit: Option<NonZeroUsize>,
    /// Make a turn of U before and after free, and show it in brackets
    #[arg(long)]
    auf: bool,
    /// Also list solutions that go on after they have reached the goal
    #[arg(long)]
    past_goal: bool,
    /// The order of the list
    #[arg(long, default_value = "length", value_parser = choice::<Order>())]
    order: Order,
}

#[derive(Serialize)]
struct Answer<'a> {
    line: u64,
    input: &'a str,
    #[serde(flatten)]
    entry: AlgAnswer<'a>,
    nodes: u64,
    seconds: f64,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, progress, output } = context;
    let &Args {
        ref goal,
        ref moves,
        extra,
        auf,
        past_goal,
        order,
        max_length,
        time,
        niss,
        distinct,
        ..
    } = args;
    let (sides, limit) = (args.hold.sides(args.side.as_deref()), args.limit.map(NonZeroUsize::get));
    let request = AlgsRequest {
        goal,
        moves,
        sides,
        extra,
        limit,
        auf,
        past_goal,
        order,
        max_length,
        time,
        niss,
        distinct,
    };
    let lists = request.lists(solver)?;
    let shows_side = sides.side.len() > 1;

    let list = |input: Input<'_>, reading: &Reading, print: &mut dyn FnMut(&str)| {
        let (line, input) = (input.number(), input.text());
        let take = |algorithm: Algorithm| {
            let (entry, seconds) = (AlgAnswer::from(&algorithm), algorithm.time.as_secs_f64());
            let answer = Answer { line, input, entry, nodes: algorithm.nodes, seconds };
            print(&output.line(&answer, || {
                let side = algorithm.side.filter(|_| shows_side).map(String::from);
                match Vec::from_iter(side.into_iter().chain(algorithm.subset.clone())).join(", ") {
                    remarks if remarks.is_empty() => answer.entry.solution.clone(),
                    remarks => format!("{}  # {remarks}", answer.entry.solution),
                }
            }));
        };
        progress.during(control, |control| lists.find(reading, control, take))
    };
    batch::cubes(&args.cube, &args.file, true, context, |_| None, list)
}
