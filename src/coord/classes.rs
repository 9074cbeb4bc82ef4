//! Symmetry reduction.
//!
//! A position and its image under a symmetry need equally many moves, so a table needs only one of
//! them. The values of one coordinate are grouped into classes, and a position is turned until its
//! value is the representative of its class. That shrinks a table up to 16 or 48 times.

use super::Coordinate;
use crate::cube::{Cube, Symmetry, SymmetrySet};
use crate::simd::Simd;

/// The values of a coordinate, grouped by the symmetries that keep its meaning.
pub struct Classes {
    /// For each value, its class and a symmetry that takes it to the class's representative.
    pub members: Vec<Member>,
    /// For each value, every symmetry that does so. A table indexed by class and by another
    /// coordinate holds a position once for each, and every copy must be filled.
    pub ways: Vec<SymmetrySet>,
    pub representatives: Vec<usize>,
    /// The [`example`](Coordinate::example) of each representative.
    pub examples: Vec<Cube>,
}

#[derive(Clone, Copy)]
#[repr(align(4))]
pub struct Member {
    pub class: u16,
    pub symmetry: Symmetry,
}

impl Member {
    pub const SOLVED: Self = Self { class: 0, symmetry: Symmetry::IDENTITY };
}

impl Classes {
    /// The classes under the first `symmetries` symmetries, which must form a group.
    pub fn of<C: Coordinate>(simd: impl Simd, symmetries: usize) -> Self {
        let inverses: Vec<_> = Symmetry::first(symmetries).map(Symmetry::inverse).collect();
        let mut members = vec![Member::SOLVED; C::COUNT];
        let mut ways = vec![SymmetrySet::NONE; C::COUNT];
        let (mut representatives, mut examples) = (Vec::new(), Vec::new());
        simd.enable(
            #[inline(always)]
            || {
                for value in 0..C::COUNT {
                    if ways[value] != SymmetrySet::NONE {
                        continue;
                    }
                    examples.push(C::example(value));
                    let cube = simd.load(&examples[examples.len() - 1]);
                    let class = representatives.len() as u16;
                    representatives.push(value);
                    for (away, &symmetry) in Symmetry::first(symmetries).zip(&inverses) {
                        let image = C::of_vector(simd, away.action().apply(simd, cube));
                        if ways[image] == SymmetrySet::NONE {
                            members[image] = Member { class, symmetry };
                        }
                        ways[image].insert(symmetry);
                    }
                }
            },
        );
        Self { members, ways, representatives, examples }
    }
}
