//! Pruning tables as clauses, which Chen (2011) leaves as an open question.
//!
//! A SAT solver has no lower bound on a state's distance, so it explores states that IDA* would cut at
//! once. The remedy is to say in clauses that the state `r` steps from the end lies within `r` moves of
//! the goal.
//!
//! Those states are listed by breadth-first search. Each is projected onto two or three *digits*:
//! groups of bits that take at most a few thousand values. A digit gets a variable for each of its
//! values. For each value of the leading digits, one clause lists the last digits that occur with it,
//! such as "if the flips are f and the slice is s, then the twist is t1 or t2". Every listed state
//! satisfies every clause, so no solution is lost.
//!
//! This form is what makes it fast. A clause starts with literals such as "the flips are not f", which
//! are nearly always true. So the solver watches those literals, and unit propagation on a new state
//! visits only a few hundred clauses out of 100,000.

use rustc_hash::{FxHashMap, FxHashSet};

use super::bits::{self, Bit, corners, edges, flips, slice, twists};
use super::cnf::{Cnf, Literal};
use super::state::State;
use crate::cube::{Cube, Move, MoveSet};
use crate::error::Result;

/// Fails when it is time to stop.
pub type Check<'a> = &'a dyn Fn() -> Result<()>;

pub struct Table {
    /// The facts that make up a state. There are at most 64, and the moves map the set to itself.
    bits: Vec<Bit>,
    moves: MoveSet,
    pub radius: usize,
    /// Each projection is a list of digits. It may leave out some bits, and then admits a few states
    /// too many.
    projections: Vec<Vec<Vec<Bit>>>,
}

impl Table {
    /// The cosets near H.
    pub fn of_cosets(radius: usize) -> Self {
        let projections = vec![
            vec![flips(0..8), slice(), twists(0..7)],
            vec![slice(), twists(0..5), flips(0..11)],
        ];
        Self { bits: bits::coset(), moves: MoveSet::ALL, radius, projections }
    }

    /// Two tables: the positions of H within `radius` of solved, and their corners and middle slice
    /// alone within one move more.
    pub fn within_h(radius: usize) -> [Self; 2] {
        let (middle, moves) = ([0, 1].map(|digit| edges(digit, 8..12)), MoveSet::H);
        let projection = |digit, [corner_slots, edge_slots]: [usize; 2]| {
            vec![
                [corners(digit, 0..8), middle[0].clone()].concat(),
                [edges(digit, 0..8), middle[1].clone()].concat(),
                [corners(1, 0..corner_slots), edges(1, 0..edge_slots)].concat(),
            ]
        };
        let projections = vec![projection(2, [8, 4]), projection(0, [4, 8])];
        let digits = vec![
            [corners(1, 0..8), corners(2, 0..8)].concat(),
            [corners(0, 0..8), middle.concat()].concat(),
        ];
        [
            Self { bits: bits::within_h(), moves, radius, projections },
            Self { bits: digits.concat(), moves, radius: radius + 1, projections: vec![digits] },
        ]
    }

    /// Adds the clauses that keep `state` within the radius.
    pub fn impose(&self, state: &State, cnf: &mut Cnf, check: Check<'_>) -> Result<()> {
        let states = self.states_within(check)?;
        let literals = self.bits.iter().map(|&bit| state.literal(bit)).collect();
        let mut digits = Digits { cnf, literals, made: FxHashMap::default() };
        for projection in &self.projections {
            check()?;
            let masks = projection.iter().map(|digit| self.pack(|bit| digit.contains(&bit)));
            digits.add_projection(&Vec::from_iter(masks), &states);
        }
        Ok(())
    }

    fn pack(&self, holds: impl Fn(Bit) -> bool) -> u64 {
        self.bits.iter().enumerate().map(|(at, &bit)| u64::from(holds(bit)) << at).sum()
    }

    /// Every state within the radius, packed.
    pub fn states_within(&self, check: Check<'_>) -> Result<Vec<u64>> {
        let turns = Vec::from_iter(self.moves.map(|turn| PackedMove::new(turn, &self.bits)));
        let mut states = vec![self.pack(|bit| bit.holds(&Cube::SOLVED))];
        for _ in 0..self.radius {
            let inner = states.len();
            states.reserve_exact(inner * turns.len());
            for turn in &turns {
                check()?;
                states.extend_from_within(..inner);
                states.iter_mut().rev().take(inner).for_each(|state| *state = turn.apply(*state));
            }
            states.sort_unstable();
            states.dedup();
            states.shrink_to_fit();
        }
        Ok(states)
    }
}

