//! The 18 face turns, and sets of them.

use std::fmt;
use std::sync::LazyLock;

use super::geometry::{CORNERS, EDGES, carry};
use super::{Cube, Face, orientation, piece, placed, reoriented};

/// A turn of one face by a quarter, a half or three quarters. It parses from, and displays as, `R`, `R2` or `R'`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Move(u8);

impl Move {
    /// The 18 moves: `U`, `U2`, `U'`, and then the same for R, F, D, L and B.
    pub const ALL: [Self; 18] = {
        let (mut all, mut index) = ([Self(0); Self::COUNT], 0);
        while index < Self::COUNT {
            all[index] = Self::from_index(index);
            index += 1;
        }
        all
    };
    pub(crate) const COUNT: usize = 18;

    /// A clockwise turn by 1, 2 or 3 quarters.
    pub(crate) const fn new(face: Face, quarters: u8) -> Self {
        Self(face as u8 * 3 + quarters - 1)
    }

    pub(crate) const fn from_index(index: usize) -> Self {
        Self(index as u8)
    }

    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.0 as usize
    }

    /// The face that turns.
    pub const fn face(self) -> Face {
        Face::ALL[self.index() / 3]
    }

    /// The letter of the face that turns: one of `URFDLB`.
    pub const fn letter(self) -> char {
        self.face().letter()
    }

    /// The clockwise quarters turned: 1 for `R`, 2 for `R2`, 3 for `R'`.
    pub const fn quarters(self) -> u8 {
        self.0 % 3 + 1
    }

    /// The move that undoes this one.
    #[must_use]
    pub const fn inverse(self) -> Self {
        Self::new(self.face(), 4 - self.quarters())
    }

    /// The position that the move makes from solved.
    #[inline]
    pub(crate) fn cube(self) -> &'static Cube {
        &Self::cubes()[self.index()]
    }

    /// [`cube`](Self::cube) of every move, by index.
    #[inline]
    pub(crate) fn cubes() -> &'static [Cube; Self::COUNT] {
        Self::cubes_or_solved().first_chunk().expect("the moves come first")
    }

    /// The same for every index of five bits. Those of no move give the solved cube.
    #[inline]
    pub(crate) fn cubes_or_solved() -> &'static [Cube; 32] {
        static CUBES: LazyLock<[Cube; 32]> = LazyLock::new(|| {
            let mut cubes = [Cube::SOLVED; 32];
            for (turns, face) in cubes.chunks_exact_mut(3).zip(Face::ALL) {
                let quarter = quarter_turn(face);
                turns.copy_from_slice(&[quarter, quarter * quarter, quarter.inverse()]);
            }
            cubes
        });
        &CUBES
    }
}

impl Cube {
    /// This position after `moves`.
    #[must_use]
    pub fn after(&self, moves: &[Move]) -> Self {
        let mut cube = *self;
        moves.iter().for_each(|&turn| cube.turn(turn));
        cube
    }

    /// Multiplies by a move. That is quicker than the whole product, since only eight slots change.
    #[inline]
    pub(crate) fn turn(&mut self, turn: Move) {
        let (by, [edges, corners]) = (turn.cube(), SLOTS[turn.face() as usize]);
        turn_slots::<2>(&mut self.edges, &by.edges, edges);
        turn_slots::<3>(&mut self.corners, &by.corners, corners);
    }
}

/// The slots of the edges and of the corners that touch each face.
const SLOTS: [[[u8; 4]; 2]; 6] = {
    let (mut slots, mut face) = ([[[0; 4]; 2]; 6], 0);
    while face < 6 {
        slots[face] = [touching(&EDGES, Face::ALL[face]), touching(&CORNERS, Face::ALL[face])];
        face += 1;
    }
    slots
};

