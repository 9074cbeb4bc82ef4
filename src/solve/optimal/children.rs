//! The single moves, face by face, as factors for the lookups that confirm an admitted one.
//!
//! They are the same for every cube, so their links are worked out once and kept with the table.

use super::join_rule::JoinFaces;
use super::product::{Factor, Link};
use super::table::Table;
use crate::coord::k_cosets::CLASSES;
use crate::cube::{Face, Move, MoveSet};
use crate::simd::Simd;

/// A move as a factor, with its link from each class.
pub struct Step {
    pub factor: Factor,
    pub links: Vec<Link>,
}

pub struct FaceSteps {
    /// The face's half turn, which in either metric is at most one move from each of its `turns`.
    pub half: Step,
    /// Those that count as one move.
    pub turns: Vec<Step>,
}

pub type Children = [FaceSteps; 6];

pub fn all(simd: impl Simd, table: &Table) -> Children {
    let classes = Vec::from_iter(0..CLASSES as u16);
    let step = |turn: Move| {
        let conflicts = JoinFaces::of(MoveSet::only(turn)).conflicts();
        let factor = Factor { cube: *turn.cube(), conflicts, barred: JoinFaces::NONE };
        Step { links: Link::all(simd, &table.cosets, &classes, &factor, turn.index()), factor }
    };
    Face::ALL.map(|face| FaceSteps {
        half: step(Move::new(face, 2)),
        turns: table.size.metric.moves().and(MoveSet::face(face)).map(step).collect(),
    })
}
