//! `superflip sat`

use std::ffi::OsString;
use std::path::PathBuf;

use crate::request::{self, SolveAnswer};
use crate::{Decoded, Encoding, ErrorKind, Formula, Options, Picture};

use crate::command::arguments::FormulaArgs;
use crate::command::context::Context;
use crate::command::input::{self, CubeArgs};
use crate::command::output::{Failure, Status};

#[derive(clap::Subcommand)]
pub enum Args {
    /// Print a DIMACS formula whose models are the solutions of a cube
    Encode {
        /// Moves, stickers, a piece list or a link
        #[arg(required = true)]
        cube: Vec<OsString>,
        /// The most moves that a solution has
        #[arg(long, value_name = "N")]
        length: usize,
        #[command(flatten)]
        formula_args: FormulaArgs,
        #[command(flatten)]
        reading: CubeArgs,
    },
    /// Print the solution in a SAT solver's answer
    Decode {
        /// The file that `sat encode` printed
        cnf: PathBuf,
        /// The solver's answer, in competition or MiniSat form; - is standard input
        model: PathBuf,
    },
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let output = &context.output;
    match args {
        Args::Encode { cube, length, formula_args, reading } => {
            let options = formula_args.request().for_file()?;
            let cube = reading.read(&input::joined(cube), context)?.cube;
            // The clauses of the pruning tables are the same for any length, and each step adds some.
            let tables = if options.encoding == Encoding::Paper { 0 } else { 24 << 20 };
            let bytes = tables + (*length as u64).min(100) * (64 << 10);
            let _memory = request::reserve(&context.solver, bytes, "making the formula")?;
            let formula = Formula::new(&cube, *length, &options, &context.control)?;
            output.stream(&formula);
        }
        Args::Decode { cnf, model } => {
            if [cnf, model].iter().all(|path| path.as_os_str() == "-") {
                let message = "only one of the two files can be standard input".to_owned();
                return Err(Failure::bad_input(ErrorKind::Usage, message));
            }
            let Decoded { cube, solution, .. } =
                Formula::decode(input::reader(cnf)?, input::reader(model)?, &context.control)?;
            let input = cube.picture(Picture::Facelets);
            let answer =
                SolveAnswer::new(1, &input, &solution, &solution.moves, &Options::default());
            output.print(&output.line(&answer, || answer.solution.clone()));
        }
    }
    Ok(Status::Done)
}
