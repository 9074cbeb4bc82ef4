//! `superflip prove`

use std::path::PathBuf;

use crate::request::CheckRequest;
use crate::{Elimination, Job, Prover, Standing};
use indicatif::HumanDuration;

use crate::command::arguments::{RARE, choice};
use crate::command::context::Context;
use crate::command::input;
use crate::command::output::{Failure, Status};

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
        #[arg(long, value_name = "N|all", default_value = "0", value_parser = count)]
        recompute: usize,
    },
}

fn count(text: &str) -> Result<usize, &'static str> {
    if text == "all" { Ok(usize::MAX) } else { text.parse().map_err(|_| "give a number, or all") }
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, output, progress } = context;
    let print = |object, text| {
        progress.end(0);
        output.print(&output.line(&object, || text));
    };
    match args {
        Args::Run { bound, dir, eliminate, plan } => {
            let mut prover = Prover::open(solver, dir)?;
            prover.elimination = *eliminate;
            if *plan {
                for job in prover.jobs(*bound, control)?.iter().map(Job::to_string) {
                    print(serde_json::json!({ "job": job }), job);
                }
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
                "cosets_expected": standing.cosets as u64 + standing.remaining,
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
            cosets as u64 + remaining,
            HumanDuration(time_left)
        );
    }
    text
}
