//! Where the trees of phase one start.
//!
//! Neither pre-moves nor the steps beyond the table's radius can be pruned, and few of the positions that they
//! make are within that radius. A tree would find so few in a batch that their reads could not overlap. So they
//! are all made here, sifted by the table some hundreds at a time, and only those that pass become roots.

use std::ops::ControlFlow::{self, Continue};

use super::phase_one_table::PhaseOnePruner;
use super::steps::{NO_STEP, StepTables};
use crate::cube::{AxisMove, Cube};
use crate::search::depth_first::Pruner;
use crate::search::step_set::{StepSet, Steps};
use crate::simd::{Simd, bits};

/// A [`Path`] holds so many steps.
pub const LONGEST_PATH: usize = 9;
const SIFTED_AT_ONCE: usize = 192;

/// Some steps, six bits each, with the last lowest and [`NO_STEP`] above the first.
#[derive(Clone, Copy)]
pub struct Path(u64);

impl Path {
    const EMPTY: Self = Self(NO_STEP as u64);

    #[inline(always)]
    pub fn last(self) -> usize {
        self.0 as usize % 64
    }

    #[inline(always)]
    fn then(self, step: usize) -> Self {
        Self(self.0 << 6 | step as u64)
    }

    pub fn with_last(self, step: usize) -> Self {
        Self(self.0 >> 6).then(step)
    }

    /// Its moves, from the last to the first.
    pub fn moves_back(self, step_tables: &StepTables) -> impl Iterator<Item = AxisMove> {
        let steps = (0..).map(move |at| (self.0 >> (6 * at)) as usize % 64);
        steps.take_while(|&step| step != NO_STEP).map(|step| step_tables.moves[step])
    }
}

#[derive(Clone, Copy)]
pub struct Root {
    /// The pre-moves undo this path, which ends as one into H does.
    pub before: Path,
    /// The twins of its last step. They change no path into H, so one root serves them all.
    pub twins: u64,
    /// The first steps of phase one.
    pub first: Path,
}

/// What takes the roots.
pub trait RootSink {
    /// Hears how many positions are about to be sifted.
    fn count_sifted(&mut self, count: usize) -> ControlFlow<()>;

    fn add_root(&mut self, cube: &Cube, root: Root) -> ControlFlow<()>;
}

pub struct Roots<'a, S, P> {
    pub simd: S,
    pub step_tables: &'a StepTables,
    /// For the steps that remain after a root.
    pub pruner: PhaseOnePruner<'a>,
    /// How many steps of phase one come before a root.
    pub first_steps: usize,
    pub sink: &'a mut P,
    pub waiting: Vec<(Cube, Root, u64)>,
}

impl<S: Simd, P: RootSink> Roots<'_, S, P> {
    /// Gives the sink every root of a cube with so many pre-moves. The outermost step is among `openings`.
    pub fn make(mut self, cube: &Cube, pre_moves: usize, openings: Steps) -> ControlFlow<()> {
        let none = Root { before: Path::EMPTY, twins: 1 << NO_STEP, first: Path::EMPTY };
        match (pre_moves, self.first_steps) {
            // Nothing is beyond the table, and the goal itself is in no table.
            (0, 0) => return self.sink.add_root(cube, none),
            (0, togo) => self.add_steps(cube, none, togo, openings)?,
            (togo, _) => self.add_pre_moves(cube, none, togo, openings)?,
        }
        self.sift()
    }

    fn add_pre_moves(
        &mut self,
        cube: &Cube,
        root: Root,
        togo: usize,
        allowed: Steps,
    ) -> ControlFlow<()> {
        let (simd, step_tables, last) = (self.simd, self.step_tables, root.before.last());
        let steps = if togo > 1 { step_tables.followers[last] } else { step_tables.endings[last] };
        simd.enable(
            #[inline(always)]
            || {
                for step in bits(steps.and(allowed).0) {
                    let cube = simd.times(&step_tables.inverses[step], cube);
                    let twins = step_tables.twins[step].and(step_tables.last_followers[last]).0;
                    let root = Root { before: root.before.then(step), twins, ..root };
                    match (togo, self.first_steps) {
                        (1, 0) => self.add(cube, root)?,
                        (1, togo) => self.add_steps(&cube, root, togo, Steps::ALL)?,
                        _ => self.add_pre_moves(&cube, root, togo - 1, Steps::ALL)?,
                    }
                }
                Continue(())
            },
        )
    }

    fn add_steps(
        &mut self,
        cube: &Cube,
        root: Root,
        togo: usize,
        allowed: Steps,
    ) -> ControlFlow<()> {
        let (simd, step_tables) = (self.simd, self.step_tables);
        simd.enable(
            #[inline(always)]
            || {
                for step in bits(step_tables.followers[root.first.last()].and(allowed).0) {
                    let cube = simd.times(cube, &step_tables.cubes[step]);
                    let root = Root { first: root.first.then(step), ..root };
                    match togo {
                        1 => self.add(cube, root)?,
                        _ => self.add_steps(&cube, root, togo - 1, Steps::ALL)?,
                    }
                }
                Continue(())
            },
        )
    }

    #[inline(always)]
    fn add(&mut self, cube: Cube, root: Root) -> ControlFlow<()> {
        let coordinates = self.pruner.coordinates(self.simd, self.simd.load(&cube));
        self.waiting.push((cube, root, coordinates));
        if self.waiting.len() < SIFTED_AT_ONCE { Continue(()) } else { self.sift() }
    }

    #[inline(never)]
    fn sift(&mut self) -> ControlFlow<()> {
        let Self { simd, pruner, ref mut sink, ref mut waiting, .. } = *self;
        sink.count_sifted(waiting.len())?;
        simd.enable(
            #[inline(always)]
            || {
                for (cube, _, probe) in waiting.iter_mut() {
                    *probe = pruner.probe(simd, cube, *probe);
                }
                waiting.iter().for_each(|&(.., probe)| pruner.fetch(probe));
                for (cube, root, probe) in waiting.iter() {
                    if pruner.moves(simd, cube, *probe) != Steps::NONE {
                        sink.add_root(cube, *root)?;
                    }
                }
                waiting.clear();
                Continue(())
            },
        )
    }
}
