//! Which lookups cover every solution of one length, and why.
//!
//! Write a solution of the cube C as `front · middle · back`, with a middle no longer than the
//! table's radius. Then `back · C · front` is solved by the middle, so its coset is within the
//! radius. A plain search takes an empty back, and looks up every front.
//!
//! But the lookup ignores any factor from K on the left, and K holds the half turns. So if the back
//! starts with half turns, one lookup serves whichever they are; and if a quarter turn comes next,
//! it serves both directions, since they differ by a half turn. The plan therefore reads the
//! solution from its end. While it meets quarter turns it spells them out. At the first half turn it
//! stops, and spells out the front instead. Every solution falls in one of these cases, and
//! together they take a seventh of the lookups of the plain search.
//!
//! Commuting moves need one order only. In the back, read from the end, a quarter turn comes before
//! the half turn of the opposite face, so that K absorbs the half turn; equal kinds keep the usual
//! order. The middle is never empty, so the front and the back never share a commuting pair.

use std::collections::HashSet;
use std::ops::ControlFlow;

use crate::cube::simd::Simd;
use crate::cube::{Cube, Face, Metric, Move, MoveSet, Sequence, Symmetry};

/// The savings of the plan. Tests switch each off, and must find the same solutions.
#[derive(Clone, Copy)]
pub struct Cuts {
    /// Read the solution from its end first.
    pub back: bool,
    /// Try one of each set of endings that the position's own symmetries make alike.
    pub symmetry: bool,
    /// Look first where solutions are cheapest to find.
    pub guesses: bool,
}

impl Cuts {
    pub const ALL: Self = Self { back: true, symmetry: true, guesses: true };
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// Its next move from the end is a quarter turn.
    Back,
    /// Any move may come next from the end, until a run of half turns. It covers only some solutions.
    Guess,
    Front,
}

/// A set of solutions that share some moves at each end.
#[derive(Clone, Copy)]
pub struct Node {
    /// `back · C · front`, without the half turns that are left open.
    pub cube: Cube,
    /// The moves spelled out, five bits each with the latest lowest: the back, then the front.
    trail: u128,
    /// The moves that may come next at the end being read.
    pub turns: MoveSet,
    made: u8,
    back: u8,
    /// The length of the moves that are neither spelled out nor left open.
    pub togo: u8,
    pub stage: Stage,
    /// Whether the last move of the back stands for both of its directions.
    paired: bool,
    /// How many half turns after the back are left open.
    halves: u8,
    /// Whether C is the inverse of the cube to solve.
    inverted: bool,
}

