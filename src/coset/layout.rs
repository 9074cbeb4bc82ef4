//! The numbering of H, chosen so that a move permutes whole cache lines.
//!
//! The prepass applies ten moves to 19.5 billion bits. With an ordinary ranking of permutations, a
//! move would scatter neighbouring bits, and they would have to be moved a few at a time.
//!
//! So the pieces are paired up: four pairs of corners, four of U and D edges, and two of slice edges.
//! A position is then an *arrangement*, which says where the pairs are, and a *swap* bit for each
//! pair (see `pairing`). Parity fixes one of the ten swaps. The arrangements choose a cache line, and
//! the other nine swaps choose one of its 512 bits.
//!
//! Swapping a pair relabels pieces, and a move permutes slots, so the two commute. A move therefore
//! takes a whole line to one line, and XORs the numbers of its bits with a constant, which a few
//! vector instructions do.
//!
//! ```text
//! page   2520 * arrangement of the slice + arrangement of the corners
//! bit    20 ... 9                 | 8          | 7           | 6 ... 3    | 2 1 0
//!        arrangement of the edges | slice swap | corner swap | edge swaps | corner swaps
//! ```
//!
//! `links` divides a page into blocks, which moves also keep together. The six turns of U and D are
//! cheaper still: see `tiles`.

use std::array::from_fn;

use super::links::{Link, Links};
use super::pairing::{ARRANGEMENTS, Pairing, moved, swapped};
use super::tiles::{self, Corners, PLACES, Tile};
use crate::cube::{Cube, Face, Move, is_odd};
use crate::simd::{Line, Portable, Simd};

pub const LINES: usize = ARRANGEMENTS;
pub const PAGES: usize = 6 * LINES;
pub const POSITIONS: u64 = (PAGES * LINES) as u64 * Line::BITS as u64;

/// The moves of H: first the half turns R2, L2, F2 and B2, then the turns of U and D.
pub const MOVES: [Move; 10] = {
    use Face::{B, D, F, L, R, U};
    const fn by(face: Face, quarters: u8) -> Move {
        Move::new(face, quarters)
    }
    [
        by(R, 2),
        by(L, 2),
        by(F, 2),
        by(B, 2),
        by(U, 1),
        by(U, 2),
        by(U, 3),
        by(D, 1),
        by(D, 2),
        by(D, 3),
    ]
};
/// For each of [`MOVES`], the place of its inverse.
pub const INVERSES: [usize; 10] = [0, 1, 2, 3, 6, 5, 4, 9, 8, 7];

/// The indexes of the links for R2 L2 and F2 B2, which come after those of the ten moves.
pub const BOTH: [usize; 2] = [10, 11];
const LINKS: usize = MOVES.len() + BOTH.len();
/// The bits of a [`BitIndex`] that are the swaps of the corners.
pub const CORNER_SWAPS: u32 = 0b1000_0111;

/// The number of a position of H.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BitIndex {
    pub page: u32,
    pub bit: u32,
}

const SLICES: [[u8; 4]; 6] = [
    [8, 9, 10, 11],
    [8, 10, 9, 11],
    [8, 10, 11, 9],
    [10, 8, 9, 11],
    [10, 8, 11, 9],
    [10, 11, 8, 9],
];

/// The low two bits of each of four bytes, side by side.
#[inline(always)]
fn slice_index(pieces: u32) -> usize {
    ((pieces & 0x0303_0303).wrapping_mul(0x0104_1040) >> 24) as usize
}

/// The part of a bit's number that the edges of U and D give, from their [`Pairing::code`].
#[inline(always)]
pub fn edge_bits(code: u32) -> u32 {
    code >> 4 << 9 | (code % 16) << 3
}

pub struct Layout {
    pairing: Pairing,
    /// By page, for the first arrangement of the slice.
    corners: Vec<Corners>,
    /// For each arrangement of the corners: `256 * page + 16 * place`, plus the swaps to XOR with. A page counts
    /// its swaps from its own entry of `corners`.
    corner_codes: Box<[u32; 4096]>,
    /// By [`slice_index`], `2 * arrangement + first swap`.
    slices: [u8; 256],
    /// For each place of a tile: the turns that lead to it from the first, and their inverse.
    frames: [[Cube; 2]; PLACES],
    /// For each page, those of [`MOVES`] and of [`BOTH`].
    links: Links,
}

impl Layout {
    pub fn new() -> Self {
        let frames = from_fn(tiles::frame).map(|frame| [frame, frame.inverse()]);
        let pairing = Pairing::new();
        let corners = tiles::corners_by_tile(&pairing);
        let mut corner_codes = bytemuck::zeroed_box::<[u32; 4096]>();
        for (page, &Corners { pieces, place, .. }) in corners.iter().enumerate() {
            let code = pairing.code(u64::from_le_bytes(pieces)) as usize;
            corner_codes[code / 16] = (256 * page + 16 * place + code % 16) as u32;
        }
        let mut slices = [0; 256];
        for (arrangement, swaps) in (0..6).flat_map(|at| (0..4).map(move |swaps| (at, swaps))) {
            let pieces = u32::from_le_bytes(swapped(SLICES[arrangement], swaps));
            slices[slice_index(pieces)] = (2 * arrangement + swaps % 2) as u8;
        }
        let links = Links::default();
        let mut layout = Self { pairing, corners, corner_codes, slices, frames, links };
        layout.link_pages();
        layout
    }

