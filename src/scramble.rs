//! Uniformly random positions, and the moves that make them.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::control::Control;
use crate::cube::geometry::{CORNERS, EDGES};
use crate::cube::{Cube, Face, GODS_NUMBER, Metric, Move, Sequence, is_odd, placed};
use crate::error::{Error, Result};
use crate::last_layer::LastLayer;
use crate::names::named;
use crate::solve::{Options, Solver};

const MOST_MOVES: usize = 100_000;

/// A numbered series of uniformly random positions. It depends on the seed alone: not on the
/// machine, the tables or the threads.
///
/// ```
/// use superflip::{Control, Scrambler, Solver};
///
/// let scrambler = Scrambler::new(7);
/// let scramble = scrambler.scramble(0, &Solver::new()?, &Control::new())?;
/// assert_eq!(scramble.cube(), scrambler.position(0));
/// # Ok::<(), superflip::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scrambler {
    /// Picks the series.
    pub seed: u64,
    /// The positions to draw from; by default, all.
    pub subset: Option<Subset>,
    /// Whether scrambles start and end with `R' U' F`, as in fewest-moves competitions.
    pub fewest_moves: bool,
    /// Make so many random moves instead, of which none cancel. The positions are then not uniform, and
    /// are at most that far from solved. It goes with neither `subset` nor `fewest_moves`.
    pub length: Option<usize>,
}

/// A subgroup of positions to draw from. The last layer is U.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subset {
    /// The first two layers are solved.
    LastLayer,
    /// The first two layers are solved, and the last is oriented.
    Pll,
    /// The first two layers are solved, and the edges of the last are oriented.
    Zbll,
    /// The corners are solved.
    Edges,
    /// The edges are solved.
    Corners,
}

named! { Subset, "subset":
    LastLayer = "last-layer", "The first two layers are solved";
    Pll = "pll", "The last layer is oriented too";
    Zbll = "zbll", "The last layer's edges are oriented too";
    Edges = "edges", "The corners are solved";
    Corners = "corners", "The edges are solved";
}

#[derive(Clone, Copy, PartialEq)]
enum Slots {
    None,
    Up,
    All,
}

impl Slots {
    fn of<const N: usize>(self, slots: &[[Face; N]]) -> Vec<usize> {
        let is_in = |&at: &usize| self == Self::All || self == Self::Up && slots[at][0] == Face::U;
        (0..slots.len()).filter(is_in).collect()
    }
}

impl Scrambler {
    /// Draws from all positions, with no padding.
    pub fn new(seed: u64) -> Self {
        Self { seed, subset: None, fewest_moves: false, length: None }
    }

    /// The position with this number. Each in the subset is equally likely, solved included.
    pub fn position(&self, number: u64) -> Cube {
        let mut sampler = self.sampler(number);
        match self.length {
            Some(length) => sampler.moves(length.min(MOST_MOVES)).cube(),
            None => self.draw(&mut sampler),
        }
    }

    /// Refuses fields that contradict each other.
    pub(crate) fn check(&self) -> Result<()> {
        match self.length {
            Some(_) if self.subset.is_some() || self.fewest_moves => Err(Error::usage(
                "--length makes random moves, so it goes with neither --subset nor --fmc",
            )),
            Some(length) if length > MOST_MOVES => {
                Err(Error::usage(format!("a scramble has at most {MOST_MOVES} moves")))
            }
            _ => Ok(()),
        }
    }

    /// Moves that make the [`position`](Self::position) with this number: at most 20, or with
    /// padding about 26.
    pub fn scramble(&self, number: u64, solver: &Solver, control: &Control) -> Result<Sequence> {
        self.scramble_with(number, solver, control, || Ok(LastLayer::new(Metric::HalfTurn)))
    }

