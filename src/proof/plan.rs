//! The cosets that are to prove a claim, chosen before any of them is solved.

use std::fmt;
use std::str::FromStr;

use super::axes::Axes;
use super::bounds::Bounds;
use super::choose::{Choice, Chooser};
use super::coset_graph::{Coset, CosetGraph};
use super::job::{Job, Record, number, unreadable};
use super::{Elimination, cost, path_sums, prune};
use crate::control::Control;
use crate::coord::h_cosets::COUNT;
use crate::cube::Cube;
use crate::error::{Error, Result};
use crate::pruning::exact;
use crate::runtime::Runtime;

const HEADER: &str = "superflip plan 1";
/// The path sums, the candidates' lists, seven bytes for each entry (bound, weight, repeats and
/// price), and the search of a wide ball.
const MEMORY: u64 = path_sums::BYTES + (100 << 20) + 7 * COUNT as u64 + exact::memory(COUNT as u64);

pub struct Plan {
    /// If `others` is 0, all the cosets that the proof needs, solved or not. Otherwise only the next
    /// part.
    pub jobs: Vec<Job>,
    /// How many cosets the proof has besides. Unless it is 0, it is a projection.
    pub others: u64,
}

impl Plan {
    pub fn new(
        records: &[Record],
        claim: u8,
        elimination: Elimination,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Self> {
        runtime.check_room(MEMORY, "choosing cosets")?;
        runtime.in_parallel(|| {
            let graph = CosetGraph::new(runtime.simd);
            let graph_and_axes = (&graph, &Axes::new(&graph));
            let useful = records.iter().filter(|record| record.proved.bound <= claim);
            let mut jobs = Vec::from_iter(useful.map(|record| record.proved.clone()));
            let solved = Vec::from_iter(jobs.iter().map(Job::vertex));
            let Choice { cosets, is_whole } =
                Chooser::new(graph_and_axes, &solved, claim, elimination, control)?.choose()?;

            let from_h = Bounds::new(&graph, &[(Coset::of(&Cube::SOLVED), 0)], 12, control)?;
            let bound = cost::best_bound(claim).0;
            let new = cosets.iter().map(|&coset| Job { bound, moves: from_h.path_to(coset) });
            if !is_whole {
                let known = (solved.len() + cosets.len()) as u64;
                let others = solved.len() as u64 + cost::cosets(claim).saturating_sub(known).max(1);
                return Ok(Self { jobs: new.collect(), others });
            }
            jobs.extend(new);
            let all = Vec::from_iter(jobs.iter().map(Job::vertex));
            let mut needed = prune::needed(graph_and_axes, &all, claim, control)?.into_iter();
            jobs.retain(|_| needed.next() == Some(true));
            Ok(Self { jobs, others: 0 })
        })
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
        let mut lines = text.lines();
        let (Some(HEADER), Some(("others", others))) =
            (lines.next(), lines.next().and_then(|line| line.split_once(' ')))
        else {
            return Err(unreadable(format!("a plan starts with {HEADER:?} and its count")));
        };
        Ok(Self { others: number(others)?, jobs: lines.map(str::parse).collect::<Result<_>>()? })
    }
}
