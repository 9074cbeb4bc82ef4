//! Choosing cosets greedily, by what each covers for the time that it takes.
//!
//! A coset's *impact* is the number of targets (see `targets`) in the ball that it would cover.
//! Measuring that takes a search of the ball, which is too slow to do for all 139 million classes. So
//! each round estimates every impact at once (see `path_sums`), measures only the most promising
//! cosets, and picks among those. Each pick makes the other candidates worse, and the round ends when
//! that has cost more than a new estimate would.
//!
//! A poor choice only makes the proof longer. No bound rests on it.

use std::collections::{BinaryHeap, HashSet};

use rayon::prelude::*;

use super::bounds::Bounds;
use super::coset_graph::{COLUMNS, Coset, CosetGraph, Entry, WIDEST_BY_PATHS};
use super::end_game::Threshold;
use super::path_sums::{PathSums, Row};
use super::targets::Targets;
use super::{Elimination, cost};
use crate::control::Control;
use crate::coord::h_cosets::{COUNT, ROWS};
use crate::cube::Cube;
use crate::error::Result;
use crate::platform::Buffer;

/// By radius, how many candidates a round measures. A small ball is quick to measure, and its proof needs
/// many cosets, so there a round picks thousands.
const CANDIDATES: [usize; WIDEST_BY_PATHS + 1] = [ROWS, ROWS, ROWS, 16_000, 2500, 600, 60];
/// By radius, how many cosets the later picks of a round may lose against its best. A new round takes as long as
/// solving a few. But small balls are solved on many cores, which must not wait.
const LOSSES: [f64; WIDEST_BY_PATHS + 1] = [6600.0, 6600.0, 6600.0, 1280.0, 25.0, 4.0, 4.0];
/// The price of a coset that has about the mean number of paths into H.
const LEAST_PRICE: u8 = 32;

pub struct Chooser<'a> {
    graph: &'a CosetGraph,
    claim: u8,
    bound: u8,
    /// The bounds, once all that is chosen is solved.
    pub known: Bounds<'a>,
    targets: Targets<'a>,
    threshold: Threshold<'a>,
    /// A coset whose bound proved false must not be chosen again.
    tried: HashSet<Entry>,
    chosen: Vec<Coset>,
    /// The path sums and the prices, once a round has needed them.
    estimates: Option<(PathSums<'a>, Buffer)>,
    control: &'a Control,
}

impl<'a> Chooser<'a> {
    /// `known` has the bounds up to the claim, given the cosets that are `tried`.
    pub fn new(
        graph: &'a CosetGraph,
        known: Bounds<'a>,
        tried: impl Iterator<Item = Coset>,
        claim: u8,
        elimination: Elimination,
        control: &'a Control,
    ) -> Result<Self> {
        let bound = cost::best_bound(claim).0;
        Ok(Self {
            graph,
            claim,
            bound,
            known,
            targets: Targets::new(graph, elimination.kept(graph), claim - bound)?,
            threshold: Threshold::new(graph, claim),
            tried: tried.map(|coset| graph.class(coset)).collect(),
            chosen: Vec::new(),
            estimates: None,
            control,
        })
    }

    /// The cosets of one more round. There are none once enough is covered.
    pub fn round(&mut self) -> Result<Vec<Coset>> {
        self.targets.update(&self.known, self.claim);
        if self.targets.total == 0 || self.threshold.is_reached(&self.known) {
            return Ok(Vec::new());
        }
        let (mut path_sums, prices) = match self.estimates.take() {
            Some(estimates) => estimates,
            None => {
                let mut path_sums = PathSums::new(self.graph)?;
                let prices = self.prices(&mut path_sums)?;
                (path_sums, prices)
            }
        };
        // In a wide ball most paths end where others do, so the sums over short paths estimate better.
        let length = if self.radius() > WIDEST_BY_PATHS { 3 } else { self.radius() };
        let impacts =
            path_sums.sums(length, |entry| self.targets.path_weight(entry), self.control)?;
        self.pick(&self.candidates(impacts, &prices))?;
        if self.chosen.is_empty() {
            // However poor the estimates, an uncovered coset covers itself.
            self.take(self.targets.first(), &[])?;
        }
        self.estimates = Some((path_sums, prices));
        Ok(std::mem::take(&mut self.chosen))
    }

    fn radius(&self) -> usize {
        (self.claim - self.bound).into()
    }

