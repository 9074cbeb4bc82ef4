//! A node: the set of solutions that share some moves at each end. `plan.rs` says which are needed.
//!
//! A node stands for the solutions `prefix · middle · open half turns · suffix`, where the prefix and
//! the suffix are known. Splitting it spells out one more move at one end, until the middle fits the
//! radius of the table and the node can be looked up.

use std::ops::ControlFlow;

use crate::cube::{Cube, Face, Metric, Move, MoveSet, Sequence};
use crate::simd::{Simd, bits};

/// Which end of the solution is being spelled out, and which cases the node still covers.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// The suffix: it goes on with quarter turns, and meets a half turn while excess moves are left for
    /// a prefix.
    Suffix,
    /// The suffix: it goes on with quarter turns for so long that there is no prefix.
    Quarters,
    /// The suffix: it goes on with any moves until a run of half turns. This covers only the solutions that have one.
    Guess,
    /// The prefix. The suffix is complete.
    Prefix,
}

/// A set of solutions that share some moves at each end.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Node {
    /// `suffix · C · prefix`, without the half turns that are left open.
    pub cube: Cube,
    /// The moves spelled out, five bits each with the latest lowest: the suffix, then the prefix.
    trail: u128,
    /// The moves that may come next at the end being read.
    pub turns: MoveSet,
    /// How many moves are spelled out, and how many of those are in the suffix.
    made: u8,
    pub suffix: u8,
    /// The length of the moves that are neither spelled out nor left open.
    pub togo: u8,
    pub stage: Stage,
    /// Whether the quarter turns that the suffix can start with stand for both of their directions.
    paired: bool,
    /// Whether that goes for the [partner](Self::partner) of the first turn too.
    pub pairs_partner: bool,
    /// How many half turns just before the suffix are left open.
    pub halves: u8,
    /// Whether a prefix with two half turns running is left out, because other nodes cover its solutions.
    pub skips_runs: bool,
    /// Whether C is the inverse of the cube to solve.
    inverted: bool,
}

impl Node {
    pub fn root(cube: Cube, depth: usize, inverted: bool) -> Self {
        let (turns, togo, stage) = (MoveSet::ALL, depth as u8, Stage::Suffix);
        Self {
            cube,
            trail: 0,
            turns,
            made: 0,
            suffix: 0,
            togo,
            stage,
            paired: false,
            pairs_partner: true,
            halves: 0,
            skips_runs: false,
            inverted,
        }
    }

    #[inline(always)]
    fn turn(&self, ago: u8) -> Move {
        Move::from_index((self.trail >> (5 * u32::from(ago))) as usize % 32)
    }

    #[inline(always)]
    fn extended(&self, cube: Cube, turn: Move, turns: MoveSet, length: usize) -> Self {
        let (trail, made) = (self.trail << 5 | turn.index() as u128, self.made + 1);
        Self { cube, trail, turns, made, togo: self.togo - length as u8, ..*self }
    }

    /// With one more move at the start of the suffix.
    #[inline(always)]
    pub fn before<S: Simd>(&self, simd: S, metric: Metric, turn: Move) -> Self {
        let cube = simd.times(turn.cube(), &self.cube);
        let (face, is_half) = (turn.face(), turn.quarters() == 2);
        let opposite = MoveSet::face(face.opposite());
        let turns = match is_half {
            true => MoveSet::after(turn).without(opposite.and(MoveSet::QUARTER_TURNS)),
            false => MoveSet(MoveSet::after(turn).0 | opposite.and(MoveSet::HALF_TURNS).0),
        };
        let length = if is_half { metric.half_turn() } else { 1 };
        Self { suffix: self.suffix + 1, ..self.extended(cube, turn, turns, length) }
    }

    /// With one more move at the end of the prefix.
    #[inline(always)]
    pub fn then<S: Simd>(&self, simd: S, metric: Metric, turn: Move) -> Self {
        let cube = simd.times(&self.cube, turn.cube());
        let repeats = self.made > self.suffix && self.trail as usize % 32 == turn.index();
        self.extended(cube, turn, metric.after(turn, repeats), 1)
    }

    /// Whether the prefix, of at least one move, can be spelled so that it ends with a half turn.
    #[inline(always)]
    pub fn ends_with_half(&self) -> bool {
        let [last, before] = [self.turn(0), self.turn(1)];
        let commute = self.made > self.suffix + 1 && before.face() == last.face().opposite();
        last.quarters() == 2 || commute && before.quarters() == 2
    }

