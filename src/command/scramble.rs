//! `superflip scramble`

use std::sync::OnceLock;

use crate::Subset;
use crate::request::{ScrambleAnswer, ScrambleRequest};

use crate::command::arguments::choice;
use crate::command::batch;
use crate::command::context::Context;
use crate::command::output::{Failure, Status};

#[derive(clap::Args)]
pub struct Args {
    /// How many scrambles to print
    #[arg(long, short = 'n', value_name = "N", default_value_t = 1)]
    count: u64,
    /// The same seed gives the same scrambles on every machine [default: a random one]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// Start and end with R' U' F, as in fewest-moves competitions
    #[arg(long)]
    fmc: bool,
    /// Scramble only these pieces
    #[arg(long, value_parser = choice::<Subset>())]
    subset: Option<Subset>,
    /// Make N random moves, in place of a uniformly random position
    #[arg(long, value_name = "N")]
    length: Option<usize>,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let &Args { seed, subset, fmc, length, .. } = args;
    let scrambler = ScrambleRequest { seed, subset, fmc, length }.scrambler()?;
    let failure = OnceLock::new();
    let numbers = (0..args.count).take_while(|_| failure.get().is_none());
    batch::run(numbers, Some(args.count), context, |number| {
        let scramble = |control: &_| scrambler.scramble(number, &context.solver, control);
        let text = match context.progress.during(&context.control, scramble) {
            Ok(moves) => context.output.line(&ScrambleAnswer::of(&moves), || moves.to_string()),
            Err(error) => {
                failure.get_or_init(|| error);
                String::new()
            }
        };
        (text, Status::Done)
    });
    failure.into_inner().map_or(Ok(Status::Done), |error| Err(error.into()))
}
