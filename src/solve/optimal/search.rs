//! One iteration: it cuts the plan's nodes into batches, and makes the products of each in one sweep of the table.

use std::ops::Range;

use super::admitted::{self, Admitted};
use super::batched_lookup::BatchedLookup;
use super::family::SearchTables;
use super::move_factors::MOST_BATCHED;
use super::node::{Node, Stage};
use super::plan::{self, Cuts, Guess, Plan};
use super::prefix_batch::{self, Kind, PrefixBatch};
use super::product::Product;
use super::suffix_table::{self, SuffixProduct};
use crate::coord::k_cosets::CLASSES;
use crate::cube::Cube;
use crate::search::{Iteration, queue};
use crate::simd::{Simd, with_simd};

/// The lookups from which factors of one move, and of two, repay a pass over all their links.
const WORTH_BATCHING: [f64; MOST_BATCHED] = [3e3, 2.5e6];
/// The nodes of a prefix batch. The more it has, the more of its reads share a cache line; but it is
/// made whole even if a solution comes early. So batches grow from the first size to the last.
const BATCHES: [f64; 2] = [1.5e5, 6e5];
/// A node, and up to two lefts both before and after they are sorted, with room for the lists to grow.
const BYTES_A_NODE: u64 = 200;
/// What the links of the longest factors and of a suffix table take while they are made.
const LINK_BYTES: u64 = 40 << 20;
/// The nodes for suffix tables that share one sweep. A search of seven excess moves has just so many: the root, and
/// one for each half turn at the end.
const SUFFIX_TABLE_NODES: usize = 7;
/// The jobs that threads share a batch in.
const JOBS: usize = 128;

/// Finds the solutions of exactly the iteration's depth, which is at least 1. There must be no
/// shorter ones. `admitted` is handed from each iteration on this cube to the next.
pub fn search(
    cube: &Cube,
    tables: &SearchTables,
    cuts: Cuts,
    iteration: &Iteration<'_>,
    admitted: &mut Admitted,
) {
    let (depth, table, plan) = (iteration.depth, &tables.pruning, tables.pruning.plan());
    // A guess that the plan does not need is wasted if there is no solution. Most cubes that get to the usual distance have several.
    let is_guessing = cuts.guesses && !iteration.all;
    let is_deep =
        |depth: usize| is_guessing && depth >= cuts.deep.unwrap_or(plan.metric.usual_distance());
    let earlier = std::mem::take(admitted);
    let keeps = is_deep(depth + plan.metric.half_turn()) && tables.room > 4 * admitted::BYTES;
    if keeps {
        *admitted = Admitted::after(depth, table);
    }
    with_simd!(iteration.runtime.simd, simd => {
        // The nodes of the iteration before cover most solutions that have a run of half turns near the end.
        let at_end = !earlier.search(simd, table, cuts.shifts, iteration);
        let [three, two] = [3, 2].map(|halves| Guess { halves, at_end });
        let guesses: &[Guess] = match (is_guessing, is_deep(depth)) {
            (false, _) => &[],
            (true, true) => &[three, two],
            (true, false) => &[three],
        };
        let tiers = plan.tiers(simd, cube, depth, cuts, guesses);
        Search::run(simd, tables, cuts, iteration, tiers, keeps.then_some(admitted));
    });
    // The plan left out the images of solutions under the cube's own symmetries.
    if iteration.all && cuts.symmetry {
        let (symmetries, found) = (plan::symmetries(cube), iteration.solutions());
        let images = found.iter().flat_map(|moves| symmetries.iter().map(|s| s.sequence(moves)));
        images.for_each(|image| _ = iteration.record(image));
    }
}

/// The nodes whose lookups are made in one sweep of the table.
#[derive(Default)]
struct Sweep {
    prefixes: Vec<Node>,
    /// Those for the suffix table of each length.
    suffixes: [Vec<Node>; *suffix_table::LENGTHS.end() + 1],
}

pub struct Search<'a, S> {
    simd: S,
    tables: &'a SearchTables,
    plan: Plan,
    cuts: Cuts,
    iteration: &'a Iteration<'a>,
    kept: Option<&'a Admitted>,
    /// About how many lookups are done, and how many there are.
    done: f64,
    total: f64,
    /// The size of the next prefix batch.
    batch: f64,
}

impl<'a, S: Simd> Search<'a, S> {
    /// Looks for the solutions of some nodes, a tier at a time.
    pub fn run(
        simd: S,
        tables: &'a SearchTables,
        cuts: Cuts,
        iteration: &'a Iteration<'a>,
        tiers: Vec<Vec<Node>>,
        kept: Option<&'a Admitted>,
    ) {
        let (plan, done, batch) = (tables.pruning.plan(), 0.0, BATCHES[0]);
        let total = tiers.iter().flatten().map(|node| plan.size(node, 0)).sum();
        let mut search = Self { simd, tables, plan, cuts, iteration, kept, done, total, batch };
        tiers.into_iter().for_each(|tier| search.tier(tier));
    }

