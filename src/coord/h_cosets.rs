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
    flip_images: Box<[[u16; SYMMETRIES]; Flip::COUNT]>,
}

impl HCosets {
    pub fn new<S: Simd>(simd: S) -> Self {
        let mut slice_images = bytemuck::zeroed_box::<[[u32; SYMMETRIES]; 512]>();
        let mut flip_images = bytemuck::zeroed_box::<[[u16; SYMMETRIES]; Flip::COUNT]>();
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
                for (flip, images) in flip_images.iter_mut().enumerate() {
                    let cube = simd.load(&Flip::example(flip));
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
        let (class, key, symmetry) = self.locate_in_class(simd, cube);
        (class * Slice::COUNT * Flip::COUNT + key, symmetry)
    }

    /// The same, with the index in two parts: the class of the twist, and `2048 * slice + flip`.
    #[inline(always)]
    pub fn locate_in_class<S: Simd>(&self, simd: S, cube: S::Vector) -> (usize, usize, Symmetry) {
        let Member { class, symmetry } = self.twists.members[Twist::of_vector(simd, cube)];
        (
            class.into(),
            self.entry(0, symmetry, Slice::of_vector(simd, cube), Flip::of_vector(simd, cube)),
            symmetry,
        )
    }

    /// The entry for a slice and a flip, with a twist that `symmetry` takes to that of `class`.
    #[inline(always)]
    pub fn entry(&self, class: u16, symmetry: Symmetry, slice: usize, flip: usize) -> usize {
        let symmetry = symmetry.index() % SYMMETRIES;
        let slice = self.slice_images[slice % 512][symmetry];
        let flip = self.flip_images[flip % Flip::COUNT][symmetry];
        usize::from(class) * Slice::COUNT * Flip::COUNT + (slice ^ u32::from(flip)) as usize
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
            moved.map(|flip| cosets.flip_images[flip][symmetry]).collect()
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