    fn link_pages(&mut self) {
        let turns: [Cube; LINKS] = from_fn(|turn| match turn {
            ..10 => *MOVES[turn].cube(),
            _ => Cube::SOLVED.after(&MOVES[2 * (turn - 10)..][..2]),
        });
        for page in 0..PAGES {
            let example = self.example(BitIndex { page: page as u32, bit: 0 }, 0);
            for turn in turns {
                let to = self.index_of(Portable, Portable.load(&(example * turn)));
                let motion = self.frame(page)[0] * turn * self.frame(to.page as usize)[1];
                self.links.push(&self.pairing, to.page, to.bit & 0b1_1000_0111, &motion.edges);
            }
        }
    }

    /// The tile of a page, and its place there.
    pub fn tile(&self, page: usize) -> (Tile, usize) {
        let Corners { tile, place, .. } = self.corners[page % LINES];
        (Tile { first: page / LINES * LINES + tile.first, ..tile }, place)
    }

    /// Whether one of [`MOVES`] leaves the number of each bit of a page unchanged.
    #[inline(always)]
    pub fn keeps_bits(&self, page: usize, turn: usize) -> bool {
        let Tile { rows, columns, .. } = self.corners[page % LINES].tile;
        turn >= 4 && rows * columns == PLACES
    }

    fn frame(&self, page: usize) -> &[Cube; 2] {
        &self.frames[self.tile(page).1]
    }

    /// Where one of [`MOVES`], or of [`BOTH`], takes a page.
    #[inline(always)]
    pub fn link(&self, page: usize, turn: usize) -> Link<'_> {
        self.links.get(LINKS * page + turn)
    }

    /// The number of a position after one of [`MOVES`].
    #[inline(always)]
    pub fn after(&self, index: BitIndex, turn: usize) -> BitIndex {
        let link = self.link(index.page as usize, turn);
        BitIndex { page: link.page as u32, bit: link.bit(index.bit) }
    }

    /// The number of a position of H. Its orientations are not read.
    #[inline(always)]
    pub fn index_of<S: Simd>(&self, simd: S, cube: S::Vector) -> BitIndex {
        self.with_edges(simd, cube, self.without_edges(simd, cube))
    }

    /// The same for many positions. In two loops, the processor works on more of them at once.
    #[inline(always)]
    pub fn indexes_of<'a, S: Simd>(
        &self,
        simd: S,
        cubes: &[Cube],
        room: &'a mut [BitIndex],
    ) -> &'a mut [BitIndex] {
        let indexes = &mut room[..cubes.len()];
        for (index, cube) in indexes.iter_mut().zip(cubes) {
            *index = self.without_edges(simd, simd.load(cube));
        }
        for (index, cube) in indexes.iter_mut().zip(cubes) {
            *index = self.with_edges(simd, simd.load(cube), *index);
        }
        indexes
    }

    /// The page, and the swaps of the corners and the slice. The place of the page is kept where the swaps of the
    /// edges will be.
    #[inline(always)]
    fn without_edges<S: Simd>(&self, simd: S, cube: S::Vector) -> BitIndex {
        let [_, slice, corners, _] = simd.words(cube);
        let corners = self.pairing.code(corners);
        let corners = self.corner_codes[corners as usize / 16 % 4096] ^ (corners % 16);
        let slice = u32::from(self.slices[slice_index(slice as u32)]);
        BitIndex {
            page: slice / 2 * LINES as u32 + corners / 256,
            bit: (slice % 2) << 8 | (corners & 8) << 4 | (corners & 0xf0) >> 1 | corners & 7,
        }
    }

    #[inline(always)]
    fn with_edges<S: Simd>(
        &self,
        simd: S,
        cube: S::Vector,
        BitIndex { page, bit }: BitIndex,
    ) -> BitIndex {
        let unturned = simd.shuffle(cube, simd.load(&self.frames[bit as usize / 8 % PLACES][1]));
        BitIndex {
            page,
            bit: bit & !(15 << 3) | edge_bits(self.pairing.code(simd.words(unturned)[0])),
        }
    }

    /// The position of H that has this number.
    pub fn cube(&self, index: BitIndex) -> Cube {
        let cube = self.example(index, 0);
        if is_odd(&cube.edges[..12]) == is_odd(&cube.corners[..8]) {
            cube
        } else {
            self.example(index, 1)
        }
    }

    fn example(&self, index: BitIndex, last_swap: usize) -> Cube {
        let (page, bit, mut cube) = (index.page as usize, index.bit as usize, Cube::SOLVED);
        let edges = swapped(self.pairing.examples[bit >> 9], bit >> 3);
        let corners = swapped(self.corners[page % LINES].pieces, bit & 7 | bit >> 4 & 8);
        cube.edges[..8].copy_from_slice(&moved(edges, &self.frame(page)[0].edges));
        cube.edges[8..12]
            .copy_from_slice(&swapped(SLICES[page / LINES], bit >> 8 & 1 | last_swap << 1));
        cube.corners[..8].copy_from_slice(&corners);
        cube
    }
}
