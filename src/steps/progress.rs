//! A solution so far, and the cancelling of its moves.

use std::rc::Rc;

use super::stage::Stage;
use crate::algs::CubeWithCentres;
use crate::cube::Move;
use crate::notation::{Layers, Step, invert};

/// Moves on the cube, and moves on its inverse.
pub type Parts = [Vec<Step>; 2];

/// The state after a step, with a link to the state before it.
pub struct Progress<'f, 's> {
    pub earlier: Option<Rc<Self>>,
    pub by: Origin<'f, 's>,
    /// The moves of the step.
    pub made: Parts,
    /// All the moves so far, cancelled.
    pub parts: Parts,
    /// The length of those.
    pub total: usize,
    pub cube: CubeWithCentres,
    /// None at the end of the chain.
    pub next: Option<&'f Stage<'s>>,
}

#[derive(Clone, Copy)]
pub enum Origin<'f, 's> {
    /// The moves were not searched for. They have this name.
    Given(&'static str),
    /// They reach this variant of a stage's goal.
    Found(&'f Stage<'s>, usize),
}

impl<'f, 's> Progress<'f, 's> {
    pub fn new(
        earlier: Option<&Rc<Self>>,
        by: Origin<'f, 's>,
        made: Parts,
        cube: CubeWithCentres,
        next: Option<&'f Stage<'s>>,
    ) -> Self {
        let before = |side: usize| earlier.map_or(&[][..], |earlier| &earlier.parts[side]);
        let mut parts = [0, 1].map(|side| joined(before(side), &made[side]));
        if next.is_none() && cube.upright() == CubeWithCentres::SOLVED {
            // On a solved cube, the moves on the inverse go at the end, undone.
            let [normal, inverse] = &mut parts;
            invert(inverse);
            parts = [joined(normal, inverse), Vec::new()];
        }
        Self { earlier: earlier.cloned(), by, made, total: length(&parts), parts, cube, next }
    }

    /// Whether its last moves were made on the inverse.
    pub fn is_on_inverse(&self) -> bool {
        match &self.made {
            [normal, inverse] if normal.is_empty() && inverse.is_empty() => {
                self.earlier.as_ref().is_some_and(|earlier| earlier.is_on_inverse())
            }
            [_, inverse] => !inverse.is_empty(),
        }
    }
}

/// The number of moves. Rotations are free.
pub fn length(parts: &Parts) -> usize {
    parts.iter().flatten().filter(|step| step.layers != Layers::Whole).count()
}

/// `first` and then `second`, with turns of the same layers merged where only their own axis turns between them.
fn joined(first: &[Step], second: &[Step]) -> Vec<Step> {
    let mut all = Vec::with_capacity(first.len() + second.len());
    all.extend_from_slice(first);
    for &Step { turn, layers } in second {
        let mut on_axis =
            all.iter().rev().take_while(|earlier| earlier.turn.face().axis() == turn.face().axis());
        match on_axis
            .position(|earlier| (earlier.turn.face(), earlier.layers) == (turn.face(), layers))
        {
            Some(back) => {
                let at = all.len() - 1 - back;
                match (all[at].turn.quarters() + turn.quarters()) % 4 {
                    0 => drop(all.remove(at)),
                    quarters => all[at].turn = Move::new(turn.face(), quarters),
                }
            }
            None => all.push(Step { turn, layers }),
        }
    }
    all
}
