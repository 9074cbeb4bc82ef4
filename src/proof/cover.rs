//! The cosets that would prove 20, by number.
//!
//! A bound of 20 covers no other coset, so a proof must solve a whole set that holds one of the six views
//! of every position. It takes every twist of the classes of `edge_cover`, up to symmetry. Nothing is
//! chosen during such a run, and a job is a number.

use std::collections::HashMap;
use std::fmt;
use std::ops::Range;

use super::coset_graph::{Coset, CosetGraph};
use super::edge_classes::EdgeClasses;
use super::edge_cover;
use super::{Certificate, Job};
use crate::control::{Control, Event};
use crate::coord::h_cosets::COUNT;
use crate::coord::{Coordinate, Flip, Twist};
use crate::cube::{Cube, GODS_NUMBER, Symmetry};
use crate::error::Result;
use crate::platform::Buffer;
use crate::pruning::exact;
use crate::simd::bits;
use crate::solve::Solver;

pub const BOUND: u8 = GODS_NUMBER as u8;
/// Jobs go through the cosets in steps of so many, so that all long ranges take about the same time. It
/// is a prime, and larger than any cover, so every coset is met once.
const STEP: u64 = 2_654_435_761;

/// The cosets whose bounds of 20 would prove that 20 moves suffice. Every machine finds the same ones, and
/// gives them the same numbers.
pub struct Cover {
    graph: CosetGraph,
    from_h: Buffer,
    /// For each class of edges: how many cosets come before its own, its state, and its symmetries.
    classes: Vec<(u64, usize, u16)>,
    /// For each such set of symmetries, the twists that are the least of their images.
    twists: HashMap<u16, Vec<u16>>,
    cosets: u64,
}

pub fn least_twists(symmetries: u16) -> Vec<u16> {
    let is_least = |&twist: &u16| {
        let image = |at| Symmetry::from_index(at).cube(&Twist::example(twist.into()));
        bits(symmetries.into()).all(|at| Coset::of(&image(at)).twist >= twist)
    };
    (0..Twist::COUNT as u16).filter(is_least).collect()
}

impl Cover {
    /// Finds the cover, which takes some seconds.
    pub fn new(solver: &Solver, control: &Control) -> Result<Self> {
        let runtime = &solver.runtime;
        runtime.check_room(exact::memory(COUNT as u64) + (64 << 20), "the cover for 20")?;
        control.report(Event::Proving { stage: "finding the cover", share: 0.0 });
        let graph = CosetGraph::new(runtime.simd);
        let edges = || {
            let edges = EdgeClasses::new(&graph);
            (edge_cover::of_six_views(&edges), edges.representatives)
        };
        let ((kept, representatives), from_h) =
            runtime.in_parallel(|| Ok(rayon::join(edges, || graph.distances_from_h(control))))?;
        let (mut classes, mut twists, mut cosets) = (Vec::new(), HashMap::new(), 0);
        for ((state, symmetries), _) in representatives.into_iter().zip(kept).filter(|it| it.1) {
            classes.push((cosets, state, symmetries));
            cosets +=
                twists.entry(symmetries).or_insert_with(|| least_twists(symmetries)).len() as u64;
        }
        Ok(Self { from_h: from_h?, graph, classes, twists, cosets })
    }

    /// How many cosets it has. They are numbered from 0.
    pub fn cosets(&self) -> u64 {
        self.cosets
    }

    /// How many of the 64,430 classes of edges they fill.
    pub fn classes(&self) -> usize {
        self.classes.len()
    }

    /// The jobs of these numbers, as far as there are any.
    pub fn jobs(&self, numbers: Range<u64>) -> impl Iterator<Item = Job> {
        (numbers.start..numbers.end.min(self.cosets)).map(|number| self.job(self.coset(number)))
    }

    /// A position whose edges are in none of its classes in any of the six views, by the independent
    /// checker. There should be none.
    pub fn uncovered(&self, solver: &Solver, control: &Control) -> Result<Option<Cube>> {
        self.one_of_each_class().uncovered_by_edges(solver, control)
    }

    pub(super) fn one_of_each_class(&self) -> Certificate {
        let job = |&(first, ..): &(u64, _, _)| self.job(self.in_order(first));
        Certificate::new(BOUND, self.classes.iter().map(job), None)
    }

    pub(super) fn coset(&self, number: u64) -> Coset {
        self.in_order(number * STEP % self.cosets)
    }

    pub(super) fn job(&self, coset: Coset) -> Job {
        Job { bound: BOUND, moves: self.graph.path_to(&self.from_h, coset) }
    }

    fn in_order(&self, place: u64) -> Coset {
        let class = self.classes.partition_point(|class| class.0 <= place) - 1;
        let (first, state, symmetries) = self.classes[class];
        let twist = self.twists[&symmetries][(place - first) as usize];
        Coset { twist, slice: (state / Flip::COUNT) as u16, flip: (state % Flip::COUNT) as u16 }
    }
}

impl fmt::Debug for Cover {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cover").field("cosets", &self.cosets).finish_non_exhaustive()
    }
}
