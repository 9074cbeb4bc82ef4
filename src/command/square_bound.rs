//! `superflip square-bound`

use std::path::{Path, PathBuf};
use std::time::Instant;

use crate::{Event, Level, Picture, SquareOptions, SquareVerdict};
use serde_json::json;

use crate::command::arguments::{RARE, count_or_all};
use crate::command::context::Context;
use crate::command::output::{Failure, Output, Status};

#[derive(clap::Args)]
pub struct Args {
    /// The positions that are just so many moves from the square subgroup
    #[arg(long, value_name = "L", required_unless_present = "check")]
    level: Option<usize>,
    /// Prove that each needs at most N moves, or print those that need more
    #[arg(long, value_name = "N", required_unless_present = "check")]
    bound: Option<usize>,
    /// Print one position for each symmetry class
    #[arg(long)]
    symmetry: bool,
    /// A census folder of square-cosets to read the levels from, and add them to
    #[arg(long)]
    dir: Option<PathBuf>,
    /// Try every position of every coset, not only what is left over from the level before
    #[arg(long, help_heading = RARE)]
    no_projection: bool,
    /// Add the bound, once it is proved, to this record of a census
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Check the record of a census of square-cosets, and say how many moves it shows to solve every position
    #[arg(long, value_name = "FILE", conflicts_with_all = ["level", "bound", "dir", "no_projection", "record"])]
    check: Option<PathBuf>,
    /// With --check: also count N of its rows, drawn at random, again
    #[arg(long, value_name = "N|all", requires = "check", conflicts_with_all = ["level", "bound"], value_parser = count_or_all)]
    recompute: Option<usize>,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    match (&args.check, args.level.zip(args.bound)) {
        (Some(path), _) => check(path, args.recompute.unwrap_or(0), context),
        (None, claim) => prove(claim.expect("the parser requires both"), args, context),
    }
}

fn check(path: &Path, recompute: usize, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, output, progress } = context;
    let SquareVerdict {
        levels, bound, farthest, recomputed, trusted, missing, trusted_bounds, ..
    } = solver.check_square_record(path, recompute, control)?;
    progress.end(0);
    let output = output.for_verdict();
    let print = |object, text| output.print(&output.line(&object, || text));
    for (Level { depth, count, exact, .. }, within) in levels {
        let object = json!({"depth": depth, "count": count, "exact": exact, "within": within});
        let so_far = if exact { "" } else { " so far" };
        print(
            object,
            format!("# level {depth:>2}: {count:>12} classes{so_far}, within {within} moves"),
        );
    }
    for stickers in farthest.iter().map(|cube| cube.picture(Picture::Facelets)) {
        print(json!({"farthest": stickers}), stickers);
    }
    let mut text = match bound {
        Some(bound) => {
            format!("# {bound} moves solve every position. The total is that of Burnside's lemma")
        }
        None => format!("# no bound follows: the record lacks {missing} rows"),
    };
    text += &format!("\n# recomputed: {recomputed} rows. Taken on trust: {trusted} rows");
    for (level, within) in &trusted_bounds {
        text += &format!(", and that level {level} is within {within} moves");
    }
    let bounds =
        trusted_bounds.iter().map(|(level, within)| json!({"level": level, "within": within}));
    let summary = json!({
        "bound": bound,
        "recomputed": recomputed,
        "trusted": trusted,
        "trusted_bounds": Vec::from_iter(bounds),
        "missing": missing,
    });
    print(summary, text);
    Ok(if bound.is_some() { Status::Done } else { Status::NoAnswer })
}

fn prove(
    (level, bound): (usize, usize),
    args: &Args,
    context: &Context,
) -> Result<Status, Failure> {
    let mut options = SquareOptions::default();
    (options.symmetry, options.projection) = (args.symmetry, !args.no_projection);
    (options.folder, options.record) = (args.dir.clone(), args.record.clone());
    // Here 0 means that the bound is proved, so a closed pipe must not give it.
    let output = &Output { if_closed: Some(Status::NoAnswer), ..context.output.clone() };
    let (watching, start) = (output.clone(), Instant::now());
    let control = context.control.clone().watch(move |event| match *event {
        Event::Counted { depth, count, exact, .. } => {
            watching.progress.end(1);
            let within = bound - (level - depth);
            let object = json!({"level": depth, "within": within, "left": count, "exact": exact});
            let verb = if exact { "need" } else { "may need" };
            // As comments, so that `solve --file` reads the output.
            let text =
                || format!("# level {depth}: {count} classes {verb} more than {within} moves");
            watching.print(&watching.line(&object, text));
        }
        _ => watching.progress.show(event, 1),
    });
    let beyond = context.solver.square_bound(level, bound, &options, &control)?.beyond;
    for stickers in beyond.iter().map(|cube| cube.picture(Picture::Facelets)) {
        output.print(&output.line(&json!({"beyond": stickers}), || stickers.clone()));
    }
    let (listed, seconds) = (beyond.len(), start.elapsed().as_secs_f64());
    let summary =
        json!({"bound": (listed == 0).then_some(bound), "listed": listed, "seconds": seconds});
    output.print(&output.line(&summary, || match listed {
        0 => format!("# every position at level {level} needs at most {bound} moves"),
        _ => format!("# the bound is false: these {listed} need more than {bound} moves"),
    }));
    Ok(if listed == 0 { Status::Done } else { Status::NoAnswer })
}
