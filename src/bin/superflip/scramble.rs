//! `superflip scramble`

use std::sync::OnceLock;

use clap::ValueEnum;
use serde::Serialize;
use superflip::{ErrorKind, Picture, Scrambler, Sequence, Subset};

use crate::output::{Failure, Status};
use crate::{Context, batch};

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
    #[arg(long)]
    subset: Option<SubsetName>,
}

#[derive(Clone, Copy, ValueEnum)]
enum SubsetName {
    LastLayer,
    Pll,
    Zbll,
    Edges,
    Corners,
}

#[derive(Serialize)]
pub struct Scramble {
    scramble: String,
    length: usize,
    facelets: String,
}

impl Scramble {
    pub fn of(moves: &Sequence) -> Self {
        let facelets = moves.cube().picture(Picture::Facelets);
        Self { scramble: moves.to_string(), length: moves.len(), facelets }
    }
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let seed = args.seed.map_or_else(getrandom::u64, Ok).map_err(|error| {
        Failure::bad_input(ErrorKind::Io, format!("cannot get a random seed: {error}; give --seed"))
    })?;
    let mut scrambler = Scrambler::new(seed);
    scrambler.fewest_moves = args.fmc;
    scrambler.subset = args.subset.map(|subset| match subset {
        SubsetName::LastLayer => Subset::LastLayer,
        SubsetName::Pll => Subset::Pll,
        SubsetName::Zbll => Subset::Zbll,
        SubsetName::Edges => Subset::Edges,
        SubsetName::Corners => Subset::Corners,
    });
    let failure = OnceLock::new();
    let numbers = (0..args.count).take_while(|_| failure.get().is_none());
    batch::run(numbers, Some(args.count), context, |number| {
        let text = match scrambler.scramble(number, &context.solver, &context.control) {
            Ok(moves) => context.output.line(&Scramble::of(&moves), || moves.to_string()),
            Err(error) => {
                failure.get_or_init(|| error);
                String::new()
            }
        };
        (text, Status::Done)
    });
    failure.into_inner().map_or(Ok(Status::Done), |error| Err(error.into()))
}
