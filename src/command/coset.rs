//! `superflip coset`

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use crate::{CosetGoal, CosetOptions, CosetReport, CosetSolver, Cube, Event, Picture};
use serde::Serialize;

use crate::command::arguments::RARE;
use crate::command::context::Context;
use crate::command::input::{self, FileArgs};
use crate::command::output::{Failure, Input, Output, Status};
use crate::command::output_file::{OutputFile, resolved};

#[derive(clap::Args)]
pub struct Args {
    /// Moves, or any other form of a cube, that lead to a position of the coset; "" is H itself
    #[arg(required_unless_present = "file", conflicts_with = "file")]
    moves: Vec<OsString>,
    #[command(flatten)]
    file: FileArgs,
    /// Prove that every position needs at most N moves [default: 20, if nothing else is asked]
    #[arg(long, value_name = "N")]
    bound: Option<usize>,
    /// Find the most moves that any position needs
    #[arg(long, conflicts_with = "bound")]
    exact: bool,
    /// Count the positions exactly up to this depth
    #[arg(long, value_name = "D")]
    depth: Option<usize>,
    /// Search up to this depth, and only make moves of H beyond it
    #[arg(long, value_name = "M")]
    search_depth: Option<usize>,
    /// Write the positions that were solved one by one, with their solutions
    #[arg(long, value_name = "FILE")]
    leftovers: Option<PathBuf>,
    /// Write every position that needs the most moves; implies --exact
    #[arg(long, value_name = "FILE", conflicts_with = "bound")]
    farthest: Option<PathBuf>,
    /// Count with the plain reference solver
    #[arg(long, requires = "depth", conflicts_with_all = ["bound", "exact", "farthest"], help_heading = RARE)]
    reference: bool,
    /// Make no use of a coset's symmetry
    #[arg(long, help_heading = RARE)]
    no_symmetry: bool,
    /// Search every path to its last move
    #[arg(long, help_heading = RARE)]
    no_cuts: bool,
    /// Make every pass in full, over the whole bitmap
    #[arg(long, help_heading = RARE)]
    no_skips: bool,
}

#[derive(Serialize)]
struct Count {
    depth: usize,
    count: u64,
    exact: bool,
}

#[derive(Serialize)]
struct Summary<'a> {
    bound: Option<usize>,
    leftovers: usize,
    seconds: f64,
    /// Not `exact`, which marks a count.
    tight: bool,
    strategy: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    beyond: Option<String>,
    line: u64,
    input: &'a str,
}

impl Args {
    fn options(&self) -> CosetOptions {
        let mut options = CosetOptions::default();
        options.goal = match (self.bound, self.depth.or(self.search_depth)) {
            _ if self.farthest.is_some() => CosetGoal::Farthest,
            _ if self.exact => CosetGoal::Distance,
            (Some(bound), _) => CosetGoal::Bound(bound),
            (None, Some(_)) => CosetGoal::Counts,
            (None, None) => options.goal,
        };
        (options.depth, options.search_depth) = (self.depth, self.search_depth);
        (options.symmetry, options.cuts) = (!self.no_symmetry, !self.no_cuts);
        (options.skips, options.reference) = (!self.no_skips, self.reference);
        options
    }
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let paths =
        Vec::from_iter([&args.file.file, &args.leftovers, &args.farthest].into_iter().flatten());
    let paths = Vec::from_iter(
        paths.iter().map(|path| resolved(path)).filter(|path| path.is_file() || !path.exists()),
    );
    if (1..paths.len()).any(|at| paths[..at].contains(&paths[at])) {
        return Err(Failure::usage("--file, --leftovers and --farthest must name different files"));
    }
    let options = args.options();
    let if_closed = match options.goal {
        _ if args.leftovers.is_some() || args.farthest.is_some() => None,
        CosetGoal::Counts => Some(Status::Done),
        // Here 0 means that the bound is proved, so a closed pipe must not give it.
        _ => Some(Status::NoAnswer),
    };
    let mut job = Job {
        context,
        output: Output { if_closed, ..context.output.clone() },
        solver: CosetSolver::new(&context.solver),
        options,
        leftovers: List::create(args.leftovers.as_deref())?,
        farthest: Arc::new(Mutex::new(List::create(args.farthest.as_deref())?)),
        has_solved: false,
    };
    let status = solve_all(args, &mut job, context);
    let farthest = job.farthest.lock().expect("no panic").file.take();
    for file in [job.leftovers.file, farthest].into_iter().flatten().filter(|_| job.has_solved) {
        if status.is_ok() {
            file.finish()?;
        } else if let Some(path) = file.keep_unfinished() {
            context.progress.note(&format!("the positions so far are in {}", path.display()));
        }
    }
    status
}

