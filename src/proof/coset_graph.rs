//! The coset graph: its vertices are the cosets of H, and its edges are the 18 moves.
//!
//! Cosets that one of the 16 symmetries of H exchanges have the same bound, so arrays over the graph
//! store them together, in the grid of the phase-one pruning table. That grid reduces only the twist
//! by symmetry. Where the twist is itself symmetric, one class of cosets has several entries, its
//! *copies*, and the least of them names the class.

use crate::control::Control;
use crate::coord::h_cosets::{HCosetGrid, HCosets};
use crate::coord::{Coordinate, Flip, Slice, Twist};
use crate::cube::{Cube, Move, MoveSet, Sequence};
use crate::error::Result;
use crate::platform::Buffer;
use crate::pruning::Progress;
use crate::pruning::exact::{self, Seed};
use crate::simd::{Path, Portable, Simd, with_simd};

/// A place in the grid of [`HCosets`]. A class of cosets has one for each symmetry of its twist.
pub type Entry = u32;

pub const COLUMNS: usize = Flip::COUNT;
pub const CLASSES: u64 = 138_639_780;
/// The largest radius at which a ball is listed by following its paths. Beyond it there are so many
/// that a breadth-first search over the whole grid is quicker.
pub const WIDEST_BY_PATHS: usize = 6;

/// A coset of H, by its coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Coset {
    pub twist: u16,
    pub slice: u16,
    pub flip: u16,
}

impl Coset {
    pub fn of(cube: &Cube) -> Self {
        let cube = Portable.load(cube);
        Self {
            twist: Twist::of_vector(Portable, cube) as u16,
            slice: Slice::of_vector(Portable, cube) as u16,
            flip: Flip::of_vector(Portable, cube) as u16,
        }
    }
}

pub struct CosetGraph {
    pub cosets: HCosets,
    simd: Path,
    /// The move tables of twists, slices and flips.
    moves: [Vec<[u16; Move::COUNT]>; 3],
}

impl CosetGraph {
    pub fn new(simd: Path) -> Self {
        let moves =
            [Twist::move_table(Portable), Slice::move_table(Portable), Flip::move_table(Portable)];
        Self { cosets: HCosets::new(Portable), simd, moves }
    }

    pub fn grid(&self) -> HCosetGrid<'_> {
        HCosetGrid::new(Portable, &self.cosets)
    }

    #[inline]
    pub fn after(&self, Coset { twist, slice, flip }: Coset, turn: Move) -> Coset {
        let after = |part: usize, value: u16| self.moves[part][usize::from(value)][turn.index()];
        Coset { twist: after(0, twist), slice: after(1, slice), flip: after(2, flip) }
    }

    /// Every entry of the coset's class. A symmetric coset repeats some.
    #[inline]
    pub fn copies(&self, Coset { twist, slice, flip }: Coset) -> impl Iterator<Item = Entry> {
        let twists = &self.cosets.twists;
        let class = twists.members[usize::from(twist)].class;
        twists.ways[usize::from(twist)].map(move |symmetry| {
            self.cosets.entry(class, symmetry, slice.into(), flip.into()) as Entry
        })
    }

    /// The entry that names the coset's class.
    #[inline]
    pub fn class(&self, coset: Coset) -> Entry {
        self.copies(coset).min().expect("a symmetry leads to the representative")
    }

    #[inline]
    pub fn coset(&self, entry: Entry) -> Coset {
        let (row, flip) = (entry as usize / COLUMNS, entry as usize % COLUMNS);
        let twist = self.cosets.twists.representatives[row / Slice::COUNT];
        Coset { twist: twist as u16, slice: (row % Slice::COUNT) as u16, flip: flip as u16 }
    }

    #[inline]
    pub fn is_class(&self, entry: Entry) -> bool {
        self.class(self.coset(entry)) == entry
    }

    /// For each entry, the least over all `starts` of its value plus the moves from it; or
    /// `u8::MAX` if that is above `last`.
    pub fn distances(&self, starts: &[(Coset, u8)], last: u8, control: &Control) -> Result<Buffer> {
        let seeds = starts.iter().flat_map(|&(coset, depth)| {
            self.copies(coset).map(move |entry| Seed { state: entry as usize, depth })
        });
        let (grid, seeds, progress) =
            (self.grid(), Vec::from_iter(seeds), Progress::new(control, None));
        with_simd!(self.simd, simd => exact::from_seeds(simd, &grid, MoveSet::ALL, &seeds, last, progress))
    }

    /// The distance of each entry from H. The largest is 12.
    pub fn distances_from_h(&self, control: &Control) -> Result<Buffer> {
        self.distances(&[(Coset::of(&Cube::SOLVED), 0)], 12, control)
    }

    /// The moves to a coset from H. `from_h` has the distance of each entry.
    pub fn path_to(&self, from_h: &[u8], mut coset: Coset) -> Sequence {
        let distance = |coset| from_h[self.class(coset) as usize];
        let back = std::iter::from_fn(|| {
            let own = distance(coset);
            let turn =
                MoveSet::ALL.into_iter().find(|&turn| distance(self.after(coset, turn)) < own)?;
            coset = self.after(coset, turn);
            Some(turn)
        });
        Sequence::from_iter(back).inverse()
    }

    /// Gives `visit` every entry within `radius` moves, in batches, each with a number of moves that
    /// reach it. An entry may come again, and its true distance comes at least once.
    pub fn ball(
        &self,
        centre: Coset,
        radius: usize,
        control: &Control,
        mut visit: impl FnMut(&[Entry], u8),
    ) -> Result<()> {
        if radius > WIDEST_BY_PATHS {
            let distances = self.distances(&[(centre, 0)], radius as u8, control)?;
            let within = (0..).zip(&*distances).filter(|(_, distance)| **distance != u8::MAX);
            within.for_each(|(entry, &distance)| visit(&[entry], distance));
            return Ok(());
        }
        let mut batches = vec![Vec::new(); radius + 1];
        self.for_each_path(centre, MoveSet::ALL, radius, &mut |coset, togo| {
            let batch = &mut batches[togo];
            self.copies(coset).for_each(|entry| batch.push(entry));
            if batch.len() >= 256 {
                visit(batch, (radius - togo) as u8);
                batch.clear();
            }
        });
        (0..).zip(batches.iter().rev()).for_each(|(distance, batch)| visit(batch, distance));
        control.check()
    }

    /// About how many distinct classes the paths of up to three moves reach, for each path. It is
    /// well below 1 near a coset that some move or symmetry keeps, where paths often meet.
    pub fn classes_per_path(&self, centre: Coset) -> f32 {
        let (mut seen, mut classes, mut paths) = ([0_u64; 4096], 0, 0);
        self.for_each_path(centre, MoveSet::ALL, 3, &mut |coset, _| {
            let bit = self.class(coset).wrapping_mul(0x9e37_79b9) as usize >> 14;
            paths += 1;
            classes += (!seen[bit / 64] >> (bit % 64) & 1) as u32;
            seen[bit / 64] |= 1 << (bit % 64);
        });
        classes as f32 / paths as f32
    }

    /// Visits the end of each canonical sequence of up to `togo` moves, with the moves to spare.
    fn for_each_path(
        &self,
        from: Coset,
        turns: MoveSet,
        togo: usize,
        visit: &mut impl FnMut(Coset, usize),
    ) {
        visit(from, togo);
        match togo {
            0 => {}
            1 => turns.for_each(|turn| visit(self.after(from, turn), 0)),
            _ => turns.for_each(|turn| {
                self.for_each_path(self.after(from, turn), MoveSet::after(turn), togo - 1, visit);
            }),
        }
    }
}