    /// As [`scramble`](Self::scramble), for a program that leaves the shipped `table` out of its code.
    pub(crate) fn scramble_with(
        &self,
        number: u64,
        solver: &Solver,
        control: &Control,
        table: impl FnOnce() -> Result<LastLayer>,
    ) -> Result<Sequence> {
        self.check()?;
        // A hard cap and a single thread make the moves the same with any tables.
        let options =
            Options { max_length: Some(GODS_NUMBER), repeatable: true, ..Options::default() };
        let make = |cube| -> Result<Sequence> {
            Ok(solver.solve_with(&cube, &options, control)?.moves.inverse())
        };
        let mut sampler = self.sampler(number);
        if let Some(length) = self.length {
            return Ok(sampler.moves(length));
        }
        let position = self.draw(&mut sampler);
        if !self.fewest_moves {
            return match self.subset {
                Some(Subset::LastLayer | Subset::Pll | Subset::Zbll) => {
                    Ok(table()?.solution(&position)?.inverse())
                }
                None | Some(Subset::Edges | Subset::Corners) => make(position),
            };
        }
        let padding = [Move::new(Face::R, 3), Move::new(Face::U, 3), Move::new(Face::F, 1)];
        let (mut front, mut back) = (padding.to_vec(), padding.to_vec());
        loop {
            let [before, after] = [&front, &back].map(|moves| Cube::SOLVED.after(moves).inverse());
            let middle = make(before * position * after)?;
            let scramble: Sequence = [&front, &*middle, &back].concat().into_iter().collect();
            if scramble.starts_with(&padding) && scramble.ends_with(&padding) {
                return Ok(scramble);
            }
            // The middle ran into the padding. Drawing another position would bias them, so put a
            // random move at the join and solve again.
            let filler = Move::from_index(sampler.below(Move::COUNT));
            let intact = |moves: &[Move]| Sequence::from_iter(moves.iter().copied())[..] == *moves;
            let (longer_front, longer_back) =
                ([&front[..], &[filler]].concat(), [&[filler], &back[..]].concat());
            if !scramble.starts_with(&padding) && intact(&longer_front) {
                front = longer_front;
            } else if !scramble.ends_with(&padding) && intact(&longer_back) {
                back = longer_back;
            }
        }
    }

    fn sampler(&self, number: u64) -> Sampler {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&self.seed.to_le_bytes());
        let mut generator = ChaCha8Rng::from_seed(key);
        generator.set_stream(number);
        Sampler(generator)
    }

    fn draw(&self, sampler: &mut Sampler) -> Cube {
        use Slots::{All, None as No, Up};
        let [moved_edges, flipped, moved_corners, twisted] = match self.subset {
            None => [All; 4],
            Some(Subset::LastLayer) => [Up; 4],
            Some(Subset::Pll) => [Up, No, Up, No],
            Some(Subset::Zbll) => [Up, No, Up, Up],
            Some(Subset::Edges) => [All, All, No, No],
            Some(Subset::Corners) => [No, No, All, All],
        };
        let mut cube = Cube::SOLVED;
        // Rejecting the half with unequal parities leaves the rest equally likely.
        loop {
            sampler.shuffle(&mut cube.edges, &moved_edges.of(&EDGES));
            sampler.shuffle(&mut cube.corners, &moved_corners.of(&CORNERS));
            if is_odd(&cube.edges[..12]) == is_odd(&cube.corners[..8]) {
                break;
            }
        }
        sampler.orient(&mut cube.edges, &flipped.of(&EDGES), 2);
        sampler.orient(&mut cube.corners, &twisted.of(&CORNERS), 3);
        cube
    }
}

/// Sampling is spelled out here because `rand` may change its own between versions, and a seed
/// must keep its scrambles.
struct Sampler(ChaCha8Rng);

impl Sampler {
    fn below(&mut self, count: usize) -> usize {
        loop {
            let drawn = self.0.next_u32() as usize % count.next_power_of_two();
            if drawn < count {
                return drawn;
            }
        }
    }

    /// Moves of which none cancel: each turns another face than those before it on the same axis.
    fn moves(&mut self, length: usize) -> Sequence {
        let mut moves: Vec<Move> = Vec::with_capacity(length);
        while moves.len() < length {
            let turn = Move::from_index(self.below(Move::COUNT));
            let mut on_axis = moves
                .iter()
                .rev()
                .map(|last| last.face())
                .take_while(|face| face.axis() == turn.face().axis());
            if on_axis.all(|face| face != turn.face()) {
                moves.push(turn);
            }
        }
        Sequence::from_iter(moves)
    }

    fn shuffle(&mut self, pieces: &mut [u8], slots: &[usize]) {
        for at in 1..slots.len() {
            pieces.swap(slots[at], slots[self.below(at + 1)]);
        }
    }

    /// The last slot takes what makes the total a whole number of turns.
    fn orient(&mut self, pieces: &mut [u8], slots: &[usize], ways: usize) {
        let Some((&last, free)) = slots.split_last() else { return };
        let mut total = 0;
        for &slot in free {
            let orientation = self.below(ways);
            pieces[slot] |= placed(0, orientation);
            total += orientation;
        }
        pieces[last] |= placed(0, (ways - total % ways) % ways);
    }
}