fn solve_all(args: &Args, job: &mut Job<'_>, context: &Context) -> Result<Status, Failure> {
    if args.file.file.is_none() {
        let text = input::joined(&args.moves);
        return job.solve(1, &text, &args.file.each.read(&text, context)?.cube);
    }
    let (source, mut status) = (args.file.open(context)?, Status::Done);
    context.progress.start_batch(source.total);
    for line in source.cubes {
        let line = line.map_err(input::broken)?;
        status = status.max(match input::read(&line, context).map(|reading| reading.cube) {
            Ok(cube) => {
                if !context.output.json {
                    job.output.print(&format!("coset {}\n", Input::Line(&line).heading()));
                }
                job.solve(line.number(), line.text(), &cube)?
            }
            Err(error) => {
                job.output.print(&context.output.refusal(Input::Line(&line), &error));
                error.status
            }
        });
        context.progress.advance_batch(1);
    }
    Ok(status)
}

pub fn print_count(output: &Output, depth: usize, count: u64, exact: bool) {
    let text = || format!("{depth:>2} {count:>11}{}", if exact { "" } else { "  not exact" });
    output.print(&output.line(&Count { depth, count, exact }, text));
}

struct Job<'a> {
    context: &'a Context,
    output: Output,
    solver: CosetSolver<'a>,
    options: CosetOptions,
    leftovers: List,
    farthest: Arc<Mutex<List>>,
    has_solved: bool,
}

impl Job<'_> {
    fn solve(&mut self, line: u64, input: &str, coset: &Cube) -> Result<Status, Failure> {
        let Context { control, progress, .. } = self.context;
        let (output, farthest) = (self.output.clone(), self.farthest.clone());
        let control = control.clone().watch(move |event| match *event {
            Event::Counted { depth, count, exact, .. } => {
                output.progress.end(line);
                print_count(&output, depth, count, exact);
            }
            Event::Farthest(cube) => farthest.lock().expect("no panic").add(&stickers(cube)),
            _ => output.progress.show(event, line),
        });
        let report = self.solver.solve(coset, &self.options, &control);
        progress.end(line);
        let written = self.farthest.lock().expect("no panic").check();
        let report = report?;
        self.has_solved = true;
        for leftover in &report.leftovers {
            self.leftovers.add(&format!("{}  # {}", stickers(&leftover.cube), leftover.solution));
        }
        let status = self.summarise(line, input, &report);
        written.and(self.leftovers.check()).map(|()| status)
    }

    fn summarise(&self, line: u64, input: &str, report: &CosetReport) -> Status {
        let CosetReport { bound, exact: tight, strategy, .. } = *report;
        let (leftovers, seconds) = (report.leftovers.len(), report.time.as_secs_f64());
        let beyond = report.beyond.as_ref().map(stickers);
        let is_count = self.options.goal == CosetGoal::Counts;
        let verdict = match (bound, &beyond) {
            (Some(bound), _) if tight => format!("the distance is {bound}"),
            (Some(bound), _) => format!("every position needs at most {bound} moves"),
            (None, Some(cube)) => format!("the bound is false: {cube} needs more moves"),
            (None, None) if is_count => "no bound is proved".to_owned(),
            (None, None) => {
                "no bound is proved: too many positions are left; search deeper".to_owned()
            }
        };
        let text = || format!("{verdict} ({leftovers} leftovers, {seconds:.1} s)");
        let summary = Summary { bound, leftovers, seconds, tight, strategy, beyond, line, input };
        self.output.for_verdict().print(&self.output.line(&summary, text));
        let is_answered = match self.options.goal {
            CosetGoal::Bound(_) => bound.is_some(),
            _ => is_count || tight,
        };
        if is_answered { Status::Done } else { Status::NoAnswer }
    }
}

fn stickers(cube: &Cube) -> String {
    cube.picture(Picture::Facelets)
}

/// A file of positions, if one was asked for. A failed write is kept until it can be reported.
struct List {
    file: Option<OutputFile>,
    failure: Option<Failure>,
}

impl List {
    fn create(path: Option<&Path>) -> Result<Self, Failure> {
        Ok(Self { file: path.map(OutputFile::create).transpose()?, failure: None })
    }

    fn add(&mut self, line: &str) {
        if let Some(Err(failure)) = self.file.as_mut().map(|file| file.write(format!("{line}\n"))) {
            (self.file, self.failure) = (None, Some(failure));
        }
    }

    fn check(&mut self) -> Result<(), Failure> {
        self.failure.take().map_or(Ok(()), Err)
    }
}