const fn touching<const N: usize>(slots: &[[Face; N]], face: Face) -> [u8; 4] {
    let (mut found, mut count, mut at) = ([0; 4], 0, 0);
    while count < 4 {
        if slots[at / N][at % N] as u8 == face as u8 {
            found[count] = (at / N) as u8;
            count += 1;
        }
        at += 1;
    }
    found
}

/// Makes a product in some `slots` only, for pieces with `N` orientations.
#[inline(always)]
fn turn_slots<const N: u8>(pieces: &mut [u8; 16], by: &[u8; 16], slots: [u8; 4]) {
    let turned = slots.map(|slot| {
        let from = by[piece(slot)];
        reoriented::<N>(pieces[piece(from)], orientation(from))
    });
    slots.into_iter().zip(turned).for_each(|(slot, byte)| pieces[piece(slot)] = byte);
}

/// The rotation about `face`, applied only to the slots that touch it.
fn quarter_turn(face: Face) -> Cube {
    let mut cube = Cube::SOLVED;
    for (from, (to, flip)) in carry(&EDGES, face.rotation()).into_iter().enumerate() {
        if EDGES[from].contains(&face) {
            cube.edges[to] = placed(from, flip);
        }
    }
    for (from, (to, twist)) in carry(&CORNERS, face.rotation()).into_iter().enumerate() {
        if CORNERS[from].contains(&face) {
            cube.corners[to] = placed(from, twist);
        }
    }
    cube
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const NAMES: [&str; Move::COUNT] = [
            "U", "U2", "U'", "R", "R2", "R'", "F", "F2", "F'", "D", "D2", "D'", "L", "L2", "L'",
            "B", "B2", "B'",
        ];
        f.write_str(NAMES[self.index()])
    }
}

impl fmt::Debug for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A set of moves: bit `i` stands for the move with index `i`. It iterates in index order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MoveSet(pub u32);

impl MoveSet {
    //                            B   L   D   F   R   U
    pub const ALL: Self = Self(0b111_111_111_111_111_111);
    pub const HALF_TURNS: Self = Self(0b010_010_010_010_010_010);
    pub const QUARTER_TURNS: Self = Self(0b101_101_101_101_101_101);
    pub const CLOCKWISE: Self = Self(0b001_001_001_001_001_001);
    /// The ten moves that generate the subgroup H: U and D turns, and half turns.
    pub const H: Self = Self(0b010_010_111_010_010_111);
    pub const NONE: Self = Self(0);

    pub const fn only(turn: Move) -> Self {
        Self(1 << turn.0)
    }

    pub const fn face(face: Face) -> Self {
        Self(7 << (3 * face as u32))
    }

    pub const fn axis(face: Face) -> Self {
        Self(Self::face(face).0 | Self::face(face.opposite()).0)
    }

    /// The moves that may follow `last` in a canonical sequence. Two turns of one face are one
    /// move, and opposite faces commute, so U, R and F are made to come before D, L and B.
    #[inline(always)]
    pub const fn after(last: Move) -> Self {
        // Without a branch: the shift leaves nothing of U, R and F.
        let face = 7 << (last.0 / 3 * 3);
        Self::ALL.without(Self(face | face >> 9))
    }

    pub const fn contains(self, turn: Move) -> bool {
        self.0 >> turn.0 & 1 == 1
    }

    pub const fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// This set or none, without a branch.
    #[inline(always)]
    pub const fn only_if(self, condition: bool) -> Self {
        Self(self.0 & (condition as u32).wrapping_neg())
    }
}

impl Iterator for MoveSet {
    type Item = Move;

    #[inline(always)]
    fn next(&mut self) -> Option<Move> {
        let lowest = (self.0 != 0).then(|| Move(self.0.trailing_zeros() as u8))?;
        self.0 &= self.0 - 1;
        Some(lowest)
    }
}

impl FromIterator<Move> for MoveSet {
    fn from_iter<I: IntoIterator<Item = Move>>(moves: I) -> Self {
        Self(moves.into_iter().fold(0, |set, turn| set | 1 << turn.0))
    }
}
