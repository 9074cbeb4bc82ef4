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
        let mut members = vec![Member::SOLVED; C::COUNT];
        let mut ways = vec![SymmetrySet::NONE; C::COUNT];
        let examples = Self::visit::<C>(simd, symmetries, |value, member, is_first| {
            if is_first {
                members[value] = member;
            }
            ways[value].insert(member.symmetry);
        });
        Self { members, ways, representatives: examples.iter().map(C::of).collect(), examples }
    }

    /// Visits each value once for each way to its class's representative, and tells whether that way is its first. It
    /// returns the examples of the representatives.
    pub fn visit<C: Coordinate>(
        simd: impl Simd,
        symmetries: usize,
        mut visit: impl FnMut(usize, Member, bool),
    ) -> Vec<Cube> {
        let ways = Symmetry::first(symmetries).map(|away| (away.action(), away.inverse()));
        let (ways, mut seen) = (Vec::from_iter(ways), vec![0_u64; C::COUNT.div_ceil(64)]);
        let mut examples = Vec::with_capacity(C::COUNT / symmetries * 5 / 4);
        simd.enable(
            #[inline(always)]
            || {
                for value in 0..C::COUNT {
                    if seen[value / 64] >> (value % 64) & 1 == 1 {
                        continue;
                    }
                    let (class, example) = (examples.len() as u16, C::example(value));
                    examples.push(example);
                    for &(away, symmetry) in &ways {
                        let image = C::of_vector(simd, away.apply(simd, simd.load(&example)));
                        let is_first = seen[image / 64] >> (image % 64) & 1 == 0;
                        seen[image / 64] |= 1 << (image % 64);
                        visit(image, Member { class, symmetry }, is_first);
                    }
                }
            },
        );
        examples
    }
}