    fn size(&self, nodes: &[Node], batched: usize) -> f64 {
        nodes.iter().map(|node| self.plan.size(node, batched)).sum()
    }

    /// Splits each node until it is small, and sends it to a suffix table or to a prefix batch.
    fn tier(&mut self, mut stack: Vec<Node>) {
        let plan = self.plan;
        let lookups = self.size(&stack, 0);
        let paying = WORTH_BATCHING.iter().filter(|&&least| lookups >= least).count();
        let spare = self.tables.room.checked_sub(LINK_BYTES);
        let batched =
            self.cuts.batched.unwrap_or(if spare.is_some() { paying } else { paying.min(1) });
        // A suffix table is made with its partners paired.
        let has_suffix_tables = self.cuts.suffix_tables && self.cuts.partners && spare.is_some();
        let fitting = (spare.unwrap_or(self.tables.room) / BYTES_A_NODE) as f64;
        let grain = (self.size(&stack, batched).min(BATCHES[0]) / 32.0).max(2e3);
        let (mut sweep, mut batch_size) = (Sweep::default(), 0.0);
        stack.reverse();
        while !self.iteration.is_stopped()
            && let Some(node) = stack.pop()
        {
            let (excess, size) = (plan.excess(&node), plan.size(&node, batched));
            let is_full = if node.stage == Stage::Quarters
                && has_suffix_tables
                && suffix_table::LENGTHS.contains(&excess)
            {
                sweep.suffixes[excess].push(node);
                sweep.suffixes.iter().map(Vec::len).sum::<usize>() == SUFFIX_TABLE_NODES
            } else if size > grain {
                plan.split(self.simd, &node, |child| stack.push(child));
                false
            } else {
                sweep.prefixes.push(node);
                batch_size += size;
                batch_size >= self.batch.min(fitting).max(grain)
            };
            if is_full {
                self.sweep(&std::mem::take(&mut sweep), batched);
                (batch_size, self.batch) = (0.0, BATCHES[1].min(1.5 * self.batch));
            }
        }
        self.sweep(&sweep, batched);
    }

    /// Makes the products of some nodes, and their lookups.
    fn sweep(&mut self, Sweep { prefixes, suffixes }: &Sweep, batched: usize) {
        let Self { simd, tables, iteration, .. } = *self;
        if iteration.is_stopped() {
            return;
        }
        let (table, count) = (&tables.pruning, self.size(prefixes, batched));
        let job = prefixes.len().div_ceil((count as usize / 2000).clamp(1, JOBS));
        let gather = |nodes| prefix_batch::gather(simd, table, nodes, batched);
        let parts = queue::map(iteration.threads(count), prefixes.chunks(job.max(1)), gather);
        let _ = iteration.limits.tally().add(parts.iter().map(|part| part.1).sum(), 0);
        let mut products: Vec<Box<dyn Product<S>>> = Vec::new();
        for kind in Kind::all() {
            let batch = PrefixBatch::new(simd, tables, parts.iter().map(|part| &part.0), kind);
            products.extend(batch.map(|batch| Box::new(batch) as _));
        }
        for (length, nodes) in suffixes.iter().enumerate().filter(|(_, nodes)| !nodes.is_empty()) {
            let suffix_table = tables.suffixes.get(simd, table, length);
            products.push(Box::new(SuffixProduct::new(
                simd,
                table,
                suffix_table,
                nodes,
                iteration,
            )));
        }
        if !products.is_empty() {
            let lookups = suffixes.iter().chain([prefixes]).map(|nodes| self.size(nodes, 0));
            self.look_up(&products, lookups.sum());
        }
    }

    /// Makes the lookups of some products, of which there are about so many. A job is a range of classes.
    fn look_up(&mut self, products: &[Box<dyn Product<S> + '_>], lookups: f64) {
        let classes = CLASSES.div_ceil((lookups as usize / 1000).clamp(1, JOBS));
        let job = |start: usize| start..CLASSES.min(start + classes);
        let jobs: Vec<Range<usize>> = (0..CLASSES).step_by(classes).map(job).collect();
        let [start, end] =
            [self.done, self.done + lookups].map(|done| (done / self.total).min(1.0));
        self.done += lookups;
        let Self { simd, tables, cuts, iteration, kept, .. } = *self;
        iteration.run(&jobs, lookups, start..end, || {
            BatchedLookup::new(simd, tables, products, cuts, iteration, kept)
        });
    }
}