    /// The relative time to solve each coset. One with few short paths into H must be searched
    /// deeper. One with very many is slow too, since their ends fall in clumps. With wide balls a
    /// proof takes only a handful of cosets, which does not repay the estimate, so all get one price.
    fn prices(&self, path_sums: &mut PathSums<'_>) -> Result<Buffer> {
        // Shorter paths overrate a coset that has a few very short ones, and foretell its time less well.
        const LENGTH: usize = 19;
        let mut prices = Buffer::zeroed(COUNT)?;
        if self.radius() > WIDEST_BY_PATHS {
            prices.fill(LEAST_PRICE);
            return Ok(prices);
        }
        let h = self.graph.class(Coset::of(&Cube::SOLVED)) as usize;
        let paths = path_sums.sums(LENGTH, |entry| f32::from(entry == h), self.control)?;
        let mean = 18.0 * 15_f32.powi(LENGTH as i32 - 1) / 2_217_093_120.0;
        prices.par_iter_mut().zip(paths.as_flattened()).for_each(|(price, paths)| {
            let factor = (0.95 * mean / paths).powf(1.4).max((paths / mean / 1.6).sqrt());
            *price = (f32::from(LEAST_PRICE) * factor.max(1.0)) as u8;
        });
        Ok(prices)
    }

    /// The most promising cosets, at most one of a row, each with its price.
    fn candidates(&self, impacts: &[Row], prices: &[u8]) -> Vec<(Entry, u8)> {
        let best_of_row = |(row, impacts): (usize, &Row)| {
            let mut best = (0.0, 0);
            for (entry, impact) in (row * COLUMNS..).zip(impacts) {
                let worth = impact / f32::from(prices[entry]);
                if worth > best.0 {
                    // The paths from a symmetric coset reach each class once for each symmetry.
                    let (entry, coset) = (entry as Entry, self.graph.coset(entry as Entry));
                    let symmetries = self.graph.copies(coset).filter(|&at| at == entry).count();
                    let worth = worth / symmetries as f32;
                    if worth > best.0 && self.graph.is_class(entry) && !self.tried.contains(&entry)
                    {
                        best = (worth, entry);
                    }
                }
            }
            // The sums count paths, not classes, so they overrate a coset whose paths often meet. For a
            // small ball, the correction would cost as much as measuring it.
            let correction = || match self.radius() {
                ..=3 => 1.0,
                _ => self.graph.classes_per_path(self.graph.coset(best.1)).powi(3),
            };
            (best.0 > 0.0).then(|| (best.0 * correction(), best.1))
        };
        let mut best: Vec<(f32, Entry)> =
            impacts.par_iter().enumerate().filter_map(best_of_row).collect();
        best.sort_by(|a, b| b.0.total_cmp(&a.0));
        best.truncate(CANDIDATES.get(self.radius()).copied().unwrap_or(1));
        best.iter().map(|&(_, entry)| (entry, prices[entry as usize])).collect()
    }

    /// Measures the candidates, and takes the best one after another, until a new round would pay.
    fn pick(&mut self, candidates: &[(Entry, u8)]) -> Result<()> {
        // A lone candidate may have too wide a ball to list.
        if let [(only, _)] = *candidates {
            return self.take(only, &[]);
        }
        let (graph, control) = (self.graph, self.control);
        let within = |&(entry, _): &_| self.targets.within(graph.coset(entry), control);
        let mut lists = candidates.par_iter().map(within).collect::<Result<Vec<_>>>()?;
        lists.iter_mut().for_each(|list| self.targets.discount_repeats(list));
        // The greedy choice is lazy: only the top of the heap is weighed again. A worth is a share of
        // the targets that are left, so one pick changes it little, and the heap stays nearly right.
        let worth = |targets: &Targets<'_>, at: usize| {
            let share = targets.count(&lists[at]) as f64 / targets.total.max(1) as f64;
            (1e15 * share / f64::from(candidates[at].1)) as u64
        };
        let worths = (0..lists.len()).into_par_iter().map(|at| (worth(&self.targets, at), at));
        let (mut heap, mut best, mut lost) = (worths.collect::<BinaryHeap<_>>(), 0, 0.0);
        while let Some((_, at)) = heap.pop() {
            let fresh = worth(&self.targets, at);
            if heap.peek().is_some_and(|&(next, _)| fresh < next) {
                heap.push((fresh, at));
                continue;
            }
            best = fresh.max(best);
            lost += 1.0 - fresh as f64 / best as f64;
            if fresh == 0 || lost > LOSSES[self.radius()] || self.threshold.is_reached(&self.known)
            {
                break;
            }
            self.take(candidates[at].0, &lists[at])?;
        }
        Ok(())
    }

    fn take(&mut self, class: Entry, within: &[Entry]) -> Result<()> {
        let coset = self.graph.coset(class);
        self.known.lower(coset, self.bound, self.control)?;
        self.targets.remove(within);
        self.tried.insert(class);
        self.chosen.push(coset);
        Ok(())
    }
}
