//! A state of the piece encoding: a variable for each fact about the pieces.

use super::bits::Bit;
use super::cnf::{Cnf, Literal, is};
use super::steps::Step;
use crate::cube::Cube;

#[derive(Clone)]
pub struct State {
    bits: Vec<Bit>,
    literals: Vec<Literal>,
}

impl State {
    pub fn new(bits: Vec<Bit>, cnf: &mut Cnf) -> Self {
        Self { literals: cnf.variables(bits.len()), bits }
    }

    pub fn literal(&self, bit: Bit) -> Literal {
        self.literals[self.bits.iter().position(|&own| own == bit).expect("a bit of the state")]
    }

    /// The same variables, for some of the bits only.
    pub fn part(&self, bits: Vec<Bit>) -> Self {
        Self { literals: bits.iter().map(|&bit| self.literal(bit)).collect(), bits }
    }

    /// The literals that say that the state is `cube`.
    pub fn literals_for(&self, cube: &Cube) -> impl Iterator<Item = Literal> {
        self.bits.iter().zip(&self.literals).map(|(bit, &literal)| is(literal, bit.holds(cube)))
    }

    /// Adds unit clauses that make the state `cube`.
    pub fn fix(&self, cube: &Cube, cnf: &mut Cnf) {
        self.literals_for(cube).for_each(|literal| cnf.add([literal]));
    }

    /// The next state. A bit keeps its value unless one of its slot's faces turns, and otherwise
    /// copies, or negates, the bit that the move brings there.
    pub fn after(&self, step: &Step, cnf: &mut Cnf) -> Self {
        let next = Self::new(self.bits.clone(), cnf);
        for (at, (bit, &after)) in self.bits.iter().zip(&next.literals).enumerate() {
            let movers = Vec::from_iter(bit.faces().iter().flat_map(|&face| step.face(face)));
            cnf.equal_unless(&movers, self.literals[at], after);
            for &(turn, made) in &step.moves {
                if bit.faces().contains(&turn.face()) {
                    let (from, is_same) = bit.source(turn, &self.bits);
                    cnf.equal_unless(&[-made], is(self.literals[from], is_same), after);
                }
            }
        }
        next
    }
}
