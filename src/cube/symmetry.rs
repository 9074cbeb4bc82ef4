//! The 48 rotations and reflections of the whole cube.

use std::sync::LazyLock;

use super::geometry::{CORNERS, EDGES, carry};
use super::{Cube, Face, Move, Sequence, orientation, piece, placed};

/// A symmetry of the cube: a permutation of the three axes, with any of them reversed.
///
/// The 16 that keep the U-D axis come first, and the first of all is the identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symmetry(u8);

/// What a symmetry does to faces and pieces.
pub struct Action {
    faces: [Face; 6],
    pub mirrored: bool,
    /// The rigid motion of the slots, written like a position, and the same backwards. Conjugating
    /// is `backward * cube * forward`, with twists negated first if `mirrored`.
    pub forward: Cube,
    pub backward: Cube,
}

static ACTIONS: LazyLock<[Action; Symmetry::COUNT]> = LazyLock::new(|| {
    const AXES: [[usize; 3]; 6] =
        [[0, 1, 2], [0, 2, 1], [1, 2, 0], [1, 0, 2], [2, 0, 1], [2, 1, 0]];
    std::array::from_fn(|index| {
        let (order, reversed) = (index / 8, index % 8);
        let faces = Face::ALL.map(|face| {
            let side = (face as usize / 3) ^ (reversed >> face.axis() & 1);
            Face::ALL[AXES[order][face.axis()] + 3 * side]
        });
        let mut forward = Cube::SOLVED;
        for (from, (to, flip)) in carry(&EDGES, faces).into_iter().enumerate() {
            forward.edges[to] = placed(from, flip);
        }
        for (from, (to, twist)) in carry(&CORNERS, faces).into_iter().enumerate() {
            forward.corners[to] = placed(from, twist);
        }
        Action {
            faces,
            // Swapping two axes is a reflection, and so is reversing one.
            mirrored: (order + reversed.count_ones() as usize) % 2 == 1,
            forward,
            backward: forward.inverse(),
        }
    })
});

impl Symmetry {
    pub const COUNT: usize = 48;
    /// How many keep the U-D axis, and so the subgroup H.
    pub const OF_H: usize = 16;
    pub const IDENTITY: Self = Self(0);
    /// The three rotations about the up-right-front corner, which bring each axis to U-D.
    pub const AXIS_CYCLE: [Self; 3] = [Self(0), Self(16), Self(32)];

    /// The first `count` symmetries.
    pub fn first(count: usize) -> impl Iterator<Item = Self> + Clone {
        (0..count).map(Self::from_index)
    }

    pub const fn from_index(index: usize) -> Self {
        Self(index as u8)
    }

    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// A clockwise quarter turn of the whole cube about `face`.
    pub fn rotation(face: Face) -> Self {
        Self::with_faces(face.rotation())
    }

    fn with_faces(faces: [Face; 6]) -> Self {
        let index = ACTIONS.iter().position(|action| action.faces == faces);
        Self::from_index(index.expect("the symmetries form a group"))
    }

    pub fn action(self) -> &'static Action {
        &ACTIONS[self.index()]
    }

    /// This symmetry followed by `next`.
    pub fn then(self, next: Self) -> Self {
        Self::with_faces(Face::ALL.map(|face| next.face(self.face(face))))
    }

    pub fn inverse(self) -> Self {
        let mut faces = Face::ALL;
        for face in Face::ALL {
            faces[self.face(face) as usize] = face;
        }
        Self::with_faces(faces)
    }

    pub fn face(self, face: Face) -> Face {
        self.action().faces[face as usize]
    }

    /// The image of a move. A mirror turns clockwise into anticlockwise.
    pub fn turn(self, turn: Move) -> Move {
        let image = Move::new(self.face(turn.face()), turn.quarters());
        if self.action().mirrored { image.inverse() } else { image }
    }

    pub fn sequence(self, moves: &Sequence) -> Sequence {
        moves.iter().map(|&turn| self.turn(turn)).collect()
    }

    /// The image of a position: what the images of any moves that make it would make.
    pub fn cube(self, cube: &Cube) -> Cube {
        let action = self.action();
        let mut cube = *cube;
        if action.mirrored {
            for corner in &mut cube.corners[..8] {
                *corner = placed(piece(*corner), (3 - orientation(*corner)) % 3);
            }
        }
        action.backward * cube * action.forward
    }
}

impl Cube {
    /// The least of its images under the first so many symmetries, and of their inverses. All those are
    /// equally far from solved.
    pub(crate) fn least_image(&self, symmetries: usize) -> Self {
        let images = Symmetry::first(symmetries).map(|symmetry| symmetry.cube(self));
        let alike = images.flat_map(|image| [image, image.inverse()]);
        alike.min_by_key(|image| (image.corners, image.edges)).unwrap_or(*self)
    }
}

/// A set of symmetries. It iterates in index order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SymmetrySet(u64);

impl SymmetrySet {
    pub const NONE: Self = Self(0);

    pub fn insert(&mut self, symmetry: Symmetry) {
        self.0 |= 1 << symmetry.0;
    }
}

impl Iterator for SymmetrySet {
    type Item = Symmetry;

    #[inline(always)]
    fn next(&mut self) -> Option<Symmetry> {
        let lowest = (self.0 != 0).then(|| Symmetry(self.0.trailing_zeros() as u8))?;
        self.0 &= self.0 - 1;
        Some(lowest)
    }
}
