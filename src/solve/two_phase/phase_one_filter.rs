//! The small phase-one pruning tables: for each coset near H, the moves that reach H in time.
//!
//! An exact table takes seconds to build, and a Bloom filter of the near cosets leaves a search to try all 15
//! children of each node. So this is a Bloom filter of *pairs*: the filter of radius `r` holds a coset and a
//! move if that move leads within `r - 1` of H. All the pairs of one coset go into one word, so one read names
//! the children that are worth making, as in the large table.
//!
//! A coset's set of moves is put into its word three times, each time rotated by an amount from its hash. A
//! lookup rotates the word back, and keeps the moves that are there all three times. Other cosets may add
//! moves, which costs a node each, but none is ever lost.
//!
//! Each class of twists has its own block of words. A build gathers the pairs of one block at a time, so its
//! writes stay in the cache, and no two threads share one.

use super::phase_one_table::Preimages;
use crate::coord::h_cosets::{CLASSES, HCosets};
use crate::coord::{Coordinate, Flip, Slice, Twist};
use crate::cube::{Move, MoveSet, Symmetry};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::pruning::Progress;
use crate::simd::{Simd, prefetch};

/// The words in a block, by radius from 1. Radius 8 has 10 million cosets, and each before it a twelfth as many.
const BLOCK_WORDS: [usize; 8] = [8, 8, 16, 32, 96, 512, 3584, 24_576];
/// The slices and flips of one class of twists.
const KEYS: usize = Slice::COUNT * Flip::COUNT;

/// Where the filter of each radius starts, from 1.
fn start(radius: usize) -> usize {
    CLASSES * BLOCK_WORDS[..radius - 1].iter().sum::<usize>()
}

/// The size of the filters up to a radius.
pub fn bytes(radius: usize) -> usize {
    8 * start(radius + 1)
}

/// The memory that [`build`] needs besides: the lists of the cosets within each of the last two radii.
pub fn scratch(radius: usize) -> usize {
    bytes(radius) / 4 + (1 << 20)
}

/// A key's word in a block of so many, and 18 bits for its rotations.
#[inline(always)]
fn place(key: usize, words: usize) -> (usize, u32) {
    let hash = (key as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((((hash >> 32) * words as u64) >> 32) as usize, hash as u32 >> 14)
}

/// The filters of all radii, one after another.
#[derive(Clone, Copy)]
pub struct PhaseOneFilters<'a> {
    pub words: &'a [u64],
    pub radius: usize,
    pub preimages: &'a Preimages,
}

impl<'a> PhaseOneFilters<'a> {
    /// The filter for nodes with `togo` moves left. Past the radius there is none.
    #[inline(always)]
    pub fn within(self, togo: usize) -> Option<PhaseOneFilter<'a>> {
        let preimages = self.preimages;
        let filter = || PhaseOneFilter {
            words: &self.words[start(togo)..],
            block: BLOCK_WORDS[togo - 1],
            preimages,
        };
        (1..=self.radius).contains(&togo).then(filter)
    }
}

#[derive(Clone, Copy)]
pub struct PhaseOneFilter<'a> {
    words: &'a [u64],
    block: usize,
    preimages: &'a Preimages,
}

impl PhaseOneFilter<'_> {
    /// The word of a coset in the low half, and above it the rotations and the symmetry.
    #[inline(always)]
    pub fn probe(self, class: usize, key: usize, symmetry: Symmetry) -> u64 {
        let (word, rotations) = place(key, self.block);
        (class * self.block + word) as u64
            | u64::from(rotations | (symmetry.index() as u32) << 18) << 32
    }

    #[inline(always)]
    pub fn fetch(self, probe: u64) {
        prefetch(self.words, probe as u32 as usize);
    }

    /// The moves that reach H in time, and perhaps a few more.
    #[inline(always)]
    pub fn moves(self, probe: u64) -> MoveSet {
        let (word, rotations) = (self.words[probe as u32 as usize], (probe >> 32) as u32);
        let images = word.rotate_right(rotations)
            & word.rotate_right(rotations >> 6)
            & word.rotate_right(rotations >> 12);
        self.preimages.of(images as u32, rotations as usize >> 18)
    }
}

