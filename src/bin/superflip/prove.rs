//! `superflip prove`

use std::hash::{BuildHasher, RandomState};
use std::io::Read;
use std::path::{Path, PathBuf};

use indicatif::HumanDuration;
use serde::Serialize;
use superflip::{Certificate, CosetSolver, Elimination, ErrorKind, Job, Picture, Prover, Standing};

use crate::arguments::{RARE, choice};
use crate::context::Context;
use crate::output::{Failure, Status};

/// A certificate for 20 would have about 2 GiB.
const MOST_BYTES: u64 = 4 << 30;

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
    /// Check that the cosets of a certificate cover every position
    Check {
        certificate: PathBuf,
        /// Also solve N of its cosets, drawn at random, again
        #[arg(long, value_name = "N|all", default_value = "0", value_parser = count)]
        recompute: usize,
    },
}

fn count(text: &str) -> Result<usize, &'static str> {
    if text == "all" { Ok(usize::MAX) } else { text.parse().map_err(|_| "give a number, or all") }
}

#[derive(Serialize)]
struct Verdict {
    bound: usize,
    cosets: usize,
    covered: bool,
    recomputed: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    uncovered: Option<String>,
    /// A coset whose bound is false.
    #[serde(skip_serializing_if = "Option::is_none")]
    refuted: Option<String>,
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
        Args::Check { certificate, recompute } => {
            let verdict = check(&read(certificate)?, *recompute, context)?;
            progress.end(0);
            output.print(&output.line(&verdict, || verdict.describe()));
            if !verdict.covered || verdict.refuted.is_some() {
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

fn read(path: &Path) -> Result<Certificate, Failure> {
    let mut bytes = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes));
    read.map_err(|error| {
        Failure::bad_input(ErrorKind::Io, format!("cannot read {}: {error}", path.display()))
    })?;
    let parsed = String::from_utf8_lossy(&bytes).parse::<Certificate>();
    parsed.map_err(|error| Failure::from(error).at(&path.display().to_string()))
}

fn check(
    certificate: &Certificate,
    recompute: usize,
    context: &Context,
) -> Result<Verdict, Failure> {
    let Context { solver, control, progress, .. } = context;
    let uncovered = certificate.uncovered(solver, control)?;
    progress.end(0);
    let mut verdict = Verdict {
        bound: certificate.claim(),
        cosets: certificate.cosets().len(),
        covered: uncovered.is_none(),
        recomputed: 0,
        uncovered: uncovered.map(|cube| cube.picture(Picture::Facelets)),
        refuted: None,
    };
    if !verdict.covered || recompute == 0 {
        return Ok(verdict);
    }
    // The standard hasher takes its keys from the system, so no certificate can foresee the draw.
    let (random, mut jobs) =
        (RandomState::new(), Vec::from_iter(certificate.cosets().iter().enumerate()));
    jobs.sort_by_cached_key(|(at, _)| random.hash_one(at));
    jobs.truncate(recompute);
    progress.start_batch(Some(jobs.len() as u64));
    let mut solver = CosetSolver::new(solver);
    for (_, job) in jobs {
        if !job.run(&mut solver, control)?.is_met() {
            verdict.refuted = Some(job.to_string());
            break;
        }
        verdict.recomputed += 1;
        progress.advance_batch();
    }
    Ok(verdict)
}

impl Verdict {
    fn describe(&self) -> String {
        let Self { bound, cosets, recomputed, .. } = *self;
        let verified = format!(
            "verified: if the bounds of these {cosets} cosets are true, every position needs at most \
             {bound} moves"
        );
        match (&self.uncovered, &self.refuted, cosets - recomputed) {
            (Some(cube), ..) => {
                format!("rejected: these cosets do not show that {bound} moves solve {cube}")
            }
            (_, Some(job), _) => format!("rejected: the bound of this line is false: {job}"),
            (.., 0) => format!("{verified}\nrecomputed: all of those bounds"),
            (.., trusted) => format!(
                "{verified}\nrecomputed: {recomputed} of those bounds\n\
                 taken on trust: the other {trusted}; --recompute all solves them again"
            ),
        }
    }
}
