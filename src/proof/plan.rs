//! The cosets that are to prove a claim, chosen before they are solved.

use std::fmt;
use std::str::FromStr;

use super::job::{Job, number, unreadable};
use super::ledger::Ledger;
use crate::error::{Error, Result};

const HEADER: &str = "superflip plan 1";

pub struct Plan {
    /// If `others` is 0, all the cosets that the proof needs, solved or not. Otherwise those that have
    /// been chosen so far.
    pub jobs: Vec<Job>,
    /// How many cosets the proof has besides. Unless it is 0, it may be a projection.
    pub others: u64,
}

impl Plan {
    /// A plan of which nothing is chosen yet.
    pub const EMPTY: Self = Self { jobs: Vec::new(), others: 1 };

    pub fn is_whole(&self) -> bool {
        self.others == 0
    }

    /// The jobs that are still to be run.
    pub fn pending(&self, ledger: &Ledger) -> impl Iterator<Item = &Job> {
        self.jobs.iter().filter(|job| !ledger.has_run(job.coset(), job.bound))
    }

    /// The offset in the ledger of each job's best record, if none has a bound above what was planned.
    pub fn proved(&self, ledger: &Ledger) -> Option<Vec<u64>> {
        let best = |job: &Job| ledger.best(job.coset()).filter(|best| best.bound <= job.bound);
        self.jobs.iter().map(|job| Some(best(job)?.offset)).collect()
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEADER}\nothers {}", self.others)?;
        self.jobs.iter().try_for_each(|job| writeln!(f, "{job}"))
    }
}

impl FromStr for Plan {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lines = text.lines().filter_map(|line| line.split('#').next()).map(str::trim);
        let mut lines = lines.filter(|line| !line.is_empty());
        let (Some(HEADER), Some(("others", others))) =
            (lines.next(), lines.next().and_then(|line| line.split_once(' ')))
        else {
            return Err(unreadable(format!("a plan starts with {HEADER:?} and its count")));
        };
        Ok(Self { others: number(others)?, jobs: lines.map(str::parse).collect::<Result<_>>()? })
    }
}