/// Fills the filters up to `radius`, by a breadth-first search from H.
pub fn build(
    simd: impl Simd,
    cosets: &HCosets,
    radius: usize,
    words: &mut [u64],
    progress: Progress<'_>,
) -> Result<()> {
    let builder = Builder::new(simd, cosets);
    // For each class, the keys within the last radius.
    let mut lists = vec![Vec::new(); CLASSES];
    lists[0].push(0);
    for (moves, block) in (1..=radius).zip(BLOCK_WORDS) {
        let step = progress.part(0.0, if moves == radius { 1.0 } else { 0.0 }).steps(CLASSES);
        let blocks = words[start(moves)..start(moves + 1)].par_chunks_mut(block).enumerate();
        let fill = |seen: &mut Vec<u64>, (class, block): (usize, &mut [u64])| {
            let mut list = Vec::new();
            simd.enable(
                #[inline(always)]
                || match moves == radius {
                    // The outermost keys, which are most of them, are never listed.
                    true => builder.fill(&lists, class, block, |_| {}),
                    false => builder.fill(
                        &lists,
                        class,
                        block,
                        #[inline(always)]
                        |key| {
                            if seen[key / 64] >> (key % 64) & 1 == 0 {
                                seen[key / 64] |= 1 << (key % 64);
                                list.push(key as u32);
                            }
                        },
                    ),
                },
            );
            list.iter().for_each(|&key| seen[key as usize / 64] = 0);
            step().map(|()| list)
        };
        lists = blocks.map_init(|| vec![0; KEYS / 64], fill).collect::<Result<_>>()?;
    }
    Ok(())
}

struct Builder<'a> {
    cosets: &'a HCosets,
    /// For each move, where it takes each slice and each flip.
    slice_moves: Vec<[u16; 512]>,
    flip_moves: Vec<[u16; Flip::COUNT]>,
    /// For each class and move, the class that it leads to, and the symmetry that leads out of that one's frame.
    neighbours: Vec<[(usize, Symmetry); Move::COUNT]>,
}

/// A move table with a row for each move, so that a loop over one move reads few cache lines.
fn by_move<const N: usize>(table: &[[u16; Move::COUNT]]) -> Vec<[u16; N]> {
    let mut rows = vec![[0; N]; Move::COUNT];
    for (value, moved) in table.iter().enumerate() {
        rows.iter_mut().zip(moved).for_each(|(row, &moved)| row[value] = moved);
    }
    rows
}

impl<'a> Builder<'a> {
    fn new(simd: impl Simd, cosets: &'a HCosets) -> Self {
        let inverses = Vec::from_iter(Symmetry::first(Symmetry::OF_H).map(Symmetry::inverse));
        let neighbours = |&twist: &usize| {
            let cube = Twist::example(twist);
            Move::cubes().each_ref().map(|turn| {
                let next = cosets.twists.members[Twist::of(&(cube * *turn))];
                (next.class.into(), inverses[next.symmetry.index()])
            })
        };
        Self {
            cosets,
            slice_moves: by_move(&Slice::move_table(simd)),
            flip_moves: by_move(&Flip::move_table(simd)),
            neighbours: cosets.twists.representatives.iter().map(neighbours).collect(),
        }
    }

    /// Puts into the `block` of a class each pair whose move leads to a listed coset, and visits its key.
    #[inline(always)]
    fn fill(
        &self,
        lists: &[Vec<u32>],
        class: usize,
        block: &mut [u64],
        mut visit: impl FnMut(usize),
    ) {
        for (turn, &(next, symmetry)) in MoveSet::ALL.zip(&self.neighbours[class]) {
            // A listed coset is brought back: first out of its own frame, and then by the inverse move.
            let back = turn.inverse().index();
            let (slices, flips, bit) =
                (&self.slice_moves[back], &self.flip_moves[back], 1_u64 << turn.index());
            for &listed in &lists[next] {
                let image =
                    self.cosets.entry(0, symmetry, listed as usize / Flip::COUNT, listed as usize);
                let key = usize::from(slices[image / Flip::COUNT % 512]) * Flip::COUNT
                    + usize::from(flips[image % Flip::COUNT]);
                let (word, rotations) = place(key, block.len());
                block[word] |= bit.rotate_left(rotations)
                    | bit.rotate_left(rotations >> 6)
                    | bit.rotate_left(rotations >> 12);
                visit(key);
            }
        }
    }
}