impl Node {
    pub fn root(cube: Cube, depth: usize, inverted: bool) -> Self {
        let (turns, togo, stage) = (MoveSet::ALL, depth as u8, Stage::Back);
        Self {
            cube,
            trail: 0,
            turns,
            made: 0,
            back: 0,
            togo,
            stage,
            paired: false,
            halves: 0,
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

    /// With one more move at the back.
    #[inline(always)]
    fn before<S: Simd>(&self, simd: S, metric: Metric, turn: Move) -> Self {
        let cube = simd.times(turn.cube(), &self.cube);
        let (face, is_half) = (turn.face(), turn.quarters() == 2);
        let opposite = MoveSet::face(face.opposite());
        let turns = match is_half {
            true => MoveSet::after(turn).without(opposite.and(MoveSet::QUARTER_TURNS)),
            false => MoveSet(MoveSet::after(turn).0 | opposite.and(MoveSet::HALF_TURNS).0),
        };
        let length = if is_half { metric.half_turn() } else { 1 };
        Self { back: self.back + 1, ..self.extended(cube, turn, turns, length) }
    }

    /// With one more move at the front.
    #[inline(always)]
    pub fn then<S: Simd>(&self, simd: S, metric: Metric, turn: Move) -> Self {
        let cube = simd.times(&self.cube, turn.cube());
        let repeats = self.made > self.back && self.trail as usize % 32 == turn.index();
        self.extended(cube, turn, metric.after(turn, repeats), 1)
    }

    /// With the back closed after so many open half turns.
    #[inline(always)]
    fn closed(&self, metric: Metric, paired: bool, halves: u8) -> Self {
        let togo = self.togo - halves * metric.half_turn() as u8;
        Self { turns: metric.moves(), togo, stage: Stage::Front, paired, halves, ..*self }
    }

    /// With one open half turn, if it has any, counted as a move of the middle. This is for the
    /// half-turn metric only.
    pub fn with_longer_middle(self) -> Self {
        let moved = self.halves.min(1);
        Self { halves: self.halves - moved, togo: self.togo + moved, ..self }
    }

    /// Gives `visit` each way to fill in what the node leaves open, with the inverse of its cube.
    pub fn fillings(
        &self,
        simd: impl Simd,
        visit: &mut impl FnMut(Filling, Cube) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let filling =
            Filling { node: *self, reversed: false, halves: [Face::U; MOST_HALVES], count: 0 };
        let inverse = self.cube.inverse();
        if !self.paired {
            return filling.complete(simd, inverse, MoveSet::ALL, visit);
        }
        let face = self.turn(self.made - self.back).face();
        let turns = MoveSet::ALL.without(MoveSet::face(face));
        filling.complete(simd, inverse, turns, visit)?;
        let other_way = inverse * *Move::new(face, 2).cube();
        Filling { reversed: true, ..filling }.complete(simd, other_way, turns, visit)
    }
}

const MOST_HALVES: usize = 3;

/// A node with a choice for all that it left open.
#[derive(Clone, Copy)]
pub struct Filling {
    node: Node,
    /// Whether the paired move turns anticlockwise.
    reversed: bool,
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
        let Node { made, back, inverted, .. } = self.node;
        let front = (0..made - back).rev().map(|ago| self.node.turn(ago));
        let middle = inverse_middle.iter().rev().map(|turn| turn.inverse());
        let halves = self.halves[..self.count.into()].iter().rev().map(|&face| Move::new(face, 2));
        let back = (made - back..made).map(|ago| match self.node.turn(ago) {
            paired if self.reversed && ago == made - back => paired.inverse(),
            turn => turn,
        });
        let solution: Sequence = front.chain(middle).chain(halves).chain(back).collect();
        if inverted { solution.inverse() } else { solution }
    }
}

#[derive(Clone, Copy)]
pub struct Plan {
    pub metric: Metric,
    pub radius: usize,
}

impl Plan {
    /// The moves of a node that its lookups must spell out or leave open.
    #[inline(always)]
    pub fn excess(self, node: &Node) -> usize {
        usize::from(node.togo).saturating_sub(self.radius)
    }

    /// The excess moves that are not left open: each multiplies the lookups.
    #[inline(always)]
    pub fn effort(self, node: &Node) -> usize {
        let open = if node.stage == Stage::Guess { node.halves } else { 0 };
        self.excess(node) - usize::from(open) * self.metric.half_turn()
    }

    /// The moves on which a node that has excess moves is split.
    #[inline(always)]
    pub fn branches(self, node: &Node) -> MoveSet {
        if node.stage == Stage::Back { node.turns.and(MoveSet::CLOCKWISE) } else { node.turns }
    }

    /// Gives `take` the nodes that cover the solutions on one of a node's branches.
    #[inline(always)]
    pub fn children<S: Simd>(self, simd: S, node: &Node, turn: Move, mut take: impl FnMut(Node)) {
        let Self { metric, .. } = self;
        match node.stage {
            Stage::Back if self.excess(node) == 1 => take(self.last_back(simd, node, turn)),
            Stage::Back => {
                // After each quarter turn comes a half turn, left open, or another quarter turn.
                let clockwise = node.before(simd, metric, turn);
                take(clockwise);
                take(node.before(simd, metric, turn.inverse()));
                take(clockwise.closed(metric, true, 1));
            }
            // It covers the solutions that have a run of `halves` half turns in their excess moves.
            Stage::Guess => {
                let longer = node.before(simd, metric, turn);
                if turn.quarters() == 1 {
                    take(longer.closed(metric, true, node.halves));
                }
                if self.effort(node) > metric.length(&[turn]) {
                    take(longer);
                }
            }
            Stage::Front => take(node.then(simd, metric, turn)),
        }
    }

    /// Splits a node that has excess moves into nodes that cover the same solutions.
    #[inline(always)]
    pub fn split<S: Simd>(self, simd: S, node: &Node, out: &mut Vec<Node>) {
        for turn in self.branches(node) {
            self.children(simd, node, turn, |child| out.push(child));
        }
    }

