//! Which lookups cover every solution of one length, and why.
//!
//! Write a solution of the cube C as `prefix · middle · suffix`, with a middle no longer than the
//! table's radius. Then `suffix · C · prefix` is solved by the middle, so the table admits its coset. A
//! plain search takes an empty suffix, and looks up every prefix.
//!
//! But a lookup ignores any factor from K on the left, and K holds the half turns. So if the suffix
//! starts with half turns, one lookup serves whichever they are: they are *left open*. If a quarter turn
//! comes next, the lookup serves both its directions, since `R'` is `R2 R`: that turn is *paired*. For
//! example, the lookup of `R · C · prefix` covers the suffixes `U2 R`, `F2 R'` and eight more.
//!
//! The plan therefore reads the solution from its end. While it meets quarter turns it spells them out.
//! At the first half turn it stops, and spells out the prefix instead. Every solution falls in one of
//! these cases, and together they take a seventh of the lookups of the plain search.
//!
//! The cases that have a prefix come first. Those that have none are searched last, since each of
//! their lookups covers few solutions.
//!
//! The inverse of a solution can be read in the same way, and a *run* of two half turns left open. That is
//! the *guess* of two. With E excess moves, its few lookups cover every solution that has a run within its
//! first E − 2 moves. From five excess moves on no prefix is longer than that, so a prefix with a run need
//! not be spelled out. That drops two in five of the longest prefixes.
//!
//! Commuting moves need one order only. In the suffix, read from the end, a quarter turn comes before
//! the half turn of the opposite face, so that K absorbs the half turn; equal kinds keep the usual
//! order. The middle is never empty, so no order is imposed between the prefix and the suffix.

use std::collections::HashSet;

use super::node::{Node, Stage};
use crate::cube::{Cube, Metric, MoveSet, Sequence, Symmetry};
use crate::simd::Simd;

/// The savings of the search. Tests switch each off, and must find the same solutions.
#[derive(Clone, Copy)]
pub struct Cuts {
    /// Read the solution from its end first.
    pub suffix: bool,
    /// Try one of each set of endings that the position's own symmetries make alike.
    pub symmetry: bool,
    /// Pair the second turn of a suffix too, if it commutes with the first.
    pub partners: bool,
    /// Look first where solutions are cheapest to find. Where runs are skipped, the guess of two is made even without this.
    pub guesses: bool,
    /// The depth from which solutions are likely enough for the costlier guesses; by default, the usual distance.
    pub deep: Option<usize>,
    /// From so many excess moves on, leave the prefixes with a run to the guess of two. Where that guess is made anyway,
    /// it pays from one move fewer.
    pub runs_from: usize,
    /// Take long suffixes of quarter turns from a suffix table.
    pub suffix_tables: bool,
    /// Rule out the children of an admitted lookup a face at a time, by so many tests: none, one or two.
    pub face_tests: usize,
    /// In the search for the middle, ask a filter that has a move to spare about an unrelated coset.
    pub shifts: bool,
    /// How many moves at the end of the prefix are made as factors; by default, as many as pay.
    pub batched: Option<usize>,
}

impl Cuts {
    pub const ALL: Self = Self {
        suffix: true,
        symmetry: true,
        partners: true,
        guesses: true,
        deep: None,
        runs_from: 8,
        suffix_tables: true,
        face_tests: 2,
        shifts: true,
        batched: None,
    };
}

/// A guess that a solution has a run of so many half turns near its start, or with `at_end` near either end.
#[derive(Clone, Copy)]
pub struct Guess {
    pub halves: u8,
    pub at_end: bool,
}

/// How many times more sequences of quarter turns, with no half turn, each further one makes.
const QUARTERS_BRANCHING: f64 = 8.9;
/// The same for sequences that never have two half turns running.
const RUNLESS_BRANCHING: f64 = 12.1;
/// A guess with a shorter prefix costs more to make than it is worth.
const SHORTEST_GUESSED_PREFIX: usize = 2;
const _: () = assert!(SHORTEST_GUESSED_PREFIX <= 2, "or the guess of two misses skipped runs");
/// With fewer excess moves, a prefix can reach beyond the runs that the guess of two covers.
const FEWEST_FOR_RUNS: usize = 5;

