//! How far the proofs in a folder have come.

use std::time::Duration;

use super::axes::Axes;
use super::bounds::Bounds;
use super::coset_graph::CosetGraph;
use super::folder::Folder;
use super::ledger::Ledger;
use super::prover::CLAIMS;
use super::{cost, cover, end_game};
use crate::control::Control;
use crate::coord::h_cosets::COUNT;
use crate::error::Result;
use crate::platform::files;
use crate::pruning::exact;
use crate::runtime::Runtime;

/// The memory for each record, while its bound is spread over the graph.
const MEMORY_A_RECORD: u64 = 32;
/// The cover for 20 leaves out less than this share of the cosets.
const MOST_BESIDE_A_COVER: f64 = 0.7;

/// How far the proofs in a folder have come.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Standing {
    /// The cosets in the ledger.
    pub cosets: usize,
    /// The time that they took, times their threads.
    pub core_time: Duration,
    /// The least number of moves that they show to suffice. A claim that needs the end game counts once
    /// enough is covered and the folder has its certificate, which is not checked again for this.
    pub proved: Option<usize>,
    /// The lowest claim that has a plan.
    pub claim: Option<usize>,
    /// The share of all cosets that are within that claim. A proof is complete before it is 1, since a
    /// position needs only one of its six cosets.
    pub covered: f64,
    /// The cosets that the claim still needs. It is a projection until all are chosen.
    pub remaining: u64,
    /// The time for those, at the median rate of the latest records.
    pub time_left: Duration,
}

impl Standing {
    /// `work` is the lowest claim that has a plan, and the cosets that it still needs.
    pub(super) fn new(
        (folder, ledger): (&Folder, &Ledger),
        work: Option<(u8, u64)>,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Self> {
        let memory = 2 * exact::memory(COUNT as u64) + MEMORY_A_RECORD * ledger.count() as u64;
        runtime.check_room(memory, "the graph of cosets")?;
        let (claim, remaining) = (work.map(|work| work.0), work.map_or(0, |work| work.1));
        let (proved, covered) = runtime.in_parallel(|| {
            let graph = CosetGraph::new(runtime.simd);
            let solved = Vec::from_iter(ledger.outcomes().map(|(coset, it)| (coset, it.bound)));
            let known = Bounds::new(&graph, &solved, *CLAIMS.end(), control)?;
            let (axes, mut proved) = (Axes::new(&graph), None);
            for claim in CLAIMS.rev() {
                let open = known.uncovered(claim);
                let is_done = match claim {
                    cover::BOUND => remaining == 0 && open.share() < MOST_BESIDE_A_COVER,
                    _ => open.share() <= end_game::share(claim),
                };
                if is_done && files::exists(&folder.certificate(claim))
                    || !axes.has_uncovered_position(&open, control)?
                {
                    proved = Some(claim.into());
                }
            }
            Ok((proved, claim.map_or(0.0, |claim| 1.0 - known.uncovered(claim).share())))
        })?;
        // A run that was suspended records a long time, so the median foretells better than the mean.
        let mut latest = Vec::from_iter(ledger.latest.iter().copied());
        latest.sort_by(f64::total_cmp);
        let projected =
            claim.map_or(0.0, |claim| cost::best_bound(claim).1 / runtime.threads as f64);
        let each = latest.get(latest.len() / 2).copied().unwrap_or(projected);
        let time = |seconds| Duration::try_from_secs_f64(seconds).unwrap_or_default();
        Ok(Self {
            cosets: ledger.count(),
            core_time: time(ledger.core_seconds),
            proved,
            claim: claim.map(usize::from),
            covered,
            remaining,
            time_left: time(each * remaining as f64),
        })
    }
}
