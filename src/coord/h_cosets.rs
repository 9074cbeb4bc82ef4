//! The space of phase one: the cosets of H, numbered by Kociemba's twist, slice and flip.
//!
//! There are 2.2 billion, so a pruning table needs symmetry reduction by the 16 symmetries of H.
//! Kociemba reduces flip and slice together, which takes a table of a million entries at each lookup.
//! Here the twist alone is reduced, to one of 168 classes, and the symmetry that does so is then
//! applied to slice and flip. That leaves 20% more entries, but every helper table stays in the
//! second-level cache.
//!
//! These symmetries map H and the set of moves to themselves, so a coset is as far from H as its images
//! are.

use super::{Classes, ColumnMap, Coordinate, Flip, GridSpace, Member, RowMove, Slice, Twist};
use crate::cube::{Move, MoveSet, Symmetry};
use crate::simd::Simd;

const SYMMETRIES: usize = Symmetry::OF_H;
pub const CLASSES: usize = 168;
pub const ROWS: usize = CLASSES * Slice::COUNT;
pub const COUNT: usize = ROWS * Flip::COUNT;

pub struct HCosets {
    pub twists: Classes,
    /// For each slice with no edge flipped, `2048 * slice + flip` of its image under each symmetry. A
    /// symmetry that swaps F-B with R-L flips the edges that are out of their slice, so the flip of an
    /// image is the XOR of this and an entry of `flip_images`.
    slice_images: Box<[[u32; SYMMETRIES]; 512]>,
    /// A symmetry permutes the flips, so their image is the XOR of those of the first six and of the other five.
    flip_images: [[[u16; SYMMETRIES]; 64]; 2],
}

impl HCosets {
    pub fn new<S: Simd>(simd: S) -> Self {
        let mut slice_images = bytemuck::zeroed_box::<[[u32; SYMMETRIES]; 512]>();
        let mut flip_images = [[[0; SYMMETRIES]; 64]; 2];
        simd.enable(
            #[inline(always)]
            || {
                for (slice, images) in slice_images[..Slice::COUNT].iter_mut().enumerate() {
                    let cube = simd.load(&Slice::example(slice));
                    for (image, symmetry) in images.iter_mut().zip(Symmetry::first(SYMMETRIES)) {
                        let cube = symmetry.action().apply(simd, cube);
                        let slice = Slice::of_vector(simd, cube);
                        *image = (slice * Flip::COUNT + Flip::of_vector(simd, cube)) as u32;
                    }
                }
                for (at, images) in flip_images.as_flattened_mut()[..96].iter_mut().enumerate() {
                    let cube = simd.load(&Flip::example((at % 64) << (6 * (at / 64))));
                    for (image, symmetry) in images.iter_mut().zip(Symmetry::first(SYMMETRIES)) {
                        *image = Flip::of_vector(simd, symmetry.action().apply(simd, cube)) as u16;
                    }
                }
            },
        );
        Self { twists: Classes::of::<Twist>(simd, SYMMETRIES), slice_images, flip_images }
    }

    /// The index of a position's coset, which is 0 only in H, and the symmetry that reduces its twist.
    #[inline(always)]
    pub fn locate<S: Simd>(&self, simd: S, cube: S::Vector) -> (usize, Symmetry) {
        let reduced = self.reduce(Self::coordinates(simd, cube));
        (reduced.index(), reduced.symmetry)
    }

    /// The twist, the slice and the flip of a position, in 16 bits each.
    #[inline(always)]
    pub fn coordinates<S: Simd>(simd: S, cube: S::Vector) -> u64 {
        let edges = Slice::of_vector(simd, cube) << 16 | Flip::of_vector(simd, cube);
        (Twist::of_vector(simd, cube) as u64) << 32 | edges as u64
    }

