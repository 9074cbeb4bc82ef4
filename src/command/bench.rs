//! `superflip bench`

use std::sync::Mutex;
use std::time::Instant;

use crate::{Cube, ErrorKind, Method, Metric, Options, Scrambler, Solution};
use indicatif::HumanBytes;
use serde::Serialize;

use crate::command::arguments::{FormulaArgs, SearchArgs};
use crate::command::batch;
use crate::command::context::Context;
use crate::command::input::{self, FileArgs};
use crate::command::output::{Failure, Status};

const SEED: u64 = 1;

#[derive(clap::Args)]
pub struct Args {
    /// How many cubes to solve [default: 10000, or 10 optimally, or all of --file]
    #[arg(long, short = 'n', value_name = "N", value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    count: Option<u32>,
    #[command(flatten)]
    file: FileArgs,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    formula: FormulaArgs,
}

#[derive(Serialize)]
struct Report {
    cubes: usize,
    threads: usize,
    simd: &'static str,
    table_bytes: u64,
    /// By the clock, for the whole workload.
    seconds: f64,
    cubes_per_second: f64,
    mean_seconds: f64,
    median_seconds: f64,
    /// The time that 999 cubes in 1000 do not exceed.
    p999_seconds: f64,
    mean_length: f64,
    /// Only for a machine.
    #[serde(skip_serializing_if = "Option::is_none")]
    mean_cost: Option<f64>,
    nodes: u64,
    lookups: u64,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, progress, .. } = context;
    let mut options = args.search.options(&args.formula).map_err(input::broken)?;
    options.repeatable = true;
    let cubes = workload(args, &options, context)?;
    // Where the table is known beforehand, getting it is no part of the time.
    match (options.method, options.table_size) {
        (Method::Optimal, Some(_)) | (Method::Korf, _) => solver.preload(&options, control)?,
        _ => solver.prepare(cubes.len() as u64, &options, control)?,
    }

    let results = Mutex::new(Vec::with_capacity(cubes.len()));
    let start = Instant::now();
    let groups = cubes.chunks(solver.group_size(&options, control)?);
    batch::stream(groups, Some(cubes.len() as u64), context, |cubes, _| {
        let solve = |control: &_| solver.solve_group(cubes, &options, control);
        let solutions = progress.during(control, solve);
        results.lock().expect("no panic").extend(solutions);
        (String::new(), Status::Done)
    });
    let seconds = start.elapsed().as_secs_f64();
    let results = results.into_inner().expect("no panic");
    let solutions = results.into_iter().collect::<Result<Vec<_>, _>>()?;
    if !control.is_cancelled() {
        let report = Report::new(solutions, options.metric, seconds, context);
        context.output.print(&context.output.line(&report, || report.text()));
    }
    Ok(Status::Done)
}

fn workload(args: &Args, options: &Options, context: &Context) -> Result<Vec<Cube>, Failure> {
    let Some(path) = &args.file.file else {
        let usual = if options.method == Method::TwoPhase { 10_000 } else { 10 };
        let (scrambler, count) = (Scrambler::new(SEED), args.count.unwrap_or(usual));
        return Ok((0..count.into()).map(|number| scrambler.position(number)).collect());
    };
    let mut cubes = Vec::new();
    for line in args.file.open(context)?.cubes.take(args.count.unwrap_or(u32::MAX) as usize) {
        let line = line.map_err(input::broken)?;
        cubes.push(input::read(&line, context).map_err(|error| error.at(&line.place()))?.cube);
    }
    if cubes.is_empty() {
        return Err(Failure::bad_input(
            ErrorKind::Usage,
            format!("{} has no cubes", path.display()),
        ));
    }
    Ok(cubes)
}

impl Report {
    fn new(mut solutions: Vec<Solution>, metric: Metric, seconds: f64, context: &Context) -> Self {
        solutions.sort_by_key(|solution| solution.time);
        let cubes = solutions.len();
        let mean =
            |of: &dyn Fn(&Solution) -> f64| solutions.iter().map(of).sum::<f64>() / cubes as f64;
        let rank = |thousandths: usize| solutions[(cubes * thousandths).div_ceil(1000) - 1].time;
        Self {
            cubes,
            threads: context.solver.threads(),
            simd: context.solver.simd(),
            table_bytes: solutions.iter().map(|solution| solution.table_bytes).max().unwrap_or(0),
            seconds,
            cubes_per_second: cubes as f64 / seconds,
            mean_seconds: mean(&|solution| solution.time.as_secs_f64()),
            median_seconds: rank(500).as_secs_f64(),
            p999_seconds: rank(999).as_secs_f64(),
            mean_length: mean(&|solution| metric.length(&solution.moves) as f64),
            mean_cost: solutions[0].cost.map(|_| mean(&|solution| solution.cost.unwrap_or(0.0))),
            lookups: solutions.iter().map(|solution| solution.lookups).sum(),
            nodes: solutions.iter().map(|solution| solution.nodes).sum(),
        }
    }

    fn text(&self) -> String {
        let Self { cubes, threads, simd, cubes_per_second, mean_length, nodes, lookups, .. } = self;
        let tables = HumanBytes(self.table_bytes);
        let [mean, median, slow] = [self.mean_seconds, self.median_seconds, self.p999_seconds]
            .map(std::time::Duration::from_secs_f64);
        let cost = self.mean_cost.map(|cost| format!(", which cost {cost:.3}")).unwrap_or_default();
        format!(
            "workload  {cubes} cubes; threads: {threads}; path: {simd}; tables: {tables}\n\
             rate      {cubes_per_second:.2} cubes a second\n\
             time      mean {mean:.1?}, median {median:.1?}, slowest in a thousand {slow:.1?}\n\
             length    {mean_length:.3} moves{cost}\n\
             nodes     {nodes}, with {lookups} table lookups"
        )
    }
}
