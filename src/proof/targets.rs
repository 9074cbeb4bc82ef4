//! What a plan still has to cover: each uncovered coset that the elimination keeps is a *target*.

use rayon::prelude::*;

use super::bounds::Bounds;
use super::coset_graph::{Coset, CosetGraph, Entry};
use super::cost;
use crate::control::Control;
use crate::coord::h_cosets::COUNT;
use crate::error::Result;
use crate::platform::Buffer;
use crate::pruning::bloom::hash;
use crate::simd::prefetch;

/// The targets in a ball are counted in a sample of about so many, which is right to within 1%.
const SAMPLE: u64 = 20_000;

pub struct Targets<'a> {
    graph: &'a CosetGraph,
    kept: Vec<bool>,
    /// By entry, 0 if it is no target. Else the most paths from one coset that were seen to reach it, or 1.
    repeats: Buffer,
    /// How many entries are targets. It is exact after an update.
    pub total: u64,
    /// One class in so many is in the sample.
    sample_one_in: u64,
    radius: u8,
}

impl<'a> Targets<'a> {
    /// `kept` is by slice and flip.
    pub fn new(graph: &'a CosetGraph, kept: Vec<bool>, radius: u8) -> Result<Self> {
        let mut repeats = Buffer::zeroed(COUNT)?;
        repeats.fill(1);
        Ok(Self { graph, kept, repeats, total: 0, sample_one_in: 1, radius })
    }

    /// Drops the targets that the `known` bounds cover.
    pub fn update(&mut self, known: &Bounds<'_>, claim: u8) {
        let states = self.kept.len();
        let twists = self.repeats.par_chunks_mut(states).zip(known.bounds.par_chunks(states));
        let totals = twists.map(|(repeats, bounds)| {
            for ((repeats, &bound), &kept) in repeats.iter_mut().zip(bounds).zip(&self.kept) {
                *repeats = if kept & (bound > claim) { *repeats } else { 0 };
            }
            repeats.iter().filter(|&&repeats| repeats > 0).count() as u64
        });
        self.total = totals.sum();
        self.sample_one_in = (cost::ball(self.radius) * self.total / COUNT as u64 / SAMPLE).max(1);
    }

    /// Some target, unless the total is 0.
    pub fn first(&self) -> Entry {
        self.repeats.iter().position(|&repeats| repeats > 0).unwrap_or(0) as Entry
    }

    /// The weight to give to each path that ends at an entry.
    #[inline]
    pub fn path_weight(&self, entry: usize) -> f32 {
        let repeats = f32::from(self.repeats[entry]);
        repeats.min(1.0) / repeats.max(1.0)
    }

    /// Notes the classes that many paths from one coset reached. The path sums count such a class
    /// once for each path, so without a discount it would dominate every estimate. Then it removes
    /// the duplicates from `classes`.
    pub fn discount_repeats(&mut self, classes: &mut Vec<Entry>) {
        for repeats in classes.chunk_by(|a, b| a == b).filter(|repeats| repeats.len() > 2) {
            let count = u8::try_from(repeats.len()).unwrap_or(u8::MAX);
            if count > self.repeats[repeats[0] as usize] {
                let copies = self.graph.copies(self.graph.coset(repeats[0]));
                copies.for_each(|entry| self.repeats[entry as usize] = count);
            }
        }
        classes.dedup();
    }

    /// The classes of the sample that are targets, in order, once for each path that reaches them in
    /// the ball around a coset.
    pub fn within(&self, centre: Coset, control: &Control) -> Result<Vec<Entry>> {
        let (mut classes, mut sampled) = (Vec::new(), Vec::<Entry>::new());
        let highest_hash = u64::MAX / self.sample_one_in;
        self.graph.ball(centre, self.radius.into(), control, |entries, _| {
            sampled.clear();
            sampled.extend(entries.iter().filter(|&&entry| hash(entry.into()) <= highest_hash));
            sampled.iter().for_each(|&entry| prefetch(&self.repeats, entry as usize));
            classes.extend(sampled.iter().filter(|&&entry| self.repeats[entry as usize] > 0));
        })?;
        classes.retain(|&entry| self.graph.is_class(entry));
        classes.sort_unstable();
        classes.shrink_to_fit();
        Ok(classes)
    }

    /// About how many targets these classes of the sample stand for.
    pub fn count(&self, classes: &[Entry]) -> u64 {
        let targets = classes.iter().filter(|&&class| self.repeats[class as usize] > 0);
        self.sample_one_in * targets.count() as u64
    }

    /// Drops these classes of the sample, which are now covered.
    pub fn remove(&mut self, classes: &[Entry]) {
        self.total = self.total.saturating_sub(self.count(classes));
        classes.iter().for_each(|&class| self.repeats[class as usize] = 0);
    }
}
