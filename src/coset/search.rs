//! The phase-one search: every path of one length from the coset into H.
//!
//! It is a depth-first search, in which the phase-one pruning table says which moves can still reach
//! H in time. The last seven moves come from the table of `long_endings`, and a symmetric coset searches
//! only some of its `subtrees`.
//!
//! A path may enter H and leave it again. One that ends with a move of H is left out: without that
//! move it is a path into H of the depth before, so the prepass has already set its bit.

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::Mutex;

use super::context::{Context, SearchTables};
use super::layout::BitIndex;
use super::subtrees::{self, CosetSymmetry, Subtree};
use crate::control::Event;
use crate::coord::h_cosets::HCosets;
use crate::cube::{Cube, Move, MoveSet};
use crate::error::Result;
use crate::search::depth_first::{Followers, Leaves, Pruner, Tree, Visitor, WIDEST};
use crate::search::queue::{self, Threads};
use crate::simd::Simd;
use crate::solve::two_phase::long_endings::{EndingLookup, LENGTH};
use crate::solve::two_phase::{FOLLOWERS, LAST_MOVES, PhaseOneTable};

/// A partial search stops only after a whole round of subtrees, so that its result does not depend on
/// the threads. A round has this many subtrees, and one more for every eight that are done.
const FIRST_ROUND: usize = 32;
const LARGEST_ROUND: usize = 450;
/// The positions that are numbered and recorded together.
const BURST: usize = 128;

/// Where one thread records the positions that it reaches.
pub trait Sink: Send {
    fn add(&mut self, indexes: &[BitIndex]);

    /// Moves the positions that it may lack to the front, with their numbers, and returns how many they are.
    fn keep_new(&self, cubes: &mut [Cube], _indexes: &mut [BitIndex]) -> usize {
        cubes.len()
    }
}

/// Records the ends of the paths of `depth` moves, with a sink for each thread. It stops early once
/// there are `enough` paths. It returns how many it made, and whether it tried them all.
pub fn search<S: Simd, K: Sink>(
    simd: S,
    context: &Context<'_>,
    (depth, enough): (usize, u64),
    sinks: &mut [K],
) -> Result<(u64, bool)> {
    let Some(tables) = context.tables.filter(|_| enough > 0) else { return Ok((0, false)) };
    let symmetries =
        if context.options.symmetry { subtrees::symmetries(context.coset) } else { Vec::new() };
    // Each axis of a subtree's start takes up to two moves. At least one move must remain for the
    // tree, since an ending is joined to the tree's last move.
    let axes = (depth.saturating_sub(LENGTH + 1) / 2).min(3);
    let subtrees = subtrees::subtrees(context.coset, depth, axes, &symmetries);
    let ending = if context.options.cuts && depth > LENGTH { LENGTH } else { 0 };
    let worker = |sink| {
        let found = Box::new([Cube::SOLVED; BURST]);
        let symmetries = &symmetries[..];
        let searcher = Searcher {
            simd,
            context,
            tables,
            symmetries,
            ending,
            sink,
            found,
            len: 0,
            lookup: EndingLookup::default(),
            paths: 0,
        };
        (searcher, Tree::new())
    };
    let mut workers: Vec<_> = sinks.iter_mut().map(worker).collect();
    let (mut done, mut paths) = (0, 0);
    while done < subtrees.len() && paths * (1 + symmetries.len() as u64) < enough {
        context
            .control
            .report(Event::Searching { depth, share: done as f64 / subtrees.len() as f64 });
        let size = (FIRST_ROUND + done / 8).min(LARGEST_ROUND).min(subtrees.len() - done);
        let round = &subtrees[done..][..size];
        let (threads, free) = (Threads::up_to(workers.len()), Mutex::new(workers.iter_mut()));
        queue::run(threads, round, |mut jobs| {
            let (searcher, tree) =
                free.lock().expect("no panic").next().expect("one for each thread");
            let _ = jobs.try_for_each(|(_, subtree)| searcher.run(subtree, tree));
        });
        context.control.check()?;
        (done, paths) = (done + size, workers.iter().map(|(searcher, _)| searcher.paths).sum());
    }
    Ok((paths, done == subtrees.len()))
}

struct Searcher<'a, S, K> {
    simd: S,
    context: &'a Context<'a>,
    tables: SearchTables<'a>,
    symmetries: &'a [CosetSymmetry],
    /// How many of a path's moves come from the table of endings.
    ending: usize,
    sink: &'a mut K,
    /// The first `len` are positions of H, with any orientations, that are not yet recorded.
    found: Box<[Cube; BURST]>,
    len: usize,
    lookup: EndingLookup,
    paths: u64,
}

