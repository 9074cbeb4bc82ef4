//! The variables that choose the move of one step. Both encodings share them.

use super::cnf::{Cnf, Literal};
use crate::cube::{Face, Move, MoveSet};

pub struct Step {
    pub moves: Vec<(Move, Literal)>,
    /// For each face, literals of which one is true exactly when it turns: the face's own variable if
    /// it has one, or else those of its moves.
    pub faces: [Vec<Literal>; 6],
    /// True if no move is made.
    pub idle: Option<Literal>,
}

impl Step {
    /// A step that makes exactly one of `moves`, or none if it `may_idle`. With `has_faces`, each face
    /// that has several moves also gets a variable of its own.
    pub fn new(cnf: &mut Cnf, moves: MoveSet, has_faces: bool, may_idle: bool) -> Self {
        let moves = Vec::from_iter(moves.map(|turn| (turn, cnf.variable())));
        let faces = Face::ALL.map(|face| {
            let own = moves.iter().filter(|(turn, _)| turn.face() == face);
            let own = Vec::from_iter(own.map(|&(_, literal)| literal));
            if !has_faces || own.len() == 1 {
                return own;
            }
            let turns = cnf.variable();
            cnf.add(own.iter().copied().chain([-turns]));
            own.iter().for_each(|&literal| cnf.add([-literal, turns]));
            cnf.at_most_one(&own);
            vec![turns]
        });
        let idle = may_idle.then(|| cnf.variable());
        let choices = Vec::from_iter(faces.concat().into_iter().chain(idle));
        cnf.add(choices.iter().copied());
        cnf.at_most_one(&choices);
        Self { moves, faces, idle }
    }

    pub fn face(&self, face: Face) -> impl Iterator<Item = Literal> {
        self.faces[face as usize].iter().copied()
    }

    fn within_h(&self, face: Face) -> impl Iterator<Item = Literal> {
        let is_meant = move |turn: Move| turn.face() == face && MoveSet::H.contains(turn);
        self.moves.iter().filter(move |&&(turn, _)| is_meant(turn)).map(|&(_, made)| made)
    }

    /// Adds the clauses for a canonical sequence: this step's move must be one that may follow that of
    /// `before`, unless the `exception` is true. No solution is lost, since merging and reordering the
    /// turns of one axis never lengthens it.
    pub fn follow(&self, before: &Self, exception: Option<Literal>, cnf: &mut Cnf) {
        let begins_phase_two = self.moves.len() < before.moves.len();
        for first in Face::ALL {
            let allowed = MoveSet::after(Move::new(first, 1));
            for second in Face::ALL.into_iter().filter(|&f| !allowed.contains(Move::new(f, 1))) {
                // If phase one ends with a move outside H, the opposite face may follow even against
                // the canonical order: `L R2` cannot become `R2 L` without lengthening phase one.
                let earlier = match begins_phase_two && first != second {
                    true => Vec::from_iter(before.within_h(first)),
                    false => Vec::from_iter(before.face(first)),
                };
                for a in earlier {
                    for b in self.face(second) {
                        cnf.add([-a, -b].into_iter().chain(exception));
                    }
                }
            }
        }
    }
}