    /// The second move of the suffix, if it is a quarter turn that commutes with the first and is paired with it.
    #[inline(always)]
    pub fn partner(&self) -> Option<Move> {
        let [first, second] = [0, 1].map(|at| self.turn(self.made - self.suffix + at));
        let commutes = self.suffix > 1 && second.face() == first.face().opposite();
        (self.pairs_partner && commutes && second.quarters() != 2).then_some(second)
    }

    /// With the suffix closed after so many open half turns.
    #[inline(always)]
    pub fn closed(&self, metric: Metric, paired: bool, halves: u8) -> Self {
        let togo = self.togo - halves * metric.half_turn() as u8;
        Self { turns: metric.moves(), togo, stage: Stage::Prefix, paired, halves, ..*self }
    }

    #[inline(always)]
    pub fn at(self, stage: Stage) -> Self {
        Self { stage, ..self }
    }

    /// As a guess that a run of so many half turns comes before long.
    pub fn guessing(self, halves: u8) -> Self {
        Self { stage: Stage::Guess, halves, ..self }
    }

    /// The moves of the suffix, from the end of the solution inwards.
    pub fn suffix_moves(&self) -> impl Iterator<Item = Move> {
        (self.made - self.suffix..self.made).rev().map(|ago| self.turn(ago))
    }

    /// With one more half turn left open, and so for longer solutions. None if that is more than can be filled in.
    pub fn with_another_half(&self) -> Option<Self> {
        (usize::from(self.halves) < MOST_HALVES)
            .then_some(Self { halves: self.halves + 1, ..*self })
    }

    /// With one of its open half turns counted as a move of the middle. This is for the half-turn
    /// metric only.
    pub fn with_longer_middle(self) -> Self {
        Self { halves: self.halves - 1, togo: self.togo + 1, ..self }
    }

    /// Gives `visit` each way to fill in what the node leaves open, with the inverse of its cube.
    pub fn fillings(
        &self,
        simd: impl Simd,
        visit: &mut impl FnMut(Filling, Cube) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let filling =
            Filling { node: *self, reversed: 0, halves: [Face::U; MOST_HALVES], count: 0 };
        let inverse = self.cube.inverse();
        if !self.paired {
            return filling.complete(simd, inverse, MoveSet::ALL, visit);
        }
        let face = self.turn(self.made - self.suffix).face();
        let turns = MoveSet::ALL.without(MoveSet::face(face));
        let halves = [face, face.opposite()].map(|face| Move::new(face, 2).cube());
        let ways = if self.partner().is_some() { 4 } else { 2 };
        for reversed in 0..ways {
            let cube = simd.enable(
                #[inline(always)]
                || bits(reversed).fold(inverse, |cube, at| simd.times(&cube, halves[at])),
            );
            Filling { reversed, ..filling }.complete(simd, cube, turns, visit)?;
        }
        ControlFlow::Continue(())
    }
}

const MOST_HALVES: usize = 3;

/// A node with a choice for all that it left open.
#[derive(Clone, Copy)]
pub struct Filling {
    node: Node,
    /// A bit for each paired move of the suffix, which tells whether it turns the other way.
    reversed: u64,
    halves: [Face; MOST_HALVES],
    count: u8,
}

impl Filling {
    fn complete(
        self,
        simd: impl Simd,
        inverse: Cube,
        turns: MoveSet,
        visit: &mut impl FnMut(Self, Cube) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        if self.count == self.node.halves {
            return visit(self, inverse);
        }
        simd.enable(
            #[inline(always)]
            || {
                for turn in turns.and(MoveSet::HALF_TURNS) {
                    let mut longer = self;
                    longer.count += 1;
                    longer.halves[usize::from(self.count)] = turn.face();
                    longer.complete(
                        simd,
                        simd.times(&inverse, turn.cube()),
                        MoveSet::after(turn),
                        visit,
                    )?;
                }
                ControlFlow::Continue(())
            },
        )
    }

    /// The whole solution, given the moves that solve the inverse of the filled cube.
    pub fn solution(&self, inverse_middle: &[Move]) -> Sequence {
        let Node { made, suffix, inverted, .. } = self.node;
        let prefix = (0..made - suffix).rev().map(|ago| self.node.turn(ago));
        let middle = inverse_middle.iter().rev().map(|turn| turn.inverse());
        let halves = self.halves[..self.count.into()].iter().rev().map(|&face| Move::new(face, 2));
        let suffix = (0..suffix).map(|at| match self.node.turn(made - suffix + at) {
            paired if self.reversed >> at & 1 == 1 => paired.inverse(),
            turn => turn,
        });
        let solution: Sequence = prefix.chain(middle).chain(halves).chain(suffix).collect();
        if inverted { solution.inverse() } else { solution }
    }
}
