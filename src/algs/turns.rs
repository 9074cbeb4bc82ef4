//! The allowed moves, and their canonical sequences.
//!
//! For face turns the rule is well known: no face twice running, and opposite faces in one order. With
//! slice and wide turns that is not enough, since `R M'` is the same as `r`.
//!
//! But moves on one axis commute, and all that a run of them does is turn the three layers by some
//! amounts. So each triple of amounts gets one *spelling*: the shortest run that makes it, and of those
//! the first. A canonical sequence is a row of such spellings, each on another axis than the one
//! before. So `r` is never also listed as `R M'`, nor `R L` as `L R`. Any sequence can be respelled in
//! this way without growing longer, so no solution is lost.

use super::centres::CubeWithCentres;
use crate::cube::{Face, Move};
use crate::error::{Error, ErrorKind, Result};
use crate::notation::{self, Layers, Step};

/// A state of the automaton that accepts canonical sequences: the start, or the spelling so far on the
/// last axis.
pub type State = u8;
pub const START: State = 0;
/// The start, when a turn of U before it is free.
pub const AFTER_FREE_TURN: State = 1;
/// The greatest length that is searched.
pub const LONGEST: usize = 250;

pub struct Turns {
    pub steps: Vec<Step>,
    /// The permutation that each of the `steps` makes.
    pub effects: Vec<CubeWithCentres>,
    /// For each state, the moves that may follow and the states that they lead to.
    pub followers: Vec<Vec<(u8, State)>>,
    /// For each state, whether its spelling is only a turn of U, or differs from an earlier spelling
    /// only by one. Next to a free turn of U, such a spelling is redundant.
    pub hides_free_turn: Vec<bool>,
    /// How many canonical sequences have each length.
    pub counts: Vec<f64>,
}

/// The quarters by which a move turns each layer of its axis, starting with that of U, R or F.
fn amounts(Step { turn, layers }: Step) -> [u8; 3] {
    let [near, middle, far] = match layers {
        Layers::Outer => [1, 0, 0],
        Layers::Wide => [1, 1, 0],
        Layers::Middle => [0, 1, 0],
        Layers::Whole => [1, 1, 1],
    };
    match turn.face() {
        Face::U | Face::R | Face::F => [near, middle, far].map(|layer| layer * turn.quarters()),
        _ => [far, middle, near].map(|layer| layer * turn.inverse().quarters()),
    }
}

impl Turns {
    /// From text such as `R U M`, `<R2, U, D>`. A quarter turn stands for all turns of its layers.
    pub fn new(text: &str) -> Result<Self> {
        let named = notation::steps(&text.replace([',', '<', '>', '⟨', '⟩'], " "))?;
        let powers = |Step { turn, layers }: Step| {
            let quarters = (1..=3).filter(move |quarters| turn.quarters() != 2 || *quarters == 2);
            quarters.map(move |quarters| Step { turn: Move::new(turn.face(), quarters), layers })
        };
        let mut steps = Vec::from_iter(named.into_iter().flat_map(powers));
        steps.sort_by_key(|step| (step.turn.face().axis(), step.layers, step.turn));
        steps.dedup();
        if steps.is_empty() {
            return Err(Error::new(ErrorKind::Usage, "name at least one move, such as \"R U\""));
        }

        // A breadth-first search of each axis meets the amounts in the order of their spellings.
        let mut spellings = vec![(None, [0; 3]); 2];
        let mut followers: Vec<Vec<(u8, State)>> = Vec::new();
        while let Some(&(axis, so_far)) = spellings.get(followers.len()) {
            let mut next = Vec::new();
            for (number, &step) in (0..).zip(&steps) {
                let own = Some(step.turn.face().axis());
                let sum = std::array::from_fn(|at| (so_far[at] + amounts(step)[at]) % 4);
                if followers.len() == usize::from(AFTER_FREE_TURN) {
                    let is_free = step.turn.face() == Face::U && step.layers == Layers::Outer;
                    next.extend((!is_free).then_some(followers[0][usize::from(number)]));
                } else if axis.is_some() && axis != own {
                    next.push(followers[0][usize::from(number)]);
                } else if sum != [0; 3] && !spellings.contains(&(own, sum)) {
                    next.push((number, spellings.len() as State));
                    spellings.push((own, sum));
                }
            }
            followers.push(next);
        }
        let hides = |(at, &(axis, [_, middle, far])): (usize, &(Option<usize>, [u8; 3]))| {
            let is_alike =
                |&(other, [_, m, f]): &(_, [u8; 3])| (other, m, f) == (axis, middle, far);
            axis == Some(0) && ((middle, far) == (0, 0) || spellings[..at].iter().any(is_alike))
        };
        let hides_free_turn = spellings.iter().enumerate().map(hides).collect();

        let (mut ways, mut counts) = (vec![1.0; followers.len()], Vec::new());
        for _ in 0..=LONGEST {
            counts.push(f64::min(ways[usize::from(START)], 1e100));
            let sum =
                |next: &Vec<(u8, State)>| next.iter().map(|&(_, to)| ways[usize::from(to)]).sum();
            ways = followers.iter().map(sum).collect();
        }
        let effects = steps.iter().map(|&step| CubeWithCentres::of(step)).collect();
        Ok(Self { steps, effects, followers, hides_free_turn, counts })
    }

    pub fn after(&self, state: State) -> &[(u8, State)] {
        &self.followers[usize::from(state)]
    }

    /// Whether these are just the 18 face turns.
    pub fn are_face_turns(&self) -> bool {
        self.steps.len() == Move::COUNT
            && self.steps.iter().all(|step| step.layers == Layers::Outer)
    }

    pub fn has_opposite_faces(&self) -> bool {
        let faces = || self.steps.iter().map(|step| step.turn.face());
        faces().any(|face| faces().any(|other| other == face.opposite()))
    }

    /// The rotations of the whole cube that the moves can bring about, as the centres show them.
    pub fn rotations(&self) -> Vec<CubeWithCentres> {
        let (mut rotations, mut done) = (vec![CubeWithCentres::SOLVED], 0);
        while let Some(&rotation) = rotations.get(done) {
            for next in self.effects.iter().map(|&turn| (rotation * turn).centre_rotation()) {
                if !rotations.contains(&next) {
                    rotations.push(next);
                }
            }
            done += 1;
        }
        rotations
    }
}
