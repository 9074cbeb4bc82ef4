//! The encoding of Chen (2011), sections 3 and 4: a state is the colours of the 48 stickers that move.
//!
//! A move only permutes stickers, so its clauses say "if this move is made, this sticker has the colour
//! that that one had". Every step makes a move. To allow shorter solutions, a *selector* has a variable
//! for each state, of which exactly one is true, and that state must be solved. The moves after it are
//! ignored.
//!
//! Chen's refinements make the formula smaller or help it to propagate, and each can be switched off:
//! see [`Refinement`].

use std::array;

use super::cnf::{Cnf, Literal, is};
use super::steps::Step;
use super::{Formula, Refinement, SatOptions};
use crate::cube::geometry::{CORNERS, EDGES, sticker_index};
use crate::cube::{Face, Move, MoveSet, orientation, piece};

/// The codes of U, R, F, D, L and B. Inside H a sticker on U or D stays there, so the top bit,
/// which marks those two colours, can be left out.
const BINARY: [u8; 6] = [4, 3, 0, 5, 1, 2];
const ONE_HOT: [u8; 6] = [1, 2, 4, 8, 16, 32];

/// The variables of each sticker, lowest bit first. A centre has none.
type State = [Vec<Literal>; 54];
/// The colours that a sticker may have.
type Goal = fn(usize) -> Vec<Face>;

fn solved(sticker: usize) -> Vec<Face> {
    vec![Face::ALL[sticker / 9]]
}

/// In H, the stickers of U and D and of the middle slice lie on their own axis.
fn in_h(sticker: usize) -> Vec<Face> {
    let face = Face::ALL[sticker / 9];
    let is_bound = face.axis() == 0 || sticker % 9 / 3 == 1;
    if is_bound { vec![face, face.opposite()] } else { Face::ALL.to_vec() }
}

/// For each sticker, where the move brings it from.
fn sources(turn: Move) -> [usize; 54] {
    fn trace<const N: usize>(slots: &[[Face; N]], pieces: &[u8], sources: &mut [usize; 54]) {
        for (slot, &byte) in slots.iter().zip(pieces) {
            let from = &slots[piece(byte)];
            for (at, &face) in from.iter().enumerate() {
                let to = sticker_index(slot[(at + orientation(byte)) % N], slot);
                sources[to] = sticker_index(face, from);
            }
        }
    }
    let mut sources = array::from_fn(|sticker| sticker);
    trace(&EDGES, &turn.cube().edges, &mut sources);
    trace(&CORNERS, &turn.cube().corners, &mut sources);
    sources
}

/// The stickers that no turn of `face` moves.
fn unchanged(face: Face) -> impl Iterator<Item = usize> {
    let sources = sources(Move::new(face, 1));
    (0..54).filter(move |&sticker| sources[sticker] == sticker)
}

struct Writer<'a> {
    cnf: &'a mut Cnf,
    codes: [u8; 6],
}

impl Writer<'_> {
    fn state(&mut self, bits: usize) -> State {
        array::from_fn(|sticker| self.cnf.variables(if sticker % 9 == 4 { 0 } else { bits }))
    }

    /// Requires the sticker to have one of these colours, unless one of the `exceptions` is true. It is
    /// enough to fix the bits in which the colours agree: in either code, no other colour shares those
    /// bits with any set that is asked for.
    fn require_colour(&mut self, exceptions: &[Literal], sticker: &[Literal], colours: &[Face]) {
        for (bit, &literal) in sticker.iter().enumerate() {
            let value = |colour: &Face| self.codes[*colour as usize] >> bit & 1 == 1;
            if colours.iter().all(|colour| value(colour) == value(&colours[0])) {
                let literal = is(literal, value(&colours[0]));
                self.cnf.add(exceptions.iter().copied().chain([literal]));
            }
        }
    }

    fn require_goal(&mut self, exceptions: &[Literal], state: &State, goal: Goal) {
        (0..54)
            .for_each(|sticker| self.require_colour(exceptions, &state[sticker], &goal(sticker)));
    }

    /// The `last-state` refinement. If the goal holds after `step`, the stickers that it does not move
    /// meet the goal `before` it too. That is implied already, but saying so lets the solver see it
    /// sooner.
    fn require_goal_of_unmoved(
        &mut self,
        exceptions: &[Literal],
        before: &State,
        step: &Step,
        goal: Goal,
    ) {
        for face in Face::ALL {
            for turns in step.face(face) {
                let exceptions = [exceptions, &[-turns]].concat();
                for sticker in unchanged(face) {
                    self.require_colour(&exceptions, &before[sticker], &goal(sticker));
                }
            }
        }
    }

    fn turn(&mut self, before: &State, step: &Step, after: &State) {
        let mut copy = |cause: Literal, from: usize, to: usize| {
            for (&a, &b) in before[from].iter().zip(&after[to]) {
                self.cnf.equal_unless(&[-cause], a, b);
            }
        };
        for face in Face::ALL {
            for turns in step.face(face) {
                unchanged(face).for_each(|sticker| copy(turns, sticker, sticker));
            }
        }
        for &(turn, literal) in &step.moves {
            let moved = sources(turn).into_iter().enumerate().filter(|(to, from)| to != from);
            moved.for_each(|(to, from)| copy(literal, from, to));
        }
    }
}

/// Every step makes a move, and a selector says after which of them the cube is solved.
pub fn encode(formula: &mut Formula, options: &SatOptions) {
    let Formula { cube, length, phase_one, cnf, steps, stops } = formula;
    let (length, phase_one) = (*length, *phase_one);
    let (codes, bits, bits_in_h) = match options.has(Refinement::ThreeBits) {
        true => (BINARY, 3, if options.has(Refinement::TwoBits) { 2 } else { 3 }),
        false => (ONE_HOT, 6, 6),
    };
    let mut writer = Writer { cnf, codes };
    let mut states = vec![writer.state(bits)];
    for (sticker, colour) in states[0].iter().zip(cube.stickers()) {
        writer.require_colour(&[], sticker, &[colour]);
    }
    for made in 0..length {
        let (moves, bits) = match phase_one {
            Some(phase_one) if made >= phase_one => (MoveSet::H, bits_in_h),
            _ => (MoveSet::ALL, bits),
        };
        let step = Step::new(writer.cnf, moves, options.has(Refinement::Faces), false);
        if let Some(before) = steps.last().filter(|_| options.has(Refinement::Order)) {
            step.follow(before, None, writer.cnf);
        }
        states.push(writer.state(bits));
        writer.turn(&states[made], &step, &states[made + 1]);
        steps.push(step);
    }

    *stops = writer.cnf.variables(length + 1);
    writer.cnf.add(stops.iter().copied());
    match options.has(Refinement::TwoProduct) {
        true => writer.cnf.two_product(stops),
        false => writer.cnf.at_most_one(stops),
    }
    states
        .iter()
        .zip(&*stops)
        .for_each(|(state, stop)| writer.require_goal(&[-stop], state, solved));
    phase_one.inspect(|&end| writer.require_goal(&[], &states[end], in_h));

    if options.has(Refinement::LastState) {
        if let Some(last) = length.checked_sub(1) {
            writer.require_goal_of_unmoved(&[-stops[length]], &states[last], &steps[last], solved);
        }
        if let Some(last) = phase_one.and_then(|end| end.checked_sub(1)) {
            writer.require_goal_of_unmoved(&[], &states[last], &steps[last], in_h);
        }
    }
}