/// A move on packed states: a lookup table for each byte, whose results are XORed together, and a mask
/// of the bits that the move negates.
struct PackedMove([[u64; 256]; 8], u64);

impl PackedMove {
    fn new(turn: Move, bits: &[Bit]) -> Self {
        let mut packed = Self([[0; 256]; 8], 0);
        for (to, bit) in bits.iter().enumerate() {
            let (from, is_same) = bit.source(turn, bits);
            for (byte, image) in (0..).zip(&mut packed.0[from / 8]) {
                *image |= (byte >> (from % 8) & 1) << to;
            }
            packed.1 |= u64::from(!is_same) << to;
        }
        packed
    }

    fn apply(&self, state: u64) -> u64 {
        let images = state.to_le_bytes().into_iter().zip(&self.0);
        images.fold(self.1, |sum, (byte, images)| sum ^ images[usize::from(byte)])
    }
}

/// Each value of a digit, in order, and the literal that says so.
type Digit = Vec<(u64, Literal)>;

struct Digits<'a> {
    cnf: &'a mut Cnf,
    literals: Vec<Literal>,
    made: FxHashMap<u64, Digit>,
}

impl Digits<'_> {
    /// The digit of the bits in `mask`, made from its two halves. It may have only the values that
    /// it has in `states`.
    fn digit(&mut self, mask: u64, states: &[u64]) -> Digit {
        if mask.is_power_of_two() {
            let literal = self.literals[mask.trailing_zeros() as usize];
            return vec![(0, -literal), (mask, literal)];
        } else if let Some(digit) = self.made.get(&mask) {
            return digit.clone();
        }
        let mut values = FxHashSet::default();
        states.iter().for_each(|state| _ = values.insert(state & mask));
        let high = (0..mask.count_ones() / 2).fold(mask, |rest, _| rest & (rest - 1));
        let listed = Vec::from_iter(values.iter().copied());
        let [lows, highs] = [mask ^ high, high].map(|half| self.digit(half, &listed));
        let mut digit = Vec::new();
        for &(high, a) in &highs {
            for &(low, b) in &lows {
                let both = values.contains(&(high | low)).then(|| self.cnf.variable());
                self.cnf.add([-a, -b].into_iter().chain(both));
                if let Some(both) = both {
                    self.cnf.add([-both, a]);
                    self.cnf.add([-both, b]);
                    digit.push((high | low, both));
                }
            }
        }
        self.made.insert(mask, digit.clone());
        digit
    }

    /// Adds a clause for each value of the leading digits, which lists the last digits that occur with
    /// it among the `states`.
    fn add_projection(&mut self, masks: &[u64], states: &[u64]) {
        let digits = Vec::from_iter(masks.iter().map(|&mask| self.digit(mask, states)));
        let mut numbers = vec![0_u32; states.len()];
        for (digit, mask) in digits.iter().zip(masks) {
            let ranks = FxHashMap::from_iter(digit.iter().map(|&(value, _)| value).zip(0_u32..));
            for (number, state) in numbers.iter_mut().zip(states) {
                *number = *number * digit.len() as u32 + ranks[&(state & mask)];
            }
        }
        numbers.sort_unstable();
        numbers.dedup();

        let (last, leading) = digits.split_last().expect("a filter has digits");
        let mut rest = &numbers[..];
        for key in 0..leading.iter().map(Vec::len).product() {
            let count = rest.iter().take_while(|&&number| number as usize / last.len() == key);
            let (endings, later) = rest.split_at(count.count());
            let other_keys = leading.iter().rev().scan(key, |key, digit| {
                let (_, literal) = digit[*key % digit.len()];
                *key /= digit.len();
                Some(-literal)
            });
            let endings = endings.iter().map(|&number| last[number as usize % last.len()].1);
            self.cnf.add(other_keys.chain(endings));
            rest = later;
        }
    }
}