    #[inline(always)]
    pub fn reduce(&self, coordinates: u64) -> ReducedCoset {
        let Member { class, symmetry } = self.twists.members[(coordinates >> 32) as usize];
        let key = self.image(symmetry, coordinates as usize >> 16, coordinates as usize);
        ReducedCoset { class: class.into(), key, symmetry }
    }

    /// The entry for a slice and a flip, with a twist that `symmetry` takes to that of `class`.
    #[inline(always)]
    pub fn entry(&self, class: u16, symmetry: Symmetry, slice: usize, flip: usize) -> usize {
        ReducedCoset { class: class.into(), key: self.image(symmetry, slice, flip), symmetry }
            .index()
    }

    /// `2048 * slice + flip` of the image of a slice and a flip. Their higher bits are ignored.
    #[inline(always)]
    pub fn image(&self, symmetry: Symmetry, slice: usize, flip: usize) -> usize {
        let slice = self.slice_images[slice % 512][symmetry.index() % SYMMETRIES];
        slice as usize ^ self.flip_image(symmetry, flip)
    }

    #[inline(always)]
    fn flip_image(&self, symmetry: Symmetry, flip: usize) -> usize {
        let ([low, high], symmetry) = (&self.flip_images, symmetry.index() % SYMMETRIES);
        usize::from(low[flip % 64][symmetry] ^ high[flip / 64 % 32][symmetry])
    }
}

/// The image of a coset whose twist is the representative of its class.
#[derive(Clone, Copy)]
pub struct ReducedCoset {
    pub class: usize,
    /// `2048 * slice + flip`.
    pub key: usize,
    /// The symmetry that makes the image.
    pub symmetry: Symmetry,
}

impl ReducedCoset {
    #[inline(always)]
    pub fn index(self) -> usize {
        self.class * Slice::COUNT * Flip::COUNT + self.key
    }
}

/// The cosets as a grid: a row for each twist class and slice, and a column for each flip.
pub struct HCosetGrid<'a> {
    cosets: &'a HCosets,
    twist_moves: Vec<[u16; Move::COUNT]>,
    slice_moves: Vec<[u16; Move::COUNT]>,
    /// For each move and symmetry, where each flip goes under the move and then the symmetry.
    flip_maps: Vec<[ColumnMap; SYMMETRIES]>,
}

impl<'a> HCosetGrid<'a> {
    pub fn new(simd: impl Simd, cosets: &'a HCosets) -> Self {
        let flip_moves = Flip::move_table(simd);
        let map = |turn: Move, symmetry: usize| {
            let moved = flip_moves.iter().map(|moves| usize::from(moves[turn.index()]));
            moved
                .map(|flip| cosets.flip_image(Symmetry::from_index(symmetry), flip) as u16)
                .collect()
        };
        let maps = |turn| std::array::from_fn(|symmetry| map(turn, symmetry));
        Self {
            cosets,
            twist_moves: Twist::move_table(simd),
            slice_moves: Slice::move_table(simd),
            flip_maps: MoveSet::ALL.map(maps).collect(),
        }
    }
}

impl GridSpace for HCosetGrid<'_> {
    const COLUMNS: usize = Flip::COUNT;

    fn rows(&self) -> usize {
        ROWS
    }

    fn goal(&self) -> (usize, usize) {
        (0, 0)
    }

    #[inline]
    fn step(&self, row: usize, turn: Move) -> RowMove<'_> {
        let HCosets { twists, slice_images, .. } = self.cosets;
        let twist = self.twist_moves[twists.representatives[row / Slice::COUNT]][turn.index()];
        let twist = twists.members[usize::from(twist)];
        let slice = self.slice_moves[row % Slice::COUNT][turn.index()];
        let image = slice_images[usize::from(slice)][twist.symmetry.index()] as usize;
        RowMove {
            row: usize::from(twist.class) * Slice::COUNT + image / Flip::COUNT,
            columns: &self.flip_maps[turn.index()][twist.symmetry.index()],
            offset: (image % Flip::COUNT) as u16,
        }
    }
}
