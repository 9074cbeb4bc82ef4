//! Cuts a plan's tiers into batches, and makes each batch into products.

use std::ops::Range;

use super::cosets::CLASSES;
use super::fans::{self, Fans, REACH};
use super::node::{Node, Stage};
use super::plan::{Cuts, Plan};
use super::sheet::{self, Backs};
use super::sweep::{Product, Sweeper};
use super::tables::Table;
use crate::cube::simd::Simd;
use crate::solve::iteration::Iteration;

/// For each further move of reach, the lookups that make it worth going through its links.
const WORTH_A_REACH: [f64; REACH] = [3e3, 2.5e6];
/// The fans of a batch. The more it has, the more of its reads share a cache line; but it is made
/// whole even if a solution comes early. So batches grow from the first size to the last.
const BATCHES: [f64; 2] = [1.5e5, 6e5];
const BYTES_A_FAN: u64 = 160;
/// What the links of the longest fans and of a sheet take while they are made.
const LINK_BYTES: u64 = 32 << 20;
/// The nodes that share one pass over a sheet.
const SHEET_NODES: usize = 6;
/// The jobs that threads share a batch in.
const JOBS: usize = 128;

pub struct Search<'a, S> {
    simd: S,
    table: &'a Table,
    plan: Plan,
    cuts: Cuts,
    iteration: &'a Iteration<'a>,
    /// About how many lookups are done, and how many there are.
    done: f64,
    total: f64,
    batch: f64,
}

impl<'a, S: Simd> Search<'a, S> {
    /// Looks for the solutions of some nodes, a tier at a time.
    pub fn run(
        simd: S,
        table: &'a Table,
        cuts: Cuts,
        iteration: &'a Iteration<'a>,
        tiers: Vec<Vec<Node>>,
    ) {
        let (plan, done, batch) = (table.plan(), 0.0, BATCHES[0]);
        let total = tiers.iter().flatten().map(|node| plan.size(node, 0)).sum();
        let mut search = Self { simd, table, plan, cuts, iteration, done, total, batch };
        tiers.into_iter().for_each(|tier| search.tier(tier));
    }

    fn size(&self, nodes: &[Node], reach: usize) -> f64 {
        nodes.iter().map(|node| self.plan.size(node, reach)).sum()
    }

    fn tier(&mut self, mut stack: Vec<Node>) {
        let plan = self.plan;
        let lookups = self.size(&stack, 0);
        let paying = WORTH_A_REACH.iter().filter(|&&least| lookups >= least).count();
        let spare = self.table.room.checked_sub(LINK_BYTES);
        let reach = self.cuts.reach.unwrap_or(if spare.is_some() { paying } else { paying.min(1) });
        let has_sheets = self.cuts.sheets && spare.is_some();
        let fitting = (spare.unwrap_or(self.table.room) / BYTES_A_FAN) as f64;
        let grain = (self.size(&stack, reach).min(BATCHES[0]) / 32.0).max(2e3);
        let (mut batch, mut fans) = (Vec::new(), 0.0);
        let mut backs = sheet::LENGTHS.map(|_| Vec::new()).collect::<Vec<_>>();
        stack.reverse();
        while !self.iteration.is_stopped()
            && let Some(node) = stack.pop()
        {
            let (excess, size) = (plan.excess(&node), plan.size(&node, reach));
            if node.stage == Stage::Quarters && has_sheets && sheet::LENGTHS.contains(&excess) {
                let nodes = &mut backs[excess - sheet::LENGTHS.start()];
                nodes.push(node);
                if nodes.len() == SHEET_NODES {
                    self.sweep_backs(&std::mem::take(nodes));
                }
            } else if size > grain {
                plan.split(self.simd, &node, |child| stack.push(child));
            } else {
                batch.push(node);
                fans += size;
                if fans >= self.batch.min(fitting).max(grain) {
                    self.sweep_fans(&std::mem::take(&mut batch), reach);
                    (fans, self.batch) = (0.0, BATCHES[1].min(1.5 * self.batch));
                }
            }
        }
        self.sweep_fans(&batch, reach);
        backs.iter().rev().for_each(|nodes| self.sweep_backs(nodes));
    }

    fn sweep_fans(&mut self, nodes: &[Node], reach: usize) {
        let Self { simd, table, iteration, .. } = *self;
        if nodes.is_empty() || iteration.is_stopped() {
            return;
        }
        let count = self.size(nodes, reach);
        let jobs = (count as usize / 2000).clamp(1, JOBS);
        let jobs: Vec<_> = nodes.chunks(nodes.len().div_ceil(jobs)).collect();
        let parts = iteration.map(&jobs, count, |nodes| fans::gather(simd, table, nodes, reach));
        let _ = iteration.tally().add(parts.iter().map(|part| part.1).sum(), 0);
        let weight = |length: usize| {
            let fans: usize = parts.iter().map(|part| part.0[length].len()).sum();
            fans as f64 * self.plan.metric.branching().powi(length as i32)
        };
        let weights: Vec<f64> = (0..=reach).map(weight).collect();
        let scale = self.size(nodes, 0) / weights.iter().sum::<f64>();
        for length in (0..=reach).rev() {
            if !iteration.is_stopped()
                && let Some(fans) =
                    Fans::new(simd, table, length, parts.iter().map(|part| &part.0[length]))
            {
                self.sweep(&fans, scale * weights[length]);
            }
        }
    }

    fn sweep_backs(&mut self, nodes: &[Node]) {
        if let Some(first) = nodes.first().filter(|_| !self.iteration.is_stopped()) {
            let length = self.plan.excess(first);
            let backs = Backs::new(self.simd, self.table, length, nodes, self.iteration);
            self.sweep(&backs, self.size(nodes, 0));
        }
    }

    fn sweep(&mut self, product: &impl Product, lookups: f64) {
        let classes = CLASSES.div_ceil((lookups as usize / 1000).clamp(1, JOBS));
        let job = |start: usize| start..CLASSES.min(start + classes);
        let jobs: Vec<Range<usize>> = (0..CLASSES).step_by(classes).map(job).collect();
        let [start, end] =
            [self.done, self.done + lookups].map(|done| (done / self.total).min(1.0));
        self.done += lookups;
        self.iteration.run_part(&jobs, lookups, start..end, |tally| {
            Sweeper::new(self.simd, self.table, product, tally)
        });
    }
}
