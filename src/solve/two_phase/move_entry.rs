//! An entry of an exact pruning table that also says what each move does to the distance.
//!
//! With a plain table of distances, a search makes all the children of a node and looks each up, only to
//! drop most of them. So each entry also stores which moves lead closer to the goal and which lead farther. One
//! read then names the children that can still reach it in time, and the others are never made.
//!
//! ```text
//! bit   31 ... 24 | 23 ... 18            | 17 ... 0
//!       distance  | faces that go closer | moves that change the distance
//! ```
//!
//! The three turns of a face are one move from each other, so they cannot go both closer and
//! farther. That is why one bit for each face gives the direction.
//!
//! For example, take a coset at distance 9. With 9 moves to go, only the moves that go closer are kept.
//! With 10, so are those that keep the distance, and with 11 or more, all.

use crate::cube::{Face, MoveSet, Symmetry};

/// For each set of faces, their moves.
static MOVES_OF_FACES: [u32; 64] = {
    let mut moves = [0; 64];
    let mut faces: usize = 1;
    while faces < 64 {
        moves[faces] = moves[faces & (faces - 1)] | 7 << (3 * faces.trailing_zeros());
        faces += 1;
    }
    moves
};

/// The part of an entry that the state's own distance gives.
#[inline(always)]
pub fn new(distance: u8) -> u32 {
    u32::from(distance) << 24
}

/// The part that the distances after the three turns of a face give.
#[inline(always)]
pub fn of_face(face: Face, own: u8, [a, b, c]: [u8; 3]) -> u32 {
    let changes = u8::from(a != own) | u8::from(b != own) << 1 | u8::from(c != own) << 2;
    u32::from(changes) << (3 * face as u32) | u32::from(a.min(b).min(c) < own) << (18 + face as u32)
}

#[inline(always)]
pub fn distance(entry: u32) -> usize {
    entry as usize >> 24
}

/// In its low 18 bits, the moves after which the goal is within `togo - 1` moves.
#[inline(always)]
pub fn moves(entry: u32, togo: usize) -> u32 {
    let spare = togo as i32 - distance(entry) as i32;
    let closer = MOVES_OF_FACES[(entry >> 18) as usize % 64];
    let all_if = |condition: bool| u32::from(condition).wrapping_neg();
    all_if(spare >= 0) & entry & closer | all_if(spare >= 1) & !entry | all_if(spare >= 2)
}

/// A table holds the moves of a state's image under a symmetry, and this takes them back. For each symmetry and each
/// third of a set of moves, it has the moves whose images they are.
pub struct Preimages(Box<[[[u32; 64]; 3]; Symmetry::OF_H]>);

impl Preimages {
    pub fn new() -> Self {
        let mut preimages = Self(bytemuck::zeroed_box());
        for (thirds, symmetry) in preimages.0.iter_mut().zip(Symmetry::first(Symmetry::OF_H)) {
            for turn in MoveSet::ALL {
                let image = symmetry.turn(turn).index();
                let sets = thirds[image / 6].iter_mut().enumerate();
                sets.for_each(|(bits, set)| {
                    *set |= (bits as u32 >> (image % 6) & 1) << turn.index()
                });
            }
        }
        preimages
    }

    /// The moves whose images under the symmetry with this index are the low 18 bits of `images`.
    #[inline(always)]
    pub fn of(&self, images: u32, symmetry: usize) -> MoveSet {
        let ([low, middle, high], images) = (&self.0[symmetry % Symmetry::OF_H], images as usize);
        MoveSet(low[images % 64] | middle[images / 64 % 64] | high[images / 4096 % 64])
    }
}
