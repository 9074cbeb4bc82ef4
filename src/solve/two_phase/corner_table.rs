//! The exact pruning table of the corners alone, for phase two.
//!
//! The corners of a position of H need nine of its moves on average. So with eight or fewer to go, which is where
//! the small tables do nearly all their work, most children are too far by their corners alone. Each class of
//! corners has a [`move_entry`], so that those children are never made.

use super::move_entry;
use crate::coord::h_positions::HPositions;
use crate::cube::{Face, Move};
use crate::simd::Simd;

/// An entry for each class, and then zeros.
pub type CornerTable = [u32; 4096];

/// By breadth-first search. A class's neighbours all have their distances once it has been expanded.
pub fn build<S: Simd>(simd: S, positions: &HPositions) -> Box<CornerTable> {
    let mut table = bytemuck::zeroed_box::<CornerTable>();
    let (mut distances, mut queue) = ([u8::MAX; 4096], vec![0]);
    distances[0] = 0;
    simd.enable(
        #[inline(always)]
        || {
            for at in 0..positions.examples.len() {
                let class = queue[at];
                let own = distances[class];
                let mut beside = [own; Move::COUNT];
                for (turn, (next, _)) in positions.neighbours(class) {
                    if distances[next] == u8::MAX {
                        distances[next] = own + 1;
                        queue.push(next);
                    }
                    beside[turn.index()] = distances[next];
                }
                let faces = Face::ALL.into_iter().zip(beside.as_chunks().0);
                table[class] = faces.fold(move_entry::new(own), |entry, (face, &beside)| {
                    entry | move_entry::of_face(face, own, beside)
                });
            }
        },
    );
    table
}
