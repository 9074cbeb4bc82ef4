//! The columns of a grid: what a state has besides its row, and how moves and symmetries change it.
//!
//! Where a column is two small coordinates that change independently of the row, [`Tabled`] moves it
//! by four table reads. Otherwise [`Packed`] unpacks it to a cube, multiplies, and packs it again.

use std::marker::PhantomData;

use crate::coord::q_cosets::SquareCorners;
use crate::coord::squares::CORNER_COSETS;
use crate::coord::{Coordinate, CornerPermutation, Flip, Twist};
use crate::cube::{Cube, Move, MoveSet, Symmetry};
use crate::simd::{Path, Portable, Simd, with_simd};

pub trait Columns: Send + Sync {
    /// Every column is below this, which is at most 2⁶³.
    fn count(&self) -> u64;

    fn of(&self, cube: &Cube) -> u64;

    /// Applies a move, and then a symmetry, to some columns in place. `row` is any cube in their row.
    fn transform(&self, row: &Cube, turn: Option<Move>, symmetry: Symmetry, columns: &mut [u64]);
}

/// Two small coordinates that change independently of each other and of the row. Each has a table for
/// moves and one for symmetries.
pub struct Tabled<High, Low> {
    factors: [Factor; 2],
    coordinates: PhantomData<fn(High, Low)>,
}

/// The tables of one coordinate: for each move, with a last one for no move, and for each symmetry.
struct Factor {
    turned: Vec<Vec<u16>>,
    imaged: Vec<Vec<u16>>,
}

impl Factor {
    fn new<C: Coordinate, S: Simd>(simd: S, moves: MoveSet, symmetries: usize) -> Self {
        let mut turned = vec![Vec::new(); Move::COUNT];
        let mut imaged = vec![Vec::new(); symmetries];
        simd.enable(
            #[inline(always)]
            || {
                for value in 0..C::COUNT {
                    let cube = simd.load(&C::example(value));
                    for turn in moves {
                        let moved = simd.product(cube, simd.load(turn.cube()));
                        turned[turn.index()].push(C::of_vector(simd, moved) as u16);
                    }
                    for (symmetry, images) in Symmetry::first(symmetries).zip(&mut imaged) {
                        images.push(C::of_vector(simd, symmetry.action().apply(simd, cube)) as u16);
                    }
                }
            },
        );
        turned.push((0..C::COUNT as u16).collect());
        Self { turned, imaged }
    }

    #[inline(always)]
    fn map(&self, turn: Option<Move>, symmetry: Symmetry) -> impl Fn(u64) -> u64 {
        let turned = &self.turned[turn.map_or(Move::COUNT, Move::index)][..];
        let imaged = &self.imaged[symmetry.index()][..];
        move |value| imaged[usize::from(turned[value as usize])].into()
    }
}

impl<High: Coordinate, Low: Coordinate> Tabled<High, Low> {
    pub fn new(simd: Path, moves: MoveSet, symmetries: usize) -> Self {
        let factors = with_simd!(simd, simd => [
            Factor::new::<High, _>(simd, moves, symmetries),
            Factor::new::<Low, _>(simd, moves, symmetries),
        ]);
        Self { factors, coordinates: PhantomData }
    }
}

impl<High: Coordinate, Low: Coordinate> Columns for Tabled<High, Low> {
    fn count(&self) -> u64 {
        (High::COUNT * Low::COUNT) as u64
    }

    fn of(&self, cube: &Cube) -> u64 {
        (High::of(cube) * Low::COUNT + Low::of(cube)) as u64
    }

    fn transform(&self, _: &Cube, turn: Option<Move>, symmetry: Symmetry, columns: &mut [u64]) {
        let (high, low) =
            (self.factors[0].map(turn, symmetry), self.factors[1].map(turn, symmetry));
        let lows = Low::COUNT as u64;
        for column in columns {
            *column = high(*column / lows) * lows + low(*column % lows);
        }
    }
}

/// Columns that are unpacked to cubes, which are multiplied.
pub struct Packed<P>(pub Path, pub PhantomData<fn(P)>);

/// A position is `before * unpack(column) * after`, where these depend only on the row.
pub trait Packing {
    const COUNT: u64;

