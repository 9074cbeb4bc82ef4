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
//! The cases that have a front come first. Those that have none are searched last and apart, since
//! each of their lookups covers few solutions.
//!
//! Commuting moves need one order only. In the back, read from the end, a quarter turn comes before
//! the half turn of the opposite face, so that K absorbs the half turn; equal kinds keep the usual
//! order. The middle is never empty, so the front and the back never share a commuting pair.

use std::collections::HashSet;

use super::node::{Node, Stage};
use crate::cube::simd::Simd;
use crate::cube::{Cube, Metric, MoveSet, Sequence, Symmetry};

/// The savings of the search. Tests switch each off, and must find the same solutions.
#[derive(Clone, Copy)]
pub struct Cuts {
    /// Read the solution from its end first.
    pub back: bool,
    /// Try one of each set of endings that the position's own symmetries make alike.
    pub symmetry: bool,
    /// Look first where solutions are cheapest to find.
    pub guesses: bool,
    /// Take long backs of quarter turns from a sheet.
    pub sheets: bool,
    /// How many moves of the front are left to fans; by default, as many as pay.
    pub reach: Option<usize>,
}

impl Cuts {
    pub const ALL: Self =
        Self { back: true, symmetry: true, guesses: true, sheets: true, reach: None };
}

/// How many times more sequences of quarter turns, with no half turn, each further one makes.
const QUARTERS_BRANCHING: f64 = 8.9;
/// A guess with a shorter front costs more to make than it is worth.
const SHORTEST_GUESSED_FRONT: usize = 2;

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

    /// The front that is left if a node's back ends after one more quarter turn.
    #[inline(always)]
    fn front(self, node: &Node) -> usize {
        let halves = if node.stage == Stage::Guess { node.halves.into() } else { 1 };
        self.excess(node).saturating_sub(1 + halves * self.metric.half_turn())
    }

    /// Whether all that is left to spell out is at most `reach` moves of the front.
    #[inline(always)]
    pub fn is_within(self, node: &Node, reach: usize) -> bool {
        node.stage == Stage::Front && self.excess(node) <= reach
    }

    /// Gives `take` nodes that cover the solutions of a node that has excess moves.
    #[inline(always)]
    pub fn split<S: Simd>(self, simd: S, node: &Node, mut take: impl FnMut(Node)) {
        let (metric, front) = (self.metric, self.front(node));
        match node.stage {
            Stage::Front => node.turns.for_each(
                #[inline(always)]
                |turn| take(node.then(simd, metric, turn)),
            ),
            // After each quarter turn comes a half turn, left open, or another quarter turn. The
            // two stages share these cases out by whether they leave a front.
            Stage::Back | Stage::Quarters => {
                let is_back = node.stage == Stage::Back;
                for turn in node.turns.and(MoveSet::CLOCKWISE) {
                    let clockwise = node.before(simd, metric, turn);
                    let has_more = self.excess(node) > 1;
                    if is_back == (front > 0) {
                        take(clockwise.closed(metric, true, has_more.into()));
                    }
                    if if is_back { front > 1 } else { has_more } {
                        take(clockwise);
                        take(node.before(simd, metric, turn.inverse()));
                    }
                }
            }
            // It covers most solutions that have a run of `halves` half turns in their excess moves.
            Stage::Guess => {
                for turn in node.turns.only_if(front >= SHORTEST_GUESSED_FRONT) {
                    let longer = node.before(simd, metric, turn);
                    if turn.quarters() == 1 {
                        take(longer.closed(metric, true, node.halves));
                    }
                    if self.front(&longer) >= SHORTEST_GUESSED_FRONT {
                        take(longer);
                    }
                }
            }
        }
    }

    /// About how many nodes within `reach` a node splits into. With no reach, these are its lookups.
    pub fn size(self, node: &Node, reach: usize) -> f64 {
        let branching = self.metric.branching();
        let fronts = |turns: MoveSet, moves: usize| match moves.saturating_sub(reach) {
            0 => 1.0,
            moves => turns.count() as f64 * branching.powi(moves as i32 - 1),
        };
        let (excess, front) = (self.excess(node), self.front(node));
        let firsts = node.turns.and(MoveSet::CLOCKWISE).count() as f64;
        let backs = |shortest: usize, growth: f64| {
            let with_front = |moves: usize| {
                firsts * growth.powi((front - moves) as i32) * fronts(self.metric.moves(), moves)
            };
            (shortest..=front).map(with_front).sum()
        };
        match node.stage {
            Stage::Front => fronts(node.turns, excess),
            Stage::Back => backs(1, QUARTERS_BRANCHING),
            Stage::Guess => backs(SHORTEST_GUESSED_FRONT, branching),
            Stage::Quarters => 1.1 * firsts * QUARTERS_BRANCHING.powi(excess as i32 - 1),
        }
    }

    /// Tiers of nodes, of which the last two cover every solution of `depth` moves, up to the cube's
    /// own symmetries. Each of `guesses` adds one before them that covers some of the same solutions
    /// for fewer lookups: a run of three open half turns makes a lookup worth twenty times as much as
    /// one does.
    pub fn tiers(
        self,
        simd: impl Simd,
        cube: &Cube,
        depth: usize,
        cuts: Cuts,
        guesses: &[u8],
    ) -> Vec<Vec<Node>> {
        let (metric, mut tiers) = (self.metric, Vec::new());
        let ends = [(*cube, false), (cube.inverse(), true)].map(|(cube, inverted)| {
            let symmetries = if cuts.symmetry { symmetries(&cube) } else { Vec::new() };
            // An axis takes up to two half turns, and the middle must keep its length.
            let endings = Endings { moves: MoveSet::ALL, least_excess: 2 * metric.half_turn() };
            self.distinct_ends(simd, Node::root(cube, depth, inverted), &symmetries, endings)
        });
        for &halves in guesses.iter().filter(|_| cuts.guesses) {
            let has_room =
                |end: &&Node| self.excess(end) > usize::from(halves) * metric.half_turn();
            let guess = |end: &Node| [end.closed(metric, false, halves), end.guessing(halves)];
            tiers.push(ends.iter().flatten().filter(has_room).flat_map(guess).collect());
        }
        let (mut fronts, mut backs) = (Vec::new(), Vec::new());
        for end in &ends[0] {
            let excess = self.excess(end);
            if excess < 2 || !cuts.back {
                fronts.push(end.closed(metric, false, 0));
            } else if excess < 3 + 2 * metric.half_turn() {
                backs.push(*end);
                fronts.push(end.closed(metric, false, 1));
            } else {
                // A lone half turn at the very end shares its lookups with few others. With this
                // many moves to cover, it is cheaper to spell it out and go on reading the back.
                let halves = end.turns.and(MoveSet::HALF_TURNS);
                backs.push(*end);
                backs.extend(halves.map(|turn| end.before(simd, metric, turn)));
                fronts.push(end.closed(metric, false, 2));
            }
        }
        fronts.extend(&backs);
        tiers.extend([fronts, backs.iter().map(|node| node.at(Stage::Quarters)).collect()]);
        tiers
    }

    /// Spells out the last moves of a solution, an axis at a time, while any symmetry keeps them.
    /// Of the endings that a symmetry of the node exchanges it keeps one: the solutions with the
    /// others are the images of the solutions with that one.
    pub fn distinct_ends(
        self,
        simd: impl Simd,
        node: Node,
        symmetries: &[Symmetry],
        endings: Endings,
    ) -> Vec<Node> {
        // Longer endings that keep a symmetry are few in share, but too many to list in a moment.
        const LONGEST: u8 = 6;
        if symmetries.len() <= 1
            || self.excess(&node) < endings.least_excess
            || node.back >= LONGEST
        {
            return vec![node];
        }
        let (mut seen, mut ends) = (HashSet::new(), Vec::new());
        for first in node.turns.and(endings.moves) {
            let opposite = MoveSet::after(first).and(MoveSet::axis(first.face()));
            for second in opposite.and(endings.moves).map(Some).chain([None]) {
                let ending: Sequence = [first].into_iter().chain(second).collect();
                if seen.contains(&ending) {
                    continue;
                }
                seen.extend(symmetries.iter().map(|symmetry| symmetry.sequence(&ending)));
                let keeps = |symmetry: &&Symmetry| symmetry.sequence(&ending) == ending;
                let mut longer =
                    ending.iter().fold(node, |node, &turn| node.before(simd, self.metric, turn));
                longer.turns = MoveSet::ALL.without(MoveSet::axis(first.face()));
                let keeping: Vec<_> = symmetries.iter().filter(keeps).copied().collect();
                ends.extend(self.distinct_ends(simd, longer, &keeping, endings));
            }
        }
        ends
    }
}

/// What [`Plan::distinct_ends`] may spell out: these moves, from a node with so many excess moves.
#[derive(Clone, Copy)]
pub struct Endings {
    pub moves: MoveSet,
    pub least_excess: usize,
}

/// The symmetries that leave a position as it is.
pub fn symmetries(cube: &Cube) -> Vec<Symmetry> {
    Symmetry::first(Symmetry::COUNT).filter(|symmetry| symmetry.cube(cube) == *cube).collect()
}
