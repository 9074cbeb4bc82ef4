//! `superflip prove`

use std::ops::Range;
use std::path::PathBuf;

use crate::request::{self, CheckRequest};
use crate::{Cover, Elimination, Job, Picture, Prover, Standing};
use indicatif::HumanDuration;

use crate::command::arguments::{RARE, choice, count_or_all};
use crate::command::context::Context;
use crate::command::input;
use crate::command::output::{Failure, Status};

/// A range of jobs is made and solved in parts of this size.
const NUMBERS_AT_ONCE: usize = 1 << 14;

#[derive(clap::Subcommand)]
pub enum Args {
    /// Solve cosets until BOUND moves are proved to suffice, and write DIR/BOUND.txt
    Run {
        bound: usize,
        /// The folder that keeps the work; a run that was stopped resumes from it
        #[arg(long)]
        dir: PathBuf,
        /// The cosets that a new plan does not aim at
        #[arg(long, default_value = "none", help_heading = RARE, value_parser = choice::<Elimination>())]
        eliminate: Elimination,
        /// Only choose the cosets, and print those that are not yet solved
        #[arg(long)]
        plan: bool,
        /// For a bound of 20: solve only the cosets of its cover with these numbers, LAST included
        #[arg(long, value_name = "FIRST-LAST", value_parser = request::job_numbers)]
        jobs: Option<Range<u64>>,
    },
    /// Find the cosets that would prove a bound of 20, and check that they cover every position
    Cover {
        #[arg(value_parser = ["20"])]
        bound: String,
    },
    /// Show how far a proof has come
    Status {
        /// The folder of the proof
        #[arg(long)]
        dir: PathBuf,
    },
    /// Add the ledgers of other machines to a folder's
    Merge {
        #[arg(required = true)]
        ledgers: Vec<PathBuf>,
        /// The folder of the proof
        #[arg(long)]
        dir: PathBuf,
    },
    /// Check that the cosets of a certificate cover every position, and test their bounds
    Check {
        certificate: PathBuf,
        /// Solve N random positions of its cosets within their bounds
        #[arg(long, value_name = "N", default_value_t = 200)]
        samples: usize,
        /// The ledger whose counts --recompute must match [default: the one beside the certificate]
        #[arg(long, value_name = "FILE")]
        ledger: Option<PathBuf>,
        /// Also solve N of its cosets, drawn at random, again
        #[arg(long, value_name = "N|all", default_value = "0", value_parser = count_or_all)]
        recompute: usize,
    },
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, output, progress } = context;
    let print = |object, text| {
        progress.end(0);
        output.print(&output.line(&object, || text));
    };
    let print_jobs = |jobs: Vec<Job>| {
        jobs.iter()
            .map(Job::to_string)
            .for_each(|job| print(serde_json::json!({ "job": job }), job));
    };
    match args {
        Args::Run { bound, dir, plan, jobs: Some(numbers), .. } => {
            let mut prover = Prover::open(solver, dir)?;
            let numbers = request::numbers_in_cover(&mut prover, *bound, numbers.clone(), control)?;
            for first in numbers.clone().step_by(NUMBERS_AT_ONCE) {
                let some = first..numbers.end.min(first + NUMBERS_AT_ONCE as u64);
                match prover.numbered(some, control)? {
                    jobs if *plan => print_jobs(jobs),
                    jobs => prover.solve(jobs, control)?,
                }
            }
            if !plan {
                let (first, last) = (numbers.start, numbers.end - 1);
                print(
                    serde_json::json!({ "bound": bound, "first": first, "last": last }),
                    format!("the cosets {first} to {last} of the cover are in the ledger"),
                );
            }
        }
        Args::Cover { .. } => {
            let cover = Cover::new(solver, control)?;
            let (cosets, classes) = (cover.cosets(), cover.classes());
            let mut object =
                serde_json::json!({ "bound": 20, "cosets": cosets, "classes": classes });
            let uncovered = cover.uncovered(solver, control)?;
            object["covered"] = uncovered.is_none().into();
            if let Some(cube) = uncovered.map(|cube| cube.picture(Picture::Facelets)) {
                let text = format!("rejected: the cover has no view of {cube}; please report this");
                object["uncovered"] = cube.into();
                output.for_verdict().print(&output.line(&object, || text));
                return Ok(Status::NoAnswer);
            }
            let text = format!(
                "verified: these {cosets} cosets, in {classes} classes of edges, hold a view of every position"
            );
            print(object, text);
        }
        Args::Run { bound, dir, eliminate, plan, jobs: None } => {
            let mut prover = Prover::open(solver, dir)?;
            prover.elimination = *eliminate;
            if *plan {
                print_jobs(prover.jobs(*bound, control)?);
                return Ok(Status::Done);
            }
            let cosets = prover.run(*bound, control)?.cosets().len();
            let path = dir.join(format!("{bound}.txt")).display().to_string();
            print(
                serde_json::json!({ "bound": bound, "cosets": cosets, "certificate": path }),
                format!("{bound} moves suffice, by the {cosets} cosets of {path}"),
            );
        }
        Args::Status { dir } => {
            let standing = Prover::open(solver, dir)?.standing(control)?;
            let object = serde_json::json!({
                "proved": standing.proved,
                "cosets": standing.cosets,
                "core_seconds": standing.core_time.as_secs(),
                "bound": standing.claim,
                "share_covered": standing.covered,
                "cosets_expected": standing.remaining.saturating_add(standing.cosets as u64),
                "seconds_left": standing.time_left.as_secs(),
            });
            print(object, describe(&standing));
        }
        Args::Merge { ledgers, dir } => {
            let mut prover = Prover::open(solver, dir)?;
            for ledger in ledgers {
                let (new, path) = (prover.merge(ledger)?, ledger.display().to_string());
                let text = format!("{path}: {new} new cosets");
                print(serde_json::json!({ "ledger": path, "new": new }), text);
            }
        }
        &Args::Check { ref certificate, ref ledger, samples, recompute } => {
            let request =
                CheckRequest { certificate, ledger: ledger.as_deref(), samples, recompute };
            let verdict = request.open(solver).map_err(input::broken)?.run(solver, control)?;
            progress.end(0);
            output.for_verdict().print(&output.line(&verdict, || verdict.to_string()));
            if !verdict.is_accepted() {
                return Ok(Status::NoAnswer);
            }
        }
    }
    Ok(Status::Done)
}

fn describe(standing: &Standing) -> String {
    let Standing { cosets, core_time, proved, claim, covered, remaining, time_left, .. } =
        *standing;
    let proved = proved.map_or("nothing yet".to_owned(), |moves| format!("{moves} moves suffice"));
    let hours = core_time.as_secs_f64() / 3600.0;
    let mut text = format!("proved   {proved}\nsolved   {cosets} cosets, in {hours:.2} core-hours");
    if let Some(claim) = claim {
        text += &format!(
            "\nworking  on {claim}: {:.2}% of all cosets are covered\n\
             left     {remaining} of {} expected cosets, about {}",
            100.0 * covered,
            remaining.saturating_add(cosets as u64),
            HumanDuration(time_left)
        );
    }
    text
}
