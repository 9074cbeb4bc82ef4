//! `superflip sat`, and the options that `solve --method sat` shares with it.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::ValueEnum;
use superflip::{Decoded, Encoding, ErrorKind, Formula, Metric, Picture, Refinement, SatOptions};

use crate::output::{Failure, Status};
use crate::solve::Answer;
use crate::{Context, input};

#[derive(clap::Subcommand)]
pub enum Args {
    /// Print a DIMACS formula whose models are the solutions of a cube
    Encode {
        /// Moves, 54 stickers or Reid's list
        #[arg(required = true)]
        cube: Vec<OsString>,
        /// The most moves that a solution has
        #[arg(long, value_name = "N")]
        length: usize,
        #[command(flatten)]
        form: Form,
    },
    /// Print the solution in a SAT solver's answer
    Decode {
        /// The file that `sat encode` printed
        cnf: PathBuf,
        /// The solver's answer, in competition or MiniSat form; - is standard input
        model: PathBuf,
    },
}

/// What the formulas are like.
#[derive(clap::Args, Default, PartialEq)]
pub struct Form {
    /// SAT: allow only the moves U, D, R2, L2, F2 and B2 after K moves; `solve` tries each axis as U and D
    #[arg(long, value_name = "K")]
    phase1: Option<usize>,
    /// SAT: how a state is written [default: pieces]
    #[arg(long)]
    encoding: Option<EncodingName>,
    /// SAT: switch these refinements off
    #[arg(long, value_name = "LIST", value_delimiter = ',', hide_short_help = true)]
    without: Vec<RefinementName>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum EncodingName {
    /// Pieces and orientations, with distance tables as clauses
    Pieces,
    /// The colours of stickers, as in Chen's paper
    Paper,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum RefinementName {
    /// paper: three variables for a colour, in place of six
    ThreeBits,
    /// paper: two variables for a colour inside H
    TwoBits,
    /// paper: a variable for each face, which holds the unchanged stickers
    Faces,
    /// paper: the two-product at-most-one
    TwoProduct,
    /// paper: clauses for the state before last in each phase
    LastState,
    /// No face twice running, and opposite faces in one order
    Order,
    /// Probing for failed literals while splitting
    Probing,
    /// pieces: distance tables as clauses
    Tables,
    /// pieces: a solver for each phase, in place of one formula for both
    Relay,
    /// pieces: a search in one phase has a case for each axis of the last move
    LastAxis,
}

impl Form {
    pub fn options(&self) -> Result<SatOptions, Failure> {
        let mut options = SatOptions::default();
        options.phase_one = self.phase1;
        if self.encoding == Some(EncodingName::Paper) {
            options.encoding = Encoding::Paper;
        }
        for name in &self.without {
            let (paper, pieces) = (Some(Encoding::Paper), Some(Encoding::Pieces));
            let (refinement, only_in) = match name {
                RefinementName::ThreeBits => (Refinement::ThreeBits, paper),
                RefinementName::TwoBits => (Refinement::TwoBits, paper),
                RefinementName::Faces => (Refinement::Faces, paper),
                RefinementName::TwoProduct => (Refinement::TwoProduct, paper),
                RefinementName::LastState => (Refinement::LastState, paper),
                RefinementName::Order => (Refinement::Order, None),
                RefinementName::Probing => (Refinement::Probing, None),
                RefinementName::Tables => (Refinement::Tables, pieces),
                RefinementName::Relay => (Refinement::Relay, pieces),
                RefinementName::LastAxis => (Refinement::LastAxis, pieces),
            };
            if only_in.is_some_and(|encoding| encoding != options.encoding) {
                let name = name.to_possible_value().unwrap_or_default();
                let encoding = if only_in == paper { "paper" } else { "pieces" };
                let message = format!("--without {} needs --encoding {encoding}", name.get_name());
                return Err(Failure::bad_input(ErrorKind::Usage, message));
            }
            options.without.push(refinement);
        }
        Ok(options)
    }
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let output = &context.output;
    match args {
        Args::Encode { cube, length, form } => {
            if [RefinementName::Probing, RefinementName::Relay, RefinementName::LastAxis]
                .iter()
                .any(|name| form.without.contains(name))
            {
                let message =
                    "probing, relay and last-axis are parts of a search, not of a formula";
                return Err(Failure::bad_input(ErrorKind::Usage, message.into()));
            }
            let cube = input::cube(&input::joined(cube), context)?;
            let formula = Formula::new(&cube, *length, &form.options()?, &context.control)?;
            output.print(&formula.to_string());
        }
        Args::Decode { cnf, model } => {
            if [cnf, model].iter().all(|path| path.as_os_str() == "-") {
                let message = "only one of the two files can be standard input".to_owned();
                return Err(Failure::bad_input(ErrorKind::Usage, message));
            }
            let Decoded { cube, solution, .. } =
                Formula::decode(input::reader(cnf)?, input::reader(model)?, &context.control)?;
            let input = cube.picture(Picture::Facelets);
            let answer = Answer::new(1, &input, &solution, &solution.moves, Metric::HalfTurn);
            output.print(&output.line(&answer, || answer.solution.clone()));
        }
    }
    Ok(Status::Done)
}