impl<S: Simd, K: Sink> Searcher<'_, S, K> {
    fn run(&mut self, subtree: &Subtree, tree: &mut Tree) -> ControlFlow<()> {
        tree.reset(subtree.togo - self.ending, subtree.first_moves, WIDEST);
        tree.add_root(subtree.cube);
        tree.search_roots(self.simd, self)?;
        self.record();
        Continue(())
    }

    /// Records the positions found, and their images under the coset's symmetries.
    #[inline(never)]
    fn record(&mut self) {
        let (simd, layout) = (self.simd, self.context.layout);
        let Self { sink, found, symmetries, .. } = self;
        let found = &mut found[..std::mem::take(&mut self.len)];
        self.paths += found.len() as u64;
        simd.enable(
            #[inline(always)]
            || {
                let mut indexes = [BitIndex { page: 0, bit: 0 }; BURST];
                let indexes = layout.indexes_of(simd, found, &mut indexes);
                // A position is only ever recorded with all its images, and the prepass keeps that so. Near H
                // most paths end at an old position, and one read then saves up to sixteen writes.
                let new = match symmetries.is_empty() {
                    true => found.len(),
                    false => sink.keep_new(found, indexes),
                };
                let (found, indexes) = (&found[..new], &mut indexes[..new]);
                sink.add(indexes);
                for CosetSymmetry { left, right, .. } in *symmetries {
                    for (index, cube) in indexes.iter_mut().zip(found) {
                        let relabelled = simd.shuffle(simd.load(left), simd.load(cube));
                        *index = layout.index_of(simd, simd.shuffle(relabelled, simd.load(right)));
                    }
                    sink.add(indexes);
                }
            },
        );
    }

    /// Makes room for so many more positions in `found`, and returns it.
    #[inline(always)]
    fn room<const N: usize>(&mut self) -> &mut [Cube; N] {
        if self.len + N > BURST {
            self.record();
        }
        self.len += N;
        self.found[..self.len].last_chunk_mut().expect("just added")
    }

    /// Follows each leaf by each of its endings.
    #[inline(always)]
    fn end(&mut self, leaves: Leaves<'_>) {
        let (simd, turns) = (self.simd, Move::cubes_or_solved());
        let mut lookup = std::mem::take(&mut self.lookup);
        lookup.for_each_end(
            simd,
            self.tables.endings,
            leaves,
            #[inline(always)]
            |_, end, twin| {
                let twin = simd.shuffle(end, simd.load(&turns[usize::from(twin) % 32]));
                *self.room() = [simd.store(end), simd.store(twin)];
            },
        );
        self.lookup = lookup;
    }
}

impl<'a, S: Simd, K: Sink> Visitor<S> for Searcher<'a, S, K> {
    type Pruner = PhaseOnePruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (PhaseOnePruner<'a>, &'static Followers) {
        let (SearchTables { cosets, phase_one, .. }, togo) = (self.tables, togo + self.ending);
        let followers =
            if togo == 1 && self.context.options.cuts { &LAST_MOVES } else { &FOLLOWERS };
        (PhaseOnePruner { cosets, phase_one, togo }, followers)
    }

    #[inline(always)]
    fn count(&mut self, _: usize) -> ControlFlow<()> {
        if self.context.control.is_cancelled() { Break(()) } else { Continue(()) }
    }

    #[inline(always)]
    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        match self.ending {
            0 => {
                for cube in leaves.cubes().iter().filter(|cube| subtrees::is_in_h(cube)) {
                    *self.room() = [*cube];
                }
            }
            _ => self.end(leaves),
        }
        Continue(())
    }
}

/// Keeps the moves after which H is within the moves that are left.
#[derive(Clone, Copy)]
pub struct PhaseOnePruner<'a> {
    cosets: &'a HCosets,
    phase_one: PhaseOneTable<'a>,
    togo: usize,
}

impl Pruner for PhaseOnePruner<'_> {
    #[inline(always)]
    fn coordinates<S: Simd>(self, simd: S, cube: S::Vector) -> u64 {
        HCosets::coordinates(simd, cube)
    }

    #[inline(always)]
    fn probe<S: Simd>(self, _: S, _: &Cube, coordinates: u64) -> u64 {
        PhaseOneTable::probe(self.cosets.reduce(coordinates))
    }

    #[inline(always)]
    fn fetch(self, probe: u64) {
        self.phase_one.fetch(probe);
    }

    #[inline(always)]
    fn moves<S: Simd>(self, _: S, _: &Cube, probe: u64) -> MoveSet {
        self.phase_one.moves(probe, self.togo)
    }
}