    /// Covers both directions of a quarter turn that is the last excess move of the back.
    #[inline(always)]
    pub fn last_back<S: Simd>(self, simd: S, node: &Node, turn: Move) -> Node {
        node.before(simd, self.metric, turn).closed(self.metric, true, 0)
    }

    /// Nodes that cover every solution of `depth` moves, up to the cube's own symmetries. With
    /// `guesses`, they come after others that cover some of the same solutions for fewer lookups:
    /// a run of three open half turns makes a lookup worth twenty times as much as one does.
    pub fn roots(
        self,
        simd: impl Simd,
        cube: &Cube,
        depth: usize,
        cuts: Cuts,
        guesses: &[u8],
    ) -> Vec<Node> {
        let ends = [(*cube, false), (cube.inverse(), true)].map(|(cube, inverted)| {
            let symmetries = if cuts.symmetry { symmetries(&cube) } else { Vec::new() };
            let mut ends = Vec::new();
            self.distinct_ends(simd, Node::root(cube, depth, inverted), &symmetries, &mut ends);
            ends
        });
        let (metric, mut roots) = (self.metric, Vec::new());
        for &halves in guesses.iter().filter(|_| cuts.guesses) {
            let has_room =
                |end: &&Node| self.excess(end) > usize::from(halves) * metric.half_turn();
            for end in ends.iter().flatten().filter(has_room) {
                roots.extend([
                    end.closed(metric, false, halves),
                    Node { stage: Stage::Guess, halves, ..*end },
                ]);
            }
        }
        for end in &ends[0] {
            let excess = self.excess(end);
            if excess < 2 || !cuts.back {
                roots.push(end.closed(metric, false, 0));
            } else if excess < 3 + 2 * metric.half_turn() {
                roots.extend([*end, end.closed(metric, false, 1)]);
            } else {
                // A lone half turn at the very end shares its lookups with few others. With this
                // many moves to cover, it is cheaper to spell it out and go on reading the back.
                let halves = end.turns.and(MoveSet::HALF_TURNS);
                roots.extend(halves.map(|turn| end.before(simd, metric, turn)));
                roots.extend([*end, end.closed(metric, false, 2)]);
            }
        }
        roots
    }

    /// Spells out the last moves of a solution, an axis at a time, while any symmetry keeps them.
    /// Of the endings that a symmetry of the node exchanges it keeps one: the solutions with the
    /// others are the images of the solutions with that one.
    fn distinct_ends(
        self,
        simd: impl Simd,
        node: Node,
        symmetries: &[Symmetry],
        out: &mut Vec<Node>,
    ) {
        // Longer endings that keep a symmetry are few in share, but too many to list in a moment.
        const LONGEST: u8 = 6;
        // An axis takes up to two half turns, and the middle must keep its length.
        let has_room = self.excess(&node) >= 2 * self.metric.half_turn();
        if symmetries.len() <= 1 || !has_room || node.back >= LONGEST {
            return out.push(node);
        }
        let mut seen = HashSet::new();
        for first in node.turns {
            let opposite = MoveSet::after(first).and(MoveSet::axis(first.face()));
            for second in opposite.map(Some).chain([None]) {
                let ending: Sequence = [first].into_iter().chain(second).collect();
                if seen.contains(&ending) {
                    continue;
                }
                seen.extend(symmetries.iter().map(|symmetry| symmetry.sequence(&ending)));
                let keeps = |symmetry: &&Symmetry| symmetry.sequence(&ending) == ending;
                let longer =
                    ending.iter().fold(node, |node, &turn| node.before(simd, self.metric, turn));
                let turns = MoveSet::ALL.without(MoveSet::axis(first.face()));
                let keeping: Vec<_> = symmetries.iter().filter(keeps).copied().collect();
                self.distinct_ends(simd, Node { turns, ..longer }, &keeping, out);
            }
        }
    }
}

/// The symmetries that leave a position as it is.
pub fn symmetries(cube: &Cube) -> Vec<Symmetry> {
    Symmetry::first(Symmetry::COUNT).filter(|symmetry| symmetry.cube(cube) == *cube).collect()
}
