//! `superflip solve`

use std::ffi::OsString;
use std::path::PathBuf;

use crate::request::{Noted, SolveAnswer};
use crate::{Cube, Method, Options, Reading, Sequence, Solution, SquareSolver};

use crate::command::arguments::{FormulaArgs, RARE, SearchArgs};
use crate::command::batch;
use crate::command::context::Context;
use crate::command::input::{self, FileArgs};
use crate::command::output::{Failure, Input, Status};

#[derive(clap::Args)]
pub struct Args {
    /// Moves, stickers, a piece list or a link. Without it, cubes are read from standard input
    #[arg(conflicts_with = "file")]
    cube: Vec<OsString>,
    #[command(flatten)]
    file: FileArgs,
    /// The position to reach, in place of the solved cube
    #[arg(long, value_name = "CUBE")]
    to: Option<String>,
    /// Get the best tables that fit before reading any cube, so that no solve pauses for one
    #[arg(long, conflicts_with = "census", help_heading = RARE)]
    preload: bool,
    /// Solve by table alone, through the square subgroup, with a census folder of square-cosets
    #[arg(long, value_name = "DIR", conflicts_with_all = ["SearchArgs", "FormulaArgs"], help_heading = RARE)]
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
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let mut options = args.search.options(&args.formula).map_err(input::broken)?;
    if let Some(target) = &args.to {
        options.target =
            args.file.each.read(target, context).map_err(|failure| failure.at("--to"))?.cube;
    }

    if args.preload {
        context.solver.preload(&options, &context.control)?;
    }

    let open = |folder| SquareSolver::open(&context.solver, folder, &context.control);
    let squares = args.census.as_ref().map(open).transpose()?;
    let job = Job { context, options, squares };
    if let Some(text) = args.file.argument(&args.cube)? {
        let (answer, status) =
            job.answer(vec![(Input::Argument(&text), args.file.each.read(&text, context))]);
        context.output.for_verdict().print(&answer);
        return Ok(status);
    }

    let source = args.file.open(context)?;
    if job.squares.is_none() {
        context.solver.prepare(source.total.unwrap_or(1), &job.options, &context.control)?;
    }
    let size = context.solver.group_size(&job.options, &context.control)?;
    batch::lines(source, size, context, |lines, _| {
        job.answer(
            lines.iter().map(|line| (Input::Line(line), input::read(line, context))).collect(),
        )
    })
}

impl Job<'_> {
    /// Answers a group of inputs.
    fn answer(&self, group: Vec<(Input<'_>, Result<Reading, Failure>)>) -> (String, Status) {
        let cubes = Vec::from_iter(group.iter().flat_map(|(_, read)| read).map(|read| read.cube));
        let mut solutions = self.solve(&cubes).into_iter();
        let (mut texts, mut greatest) = (String::new(), Status::Done);
        for (input, reading) in group {
            let solved = |reading| Ok((solutions.next().expect("one each")?, reading));
            let (text, status) = match reading.and_then(solved) {
                Ok((solution, reading)) => self.solved(input, &reading, &solution),
                Err(error) => (self.context.output.refusal(input, &error), error.status),
            };
            (texts, greatest) = (texts + &text, greatest.max(status));
        }
        (texts, greatest)
    }

    fn solve(&self, cubes: &[Cube]) -> Vec<crate::Result<Solution>> {
        let Context { solver, control, progress, .. } = self.context;
        if let Some(squares) = &self.squares {
            let undoing = self.options.target.inverse();
            return cubes.iter().map(|&cube| squares.solve(&(undoing * cube))).collect();
        }
        progress.during(control, |control| solver.solve_group(cubes, &self.options, control))
    }

    fn solved(&self, input: Input<'_>, reading: &Reading, solution: &Solution) -> (String, Status) {
        let Solution { optimal, lower_bound, .. } = *solution;
        let length =
            solution.cost.map_or(self.options.metric.length(&solution.moves), |cost| cost as usize);
        let shortfall = match (solution.complete, self.options.method) {
            (true, _) => None,
            (_, Method::TwoPhase) => Some(format!(
                "the usual effort found {length} moves; --max-length 20 searches on for 20"
            )),
            _ if optimal => Some("stopped early: there may be more shortest solutions".to_owned()),
            _ if solution.cost.is_some() => Some(format!(
                "stopped early: the best found costs {length}, and none costs under {lower_bound}"
            )),
            _ => Some(format!(
                "stopped early: the best found has {length} moves, and none has under {lower_bound}"
            )),
        };
        shortfall.inspect(|note| self.context.progress.note(&input.about(note)));
        let print = |moves: &Sequence| {
            let answer =
                SolveAnswer::new(input.number(), input.text(), solution, moves, &self.options);
            self.context.output.line(&Noted::new(&answer, reading), || answer.text())
        };
        // Any solution is an answer, but part of a list is not the list.
        let status =
            if self.options.all && !solution.complete { Status::NoAnswer } else { Status::Done };
        ([&solution.moves].into_iter().chain(&solution.others).map(print).collect(), status)
    }
}