/// The rules for splitting nodes, which depend only on the metric and on the radius of the table.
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

    /// The length of the prefix, if the node's suffix ends after one more quarter turn.
    #[inline(always)]
    fn prefix(self, node: &Node) -> usize {
        let halves = if node.stage == Stage::Guess { node.halves.into() } else { 1 };
        self.excess(node).saturating_sub(1 + halves * self.metric.half_turn())
    }

    /// Whether all that is left to spell out is at most `batched` moves of the prefix.
    #[inline(always)]
    pub fn is_within(self, node: &Node, batched: usize) -> bool {
        node.stage == Stage::Prefix && self.excess(node) <= batched
    }

    /// Gives `take` nodes that cover the solutions of a node that has excess moves.
    #[inline(always)]
    pub fn split<S: Simd>(self, simd: S, node: &Node, mut take: impl FnMut(Node)) {
        let (metric, prefix) = (self.metric, self.prefix(node));
        match node.stage {
            Stage::Prefix => node.turns.for_each(
                #[inline(always)]
                |turn| {
                    let mut longer = node.then(simd, metric, turn);
                    // The guess of two covers a run within the prefix, but not one that reaches into the middle.
                    let bars = node.skips_runs && self.excess(node) > 1 && longer.ends_with_half();
                    longer.turns = longer.turns.without(MoveSet::HALF_TURNS.only_if(bars));
                    take(longer);
                },
            ),
            // After each quarter turn comes a half turn, left open, or another quarter turn. The
            // two stages share these cases out by whether they leave a prefix.
            Stage::Suffix | Stage::Quarters => {
                let is_suffix = node.stage == Stage::Suffix;
                for turn in node.turns.and(MoveSet::CLOCKWISE) {
                    let clockwise = node.before(simd, metric, turn);
                    let has_more = self.excess(node) > 1;
                    if is_suffix == (prefix > 0) && needs_lookup(&clockwise) {
                        take(clockwise.closed(metric, true, has_more.into()));
                    }
                    if if is_suffix { prefix > 1 } else { has_more } {
                        take(clockwise);
                        take(node.before(simd, metric, turn.inverse()));
                    }
                }
            }
            // It covers the solutions that have a run of `halves` half turns and leave a long enough prefix. Of all their
            // spellings, take that whose run is nearest the end: it then comes just before a quarter turn, or ends the solution.
            Stage::Guess => {
                for turn in node.turns.only_if(prefix >= SHORTEST_GUESSED_PREFIX) {
                    let longer = node.before(simd, metric, turn);
                    if turn.quarters() == 1 && needs_lookup(&longer) {
                        take(longer.closed(metric, true, node.halves));
                    }
                    if self.prefix(&longer) >= SHORTEST_GUESSED_PREFIX {
                        take(longer);
                    }
                }
            }
        }
    }

    /// About how many nodes a node splits into, if the last `batched` moves of a prefix are left to
    /// factors. With none left, these are its lookups.
    pub fn size(self, node: &Node, batched: usize) -> f64 {
        let branching = if node.skips_runs { RUNLESS_BRANCHING } else { self.metric.branching() };
        let prefixes = |turns: MoveSet, moves: usize| match moves.saturating_sub(batched) {
            0 => 1.0,
            moves => turns.count() as f64 * branching.powi(moves as i32 - 1),
        };
        let (excess, prefix) = (self.excess(node), self.prefix(node));
        let firsts = node.turns.and(MoveSet::CLOCKWISE).count() as f64;
        let suffixes = |shortest: usize, growth: f64| {
            let with_prefix = |moves: usize| {
                firsts * growth.powi((prefix - moves) as i32) * prefixes(self.metric.moves(), moves)
            };
            (shortest..=prefix).map(with_prefix).sum()
        };
        match node.stage {
            Stage::Prefix => prefixes(node.turns, excess),
            Stage::Suffix => suffixes(1, QUARTERS_BRANCHING),
            Stage::Guess => suffixes(SHORTEST_GUESSED_PREFIX, branching),
            Stage::Quarters => 1.1 * firsts * QUARTERS_BRANCHING.powi(excess as i32 - 1),
        }
    }

    /// The nodes to search, in tiers that are searched one after another.
    ///
    /// Together they cover every solution of `depth` moves, up to the cube's own symmetries. The last has the cases
    /// with a prefix, and then those with none. Each of `guesses` adds an earlier tier, which finds a solution sooner:
    /// with three open half turns a lookup covers twenty times as many sequences as with one.
    pub fn tiers(
        self,
        simd: impl Simd,
        cube: &Cube,
        depth: usize,
        cuts: Cuts,
        guesses: &[Guess],
    ) -> Vec<Vec<Node>> {
        let metric = self.metric;
        let ends = [(*cube, false), (cube.inverse(), true)].map(|(cube, inverted)| {
            let symmetries = if cuts.symmetry { symmetries(&cube) } else { Vec::new() };
            // An axis takes up to two half turns, and the middle must keep its length.
            let endings = Endings { moves: MoveSet::ALL, least_excess: 2 * metric.half_turn() };
            let mut root = Node::root(cube, depth, inverted);
            root.pairs_partner = cuts.partners;
            self.distinct_ends(simd, root, &symmetries, endings)
        });
        let guesses_two = guesses.iter().any(|guess| guess.halves == 2);
        let runs_from = FEWEST_FOR_RUNS.max(cuts.runs_from - usize::from(guesses_two));
        let skips_runs = match metric {
            // A symmetric cube has its endings spelled out, and the guess of two would miss the runs among those.
            Metric::HalfTurn => {
                cuts.suffix && ends[0][0].suffix == 0 && self.excess(&ends[0][0]) >= runs_from
            }
            // A prefix spells a half turn as two quarter turns, so it has no runs to skip.
            Metric::QuarterTurn => false,
        };
        let guessed = |Guess { halves, at_end }| {
            let has_room =
                |end: &&Node| self.excess(end) > usize::from(halves) * metric.half_turn();
            let guess = |end: &Node| [end.closed(metric, false, halves), end.guessing(halves)];
            // The inverse is always guessed on, since skipped runs rely on it.
            let ends = ends.iter().skip(usize::from(!at_end)).flatten();
            Vec::from_iter(ends.filter(has_room).flat_map(guess))
        };
        let (mut prefixes, mut suffixes) = (Vec::new(), Vec::new());
        if skips_runs && !guesses_two {
            prefixes = guessed(Guess { halves: 2, at_end: false });
        }
        for mut end in ends[0].iter().copied() {
            let excess = self.excess(&end);
            end.skips_runs = skips_runs;
            if excess < 2 || !cuts.suffix {
                prefixes.push(end.closed(metric, false, 0));
            } else if excess < 3 + 2 * metric.half_turn() {
                suffixes.push(end);
                prefixes.push(end.closed(metric, false, 1));
            } else {
                // A lone half turn at the very end shares its lookups with few others. With this
                // many moves to cover, it is cheaper to spell it out and go on reading the suffix.
                let halves = end.turns.and(MoveSet::HALF_TURNS);
                suffixes.push(end);
                suffixes.extend(halves.map(|turn| end.before(simd, metric, turn)));
                prefixes.push(end.closed(metric, false, 2));
            }
        }
        prefixes.extend(&suffixes);
        prefixes.extend(suffixes.iter().map(|node| node.at(Stage::Quarters)));
        guesses.iter().copied().map(guessed).chain([prefixes]).collect()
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
            || node.suffix >= LONGEST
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

/// Whether a suffix that starts with a clockwise turn needs a lookup of its own. `R L'` does not: it is in one coset
/// with `R L`, since `L'` is `L2 L` and commutes with `R`.
#[inline(always)]
fn needs_lookup(node: &Node) -> bool {
    node.partner().is_none_or(|partner| partner.quarters() == 1)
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
