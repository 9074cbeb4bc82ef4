//! `superflip algs`

use std::ffi::OsString;
use std::num::NonZeroUsize;

use crate::request::{AlgAnswer, AlgsRequest, Order};
use crate::{Algorithm, Reading};
use serde::Serialize;

use crate::command::arguments::choice;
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
    /// solved, cross, xcross, eo, eoline, dr, htr, 2x2x2, 2x2x3, f2l, oll, corners, edges, or 54 stickers with ? for any
    #[arg(long, default_value = "solved", allow_hyphen_values = true)]
    goal: String,
    /// Where the goal's D side goes (F for eo): letters of URFDLB or all for the best of them, or each for a list on every side
    #[arg(long)]
    side: Option<String>,
    /// The moves to use, such as "R U F", "M U" or "R2 U D"
    #[arg(long, default_value = "U R F D L B")]
    moves: String,
    /// Also list solutions up to K moves longer than the shortest
    #[arg(long, value_name = "K", default_value = "0")]
    extra: usize,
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
    let &Args { ref goal, ref moves, extra, auf, past_goal, order, .. } = args;
    let (side, limit) =
        (args.side.as_deref().unwrap_or_default(), args.limit.map(NonZeroUsize::get));
    let lists =
        AlgsRequest { goal, moves, side, extra, limit, auf, past_goal, order }.lists(solver)?;
    let shows_side = side.len() > 1;

    let list = |input: Input<'_>, reading: &Reading, print: &mut dyn FnMut(&str)| {
        let (line, input) = (input.number(), input.text());
        let control = progress.watch(control, line);
        let take = |algorithm: Algorithm| {
            let (entry, seconds) = (AlgAnswer::from(&algorithm), algorithm.time.as_secs_f64());
            let answer = Answer { line, input, entry, nodes: algorithm.nodes, seconds };
            print(&output.line(&answer, || match algorithm.side.filter(|_| shows_side) {
                Some(side) => format!("{}  # {side}", answer.entry.solution),
                None => answer.entry.solution.clone(),
            }));
        };
        let listed = lists.find(&reading.cube, &control, take);
        progress.end(line);
        listed
    };
    batch::cubes(&args.cube, &args.file, true, context, |_| None, list)
}
