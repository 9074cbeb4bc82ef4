//! `superflip square-bound`

use std::path::PathBuf;
use std::time::Instant;

use crate::{Event, Picture, SquareOptions};
use serde_json::json;

use crate::command::arguments::RARE;
use crate::command::context::Context;
use crate::command::output::{Failure, Output, Status};

#[derive(clap::Args)]
pub struct Args {
    /// The positions that are just so many moves from the square subgroup
    #[arg(long, value_name = "L")]
    level: usize,
    /// Prove that each needs at most N moves, or print those that need more
    #[arg(long, value_name = "N")]
    bound: usize,
    /// Print one position for each symmetry class
    #[arg(long)]
    symmetry: bool,
    /// A census folder of square-cosets to read the levels from, and add them to
    #[arg(long)]
    dir: Option<PathBuf>,
    /// Try every position of every coset, not only what is left over from the level before
    #[arg(long, help_heading = RARE)]
    no_projection: bool,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let (&Args { level, bound, .. }, mut options) = (args, SquareOptions::default());
    (options.symmetry, options.projection) = (args.symmetry, !args.no_projection);
    options.folder = args.dir.clone();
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
