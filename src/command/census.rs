//! `superflip census`

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use crate::{CensusOptions, Event, Metric, Space, request};
use indicatif::HumanCount;

use crate::command::arguments::choice;
use crate::command::context::Context;
use crate::command::coset;
use crate::command::output::{Failure, Status};

#[derive(clap::Args)]
pub struct Args {
    #[arg(value_parser = choice::<Space>())]
    space: Space,
    /// Stop after this depth
    #[arg(long, value_name = "D")]
    depth: Option<usize>,
    /// Count symmetry classes
    #[arg(long)]
    symmetry: bool,
    /// How moves are counted
    #[arg(long, default_value = "htm", value_parser = choice::<Metric>())]
    metric: Metric,
    /// In phase2 and squares, allow all 18 moves, not only those that stay in the subgroup
    #[arg(long)]
    all_moves: bool,
    /// Keep every level in this folder, and go on from those that it has
    #[arg(long)]
    dir: Option<PathBuf>,
    /// A ceiling on the disk that is used, such as 20GiB
    #[arg(long, value_name = "SIZE", value_parser = request::size)]
    disk: Option<u64>,
    /// For square-cosets: recompute the last levels, keep each row's counts in FILE, and go on from those that it has
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let mut options = CensusOptions::default();
    (options.depth, options.symmetry) = (args.depth, args.symmetry);
    (options.metric, options.all_moves) = (args.metric, args.all_moves);
    (options.folder, options.disk) = (args.dir.clone(), args.disk);
    options.record = args.record.clone();
    let (output, is_table) =
        (context.output.clone(), !context.output.json && io::stdout().is_terminal());
    let control = context.control.clone().watch(move |event| match *event {
        Event::Counted { depth, count, exact, .. } => {
            output.progress.end(1);
            if is_table {
                output.print(&row(&depth.to_string(), count, &bar(count)));
            } else {
                coset::print_count(&output, depth, count, exact);
            }
        }
        _ => output.progress.show(event, 1),
    });
    let levels = context.solver.census(args.space, &options, &control)?;
    if is_table {
        context.output.print(&row("total", levels.iter().map(|level| level.count).sum(), ""));
    }
    Ok(Status::Done)
}

fn row(label: &str, count: u64, bar: &str) -> String {
    format!("{label:>5} {:>19}  {bar}\n", HumanCount(count).to_string())
}

/// Lines are printed before the largest count is known, so the scale is fixed: three cells for each
/// power of ten.
fn bar(count: u64) -> String {
    let eighths = 1 + (24.0 * (count as f64).log10()) as usize;
    "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8]
}
