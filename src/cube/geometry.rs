//! Faces and slots. Moves and symmetries are both derived from the two lists here.

use crate::names::named;
use Face::{B, D, F, L, R, U};

/// A face of the cube, which also names the colour of its centre. It parses from, and displays as, its letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Face {
    /// Up.
    U,
    /// Right.
    R,
    /// Front.
    F,
    /// Down.
    D,
    /// Left.
    L,
    /// Back.
    B,
}

named! { Face, "face":
    U = "U", "Up";
    R = "R", "Right";
    F = "F", "Front";
    D = "D", "Down";
    L = "L", "Left";
    B = "B", "Back";
}

impl Face {
    /// The six faces, in the order of Kociemba's sticker string.
    pub const ALL: [Face; 6] = [U, R, F, D, L, B];

    /// 0 for U and D, 1 for R and L, 2 for F and B.
    pub(crate) const fn axis(self) -> usize {
        self as usize % 3
    }

    /// The face across the cube from this one.
    #[must_use]
    pub const fn opposite(self) -> Face {
        Self::ALL[(self as usize + 3) % 6]
    }

    pub(crate) const fn letter(self) -> char {
        b"URFDLB"[self as usize] as char
    }

    pub(crate) fn from_letter(letter: char) -> Option<Face> {
        const BY_LETTER: [Option<Face>; 128] = {
            let (mut faces, mut at) = ([None; 128], 0);
            while at < Face::ALL.len() {
                faces[Face::ALL[at].letter() as usize] = Some(Face::ALL[at]);
                at += 1;
            }
            faces
        };
        *BY_LETTER.get(letter as usize)?
    }

    pub(crate) const fn word(self) -> &'static str {
        ["up", "right", "front", "down", "left", "back"][self as usize]
    }

    /// Where each face goes when the whole cube turns a quarter, clockwise about this face.
    pub(crate) fn rotation(self) -> [Face; 6] {
        let mut images = Self::ALL;
        for corner in CORNERS {
            if let Some(at) = corner.iter().position(|&face| face == self) {
                images[corner[(at + 1) % 3] as usize] = corner[(at + 2) % 3];
            }
        }
        images
    }
}

/// The faces of each edge slot; a piece is numbered like the slot where it belongs.
///
/// An edge is oriented when its first face lies on its slot's first face. The slots come slice by
/// slice (M, S, E), so `piece / 4` is the slice.
pub const EDGES: [[Face; 2]; 12] = [
    [U, F],
    [U, B],
    [D, F],
    [D, B],
    [U, R],
    [U, L],
    [D, R],
    [D, L],
    [F, R],
    [F, L],
    [B, R],
    [B, L],
];

/// The faces of each corner slot, clockwise from U or D.
///
/// A corner's twist is the index of the slot's face on which its first face lies. The slots come
/// tetrad by tetrad (the two sets that half turns keep apart), so `piece / 4` is the tetrad.
pub const CORNERS: [[Face; 3]; 8] =
    [[U, R, F], [U, L, B], [D, L, F], [D, R, B], [U, F, L], [U, B, R], [D, F, R], [D, B, L]];

/// The slot with exactly these faces, and the index in it of the first of them.
pub fn locate<const N: usize>(slots: &[[Face; N]], faces: [Face; N]) -> Option<(usize, usize)> {
    slots.iter().enumerate().find_map(|(index, slot)| {
        let first = slot.iter().position(|&face| face == faces[0])?;
        let all_there = slot.iter().all(|face| faces.contains(face));
        all_there.then_some((index, first))
    })
}

/// Where a map of faces takes each slot, and the orientation that an oriented piece gains there.
pub fn carry<const N: usize, const SLOTS: usize>(
    slots: &[[Face; N]; SLOTS],
    images: [Face; 6],
) -> [(usize, usize); SLOTS] {
    slots.map(|slot| {
        locate(slots, slot.map(|face| images[face as usize])).expect("slots map to slots")
    })
}

/// The faces above and to the left of each face, in the usual net.
const ABOVE_AND_LEFT: [[Face; 2]; 6] = [[B, L], [U, F], [U, L], [F, L], [U, B], [U, R]];

/// The index, in Kociemba's order, of the sticker on `face` of the slot with these faces.
pub fn sticker_index(face: Face, slot: &[Face]) -> usize {
    let [row, column] = ABOVE_AND_LEFT[face as usize].map(|side| {
        1 + usize::from(slot.contains(&side.opposite())) - usize::from(slot.contains(&side))
    });
    9 * face as usize + 3 * row + column
}
