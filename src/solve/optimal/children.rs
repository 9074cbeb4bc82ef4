//! The single moves, as factors for the lookups that confirm an admitted one.
//!
//! They are the same for every cube, so their links are worked out once and kept with the table.

use super::join_rule::JoinFaces;
use super::product::{Factor, Link};
use super::table::Table;
use crate::coord::k_cosets::CLASSES;
use crate::cube::{Move, MoveSet};
use crate::simd::Simd;

/// A move as a factor, with its link from each class.
pub struct Step {
    pub factor: Factor,
    pub links: Vec<Link>,
}

/// By move. Half turns are there in either metric, for the test of a face.
pub type Children = [Step; Move::COUNT];

pub fn all(simd: impl Simd, table: &Table) -> Children {
    let classes = Vec::from_iter(0..CLASSES as u16);
    Move::ALL.map(|turn| {
        let conflicts = JoinFaces::of(MoveSet::only(turn)).conflicts();
        let factor = Factor { cube: *turn.cube(), conflicts, barred: JoinFaces::NONE };
        Step { links: Link::all(simd, &table.cosets, &classes, &factor, turn.index()), factor }
    })
}
