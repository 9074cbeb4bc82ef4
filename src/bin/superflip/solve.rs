//! `superflip solve`

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Once;

use superflip::request::SolveAnswer;
use superflip::{ErrorKind, Method, Options, Reading, Sequence, Solution, SquareSolver};

use crate::arguments::{FormulaArgs, SearchArgs};
use crate::context::Context;
use crate::output::{Failure, Status};
use crate::{batch, input};

#[derive(clap::Args)]
pub struct Args {
    /// Moves, 54 stickers or Reid's list. Without it, cubes are read from standard input
    cube: Vec<OsString>,
    /// A file with one cube a line; - is standard input
    #[arg(long, short, conflicts_with = "cube")]
    file: Option<PathBuf>,
    /// The position to reach, in place of the solved cube
    #[arg(long, value_name = "CUBE")]
    to: Option<String>,
    /// Solve by table alone, through the square subgroup, with a census folder of square-cosets
    #[arg(long, value_name = "DIR", conflicts_with_all = ["SearchArgs", "FormulaArgs"], hide_short_help = true)]
    census: Option<PathBuf>,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    formula: FormulaArgs,
}

struct Job<'a> {
    context: &'a Context,
    options: Options,
    squares: Option<SquareSolver<'a>>,
    /// Whether messages say which line they are about.
    is_file: bool,
    first_note: Once,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let mut options = args.search.options(&args.formula)?;
    if let Some(target) = &args.to {
        options.target = input::cube(target, context).map_err(|failure| failure.at("--to"))?;
    }
    let is_file = args.cube.is_empty() || args.cube == ["-"];
    let open = |folder| SquareSolver::open(&context.solver, folder, &context.control);
    let squares = args.census.as_ref().map(open).transpose()?;
    let job = Job { context, options, squares, is_file, first_note: Once::new() };
    if !is_file {
        let text = input::joined(&args.cube);
        let (answer, status) = job.answer(1, &text, text.parse());
        context.output.print(&answer);
        return Ok(status);
    }

    let source = input::open(args.file.as_deref().unwrap_or(Path::new("-")), context)?;
    if job.squares.is_none() {
        context.solver.prepare(source.total.unwrap_or(1), &job.options, &context.control)?;
    }
    let mut unreadable = None;
    let lines = source.lines.map_while(|line| line.map_err(|error| unreadable = Some(error)).ok());
    let status = batch::run(lines, source.total, context, |line| {
        job.answer(line.number(), line.text(), line.read())
    });
    unreadable.map_or(Ok(status), |error| Err(Failure::bad_input(ErrorKind::Io, error.to_string())))
}

impl Job<'_> {
    fn answer(
        &self,
        line: u64,
        input: &str,
        reading: superflip::Result<Reading>,
    ) -> (String, Status) {
        let Context { solver, control, progress, output } = self.context;
        let solved = reading.and_then(|reading| {
            if let Some(note) = reading.note {
                self.first_note.call_once(|| progress.note(&self.about(line, note)));
            }
            if let Some(squares) = &self.squares {
                return squares.solve(&(self.options.target.inverse() * reading.cube));
            }
            let solved =
                solver.solve_with(&reading.cube, &self.options, &progress.watch(control, line));
            progress.end(line);
            solved
        });
        match solved {
            Ok(solution) => self.solved(line, input, &solution),
            Err(error) => {
                let error = Failure::from(error);
                (output.refusal(line, input, &error, self.is_file), error.status)
            }
        }
    }

    fn solved(&self, line: u64, input: &str, solution: &Solution) -> (String, Status) {
        let Solution { optimal, lower_bound, .. } = *solution;
        let length = self.options.metric.length(&solution.moves);
        let shortfall = match (solution.complete, self.options.method) {
            (true, _) => None,
            (_, Method::TwoPhase) => Some(format!(
                "the usual effort found {length} moves; --max-length 20 searches on for 20"
            )),
            _ if optimal => Some("stopped early: there may be more shortest solutions".to_owned()),
            _ => Some(format!(
                "stopped early: the best found has {length} moves, and none has under {lower_bound}"
            )),
        };
        shortfall.inspect(|note| self.context.progress.note(&self.about(line, note)));
        let print = |moves: &Sequence| {
            let answer = SolveAnswer::new(line, input, solution, moves, self.options.metric);
            self.context.output.line(&answer, || answer.solution.clone())
        };
        // Any solution is an answer, but part of a list is not the list.
        let status =
            if self.options.all && !solution.complete { Status::NoAnswer } else { Status::Done };
        ([&solution.moves].into_iter().chain(&solution.others).map(print).collect(), status)
    }

    fn about(&self, line: u64, message: &str) -> String {
        if self.is_file { format!("line {line}: {message}") } else { message.to_owned() }
    }
}