    fn pack<S: Simd>(simd: S, cube: S::Vector) -> u64;
    fn unpack(column: u64) -> Cube;
    fn around(row: &Cube) -> [Cube; 2];
}

impl<P: Packing> Columns for Packed<P> {
    fn count(&self) -> u64 {
        P::COUNT
    }

    fn of(&self, cube: &Cube) -> u64 {
        P::pack(Portable, Portable.load(cube))
    }

    fn transform(&self, row: &Cube, turn: Option<Move>, symmetry: Symmetry, columns: &mut [u64]) {
        let ([before, after], action) = (P::around(row), symmetry.action());
        let after = after.after(turn.as_slice());
        with_simd!(self.0, simd => simd.enable(
            #[inline(always)]
            || {
                for column in columns {
                    let cube = simd.product(simd.load(&before), simd.load(&P::unpack(*column)));
                    let moved = simd.product(cube, simd.load(&after));
                    *column = P::pack(simd, action.apply(simd, moved));
                }
            }
        ));
    }
}

/// The twists, in a row that fixes where the corners are.
impl Packing for Twist {
    const COUNT: u64 = <Self as Coordinate>::COUNT as u64;

    #[inline(always)]
    fn pack<S: Simd>(simd: S, cube: S::Vector) -> u64 {
        Self::of_vector(simd, cube) as u64
    }

    #[inline(always)]
    fn unpack(column: u64) -> Cube {
        Self::example(column as usize)
    }

    fn around(row: &Cube) -> [Cube; 2] {
        [CornerPermutation::example(CornerPermutation::of(row)), Cube::SOLVED]
    }
}

/// All the rest of a cube, in a row of [`SquareCorners`].
///
/// ```text
/// bit   61 .. 55          | 54 .. 44    | 43 .. 0
///       corners, of 96    | 11 flips    | 11 edges, four bits each
/// ```
pub struct Rest;

impl Packing for Rest {
    const COUNT: u64 = 96 << 55;

    #[inline(always)]
    fn pack<S: Simd>(simd: S, cube: S::Vector) -> u64 {
        let [first, last, ..] = simd.words(simd.and(cube, simd.lanes(15, 0)));
        // The first eight edges take the low halves of bytes 0 to 3, and then their high halves.
        let edges =
            (first | first >> 28) & 0xffff_ffff | (last | last >> 12) << 48 >> 16 & 0xfff << 32;
        let corners = CORNER_COSETS.places[CornerPermutation::of_vector(simd, cube)].1;
        u64::from(corners) << 55 | (Flip::of_vector(simd, cube) as u64) << 44 | edges
    }

    #[inline(always)]
    fn unpack(column: u64) -> Cube {
        const LOW_HALVES: u64 = 0x0f0f_0f0f;
        /// Bit `i` of the low byte, as the flip of byte `i`.
        #[inline(always)]
        fn flips(bits: u64) -> u64 {
            let own = (bits & 255).wrapping_mul(0x0101_0101_0101_0101) & 0x8040_2010_0804_0201;
            (own + 0x7f7f_7f7f_7f7f_7f7f) >> 3 & 0x1010_1010_1010_1010
        }
        // All twelve edges XOR to zero, and so do their flips.
        let folded = (0..11).fold(0, |sum, at| sum ^ column >> (4 * at)) & 15;
        let eleven = column >> 44 & 2047;
        let twelve = eleven | u64::from(eleven.count_ones() % 2) << 11;
        let first = column & LOW_HALVES | (column >> 4 & LOW_HALVES) << 32 | flips(twelve);
        let last = column >> 32 & 0x0f0f | (column >> 36 & 15) << 16 | folded << 24;
        let last = last | flips(twelve >> 8) | 0x0f0e_0d0c << 32;
        let edges = bytemuck::cast([first.to_le(), last.to_le()]);
        Cube { edges, ..CORNER_COSETS.subgroup[(column >> 55) as usize] }
    }

    fn around(row: &Cube) -> [Cube; 2] {
        [Cube::SOLVED, SquareCorners::example(SquareCorners::of(row))]
    }
}
