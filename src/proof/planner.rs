//! Making a plan from what a ledger has, and handing it out round by round, so that solving can begin.

use rayon::prelude::*;

use super::bounds::Bounds;
use super::choose::Chooser;
use super::coset_graph::{Coset, CosetGraph};
use super::end_game::Threshold;
use super::job::Job;
use super::ledger::Ledger;
use super::plan::Plan;
use super::{Elimination, cost, path_sums};
use crate::control::{Control, Event};
use crate::coord::h_cosets::COUNT;
use crate::error::Result;
use crate::pruning::exact;
use crate::runtime::Runtime;

/// The path sums, the candidates' lists, four bytes for each entry (bound, repeats, price and distance from
/// H), and the search of a wide ball.
const MEMORY: u64 = path_sums::BYTES + (400 << 20) + 4 * COUNT as u64 + exact::memory(COUNT as u64);
/// The memory for each coset of the plan: its job, its line and its class.
const MEMORY_A_COSET: u64 = 160;

pub struct Planner<'a> {
    pub claim: u8,
    pub elimination: Elimination,
    pub ledger: &'a Ledger,
    pub runtime: &'a Runtime,
    pub control: &'a Control,
}

impl Planner<'_> {
    /// A whole plan that includes the `pending` jobs. `publish` is given each part of it on the way.
    pub fn plan(
        &self,
        pending: Vec<Job>,
        publish: impl Fn(&Plan) -> Result<()> + Sync,
    ) -> Result<Plan> {
        let Self { claim, ledger, runtime, control, .. } = *self;
        runtime.check_room(MEMORY + MEMORY_A_COSET * cost::cosets(claim), "choosing cosets")?;
        runtime.in_parallel(|| {
            control.report(Event::Proving { stage: "choosing cosets", share: 0.0 });
            let graph = CosetGraph::new(runtime.simd);
            let mut plan = Plan { jobs: pending, ..Plan::EMPTY };
            let solved = ledger.outcomes().map(|(coset, outcome)| (coset, outcome.bound));
            let all = Vec::from_iter(vertices(&plan.jobs).chain(solved));
            let known = Bounds::new(&graph, &all, claim, control)?;
            let mut solved = self.solved();
            if Threshold::new(&graph, claim).is_reached(&known) {
                solved.truncate(self.enough(&graph, &plan.jobs, &solved)?);
            } else {
                let tried = all.into_iter().map(|(coset, _)| coset);
                let chooser = Chooser::new(&graph, known, tried, claim, self.elimination, control)?;
                self.choose(&graph, chooser, &mut plan, &publish)?;
            }
            let offsets = Vec::from_iter(solved.iter().map(|&(_, offset, _)| offset));
            Ok(Plan { jobs: [ledger.proved(&offsets)?, plan.jobs].concat(), others: 0 })
        })
    }

    /// The bound, the offset and the coset of each record that is of use. Those that cover most come first,
    /// and then they keep the greedy order in which they were chosen.
    fn solved(&self) -> Vec<(u8, u64, Coset)> {
        let all = self.ledger.outcomes().map(|(coset, it)| (it.bound, it.offset, coset));
        let mut solved = Vec::from_iter(all.filter(|&(bound, ..)| bound <= self.claim));
        solved.sort_unstable_by_key(|&(bound, offset, coset)| (coset, bound, offset));
        solved.dedup_by_key(|&mut (.., coset)| coset);
        solved.sort_unstable();
        solved
    }

    /// How many of the `solved` cosets it takes to reach the end game, besides the `pending` ones.
    fn enough(
        &self,
        graph: &CosetGraph,
        pending: &[Job],
        solved: &[(u8, u64, Coset)],
    ) -> Result<usize> {
        let pending = Vec::from_iter(vertices(pending));
        let mut known = Bounds::new(graph, &pending, self.claim, self.control)?;
        let mut threshold = Threshold::new(graph, self.claim);
        for (count, &(bound, _, coset)) in solved.iter().enumerate() {
            if threshold.is_reached(&known) {
                return Ok(count);
            }
            known.lower(coset, bound, self.control)?;
        }
        Ok(solved.len())
    }

    fn choose(
        &self,
        graph: &CosetGraph,
        mut chooser: Chooser<'_>,
        plan: &mut Plan,
        publish: &impl Fn(&Plan) -> Result<()>,
    ) -> Result<()> {
        let (from_h, bound) =
            (graph.distances_from_h(self.control)?, cost::best_bound(self.claim).0);
        let left =
            |chooser: &Chooser<'_>| cost::cosets_from(chooser.known.share_uncovered(), self.claim);
        let at_first = left(&chooser).max(1);
        loop {
            let round = chooser.round()?;
            if round.is_empty() {
                return Ok(());
            }
            let jobs =
                round.par_iter().map(|&coset| Job { bound, moves: graph.path_to(&from_h, coset) });
            plan.jobs.par_extend(jobs);
            plan.others = self.ledger.count() as u64 + left(&chooser).max(1);
            publish(plan)?;
            let share = 1.0 - left(&chooser) as f64 / at_first as f64;
            self.control
                .report(Event::Proving { stage: "choosing cosets", share: share.min(0.99) });
        }
    }
}

fn vertices(jobs: &[Job]) -> impl Iterator<Item = (Coset, u8)> {
    jobs.iter().map(|job| (job.coset(), job.bound))
}
