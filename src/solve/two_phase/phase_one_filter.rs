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

use super::move_entry::Preimages;
use crate::coord::h_cosets::{CLASSES, HCosets, ReducedCoset};
use crate::coord::{Coordinate, Flip, Member, Slice, Twist};
use crate::cube::{Cube, Move, MoveSet, Symmetry};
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
    pub fn probe(self, ReducedCoset { class, key, symmetry }: ReducedCoset) -> u64 {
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
        // Most nodes at the radius have no move.
        if images as u32 & MoveSet::ALL.0 == 0 {
            return MoveSet::NONE;
        }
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
    lists[0].push([0, 0]);
    for (moves, block) in (1..=radius).zip(BLOCK_WORDS) {
        let step = progress.part(0.0, if moves == radius { 1.0 } else { 0.0 }).steps(CLASSES);
        let blocks = words[start(moves)..start(moves + 1)].par_chunks_mut(block).enumerate();
        let fill = |seen: &mut Vec<u64>, (class, block): (usize, &mut [u64])| {
            let mut list = Vec::new();
            simd.enable(
                #[inline(always)]
                || match moves == radius {
                    // The outermost keys, which are most of them, are never listed.
                    true => builder.fill(&lists, class, block, |_, _| {}),
                    false => builder.fill(
                        &lists,
                        class,
                        block,
                        #[inline(always)]
                        |key, listed| {
                            if seen[key / 64] >> (key % 64) & 1 == 0 {
                                seen[key / 64] |= 1 << (key % 64);
                                list.push(listed);
                            }
                        },
                    ),
                },
            );
            list.iter().for_each(|&[slice, flip]| {
                seen[(usize::from(slice) * Flip::COUNT + usize::from(flip)) / 64] = 0
            });
            step().map(|()| list)
        };
        lists = blocks.map_init(|| vec![0; KEYS / 64], fill).collect::<Result<_>>()?;
    }
    Ok(())
}

/// A key as a slice and a flip.
type Listed = [u16; 2];

/// Where a symmetry or a move takes the keys.
struct KeyMap {
    /// The image of each slice with no edge flipped.
    slices: [Listed; 512],
    /// What the first six flips add to that by XOR, and what the other five do.
    flips: [[u16; 64]; 2],
}

impl KeyMap {
    #[inline(always)]
    fn new<S: Simd>(simd: S, examples: &[Cube], map: impl Fn(S::Vector) -> S::Vector) -> Self {
        #[inline(always)]
        fn listed<S: Simd>(simd: S, cube: S::Vector) -> Listed {
            [Slice::of_vector(simd, cube) as u16, Flip::of_vector(simd, cube) as u16]
        }

        let mut keys = Self { slices: [[0; 2]; 512], flips: [[0; 64]; 2] };
        for (images, example) in keys.slices.iter_mut().zip(examples) {
            *images = listed(simd, map(simd.load(example)));
        }
        // It is linear in the flips, so each bit doubles the part of a table that is known.
        for bit in 0..Flip::COUNT.ilog2() as usize {
            let step =
                listed(simd, map(simd.load(&Flip::example(1 << bit))))[1] ^ keys.slices[0][1];
            let (low, high) = keys.flips[bit / 6].split_at_mut(1 << (bit % 6));
            high.iter_mut().zip(low).for_each(|(high, low)| *high = *low ^ step);
        }
        keys
    }

    #[inline(always)]
    fn of(&self, [slice, flip]: Listed) -> Listed {
        let [slice, offset] = self.slices[usize::from(slice) % 512];
        let ([low, high], flip) = (&self.flips, usize::from(flip));
        [slice, offset ^ low[flip % 64] ^ high[flip / 64 % 64]]
    }
}

struct Builder {
    /// For each symmetry and for each move, the map of its inverse.
    symmetries: Vec<KeyMap>,
    moves: Vec<KeyMap>,
    /// For each class and move, the class that it leads to, and the symmetry that reduces the twist there.
    neighbours: Vec<[Member; Move::COUNT]>,
}

impl Builder {
    fn new<S: Simd>(simd: S, cosets: &HCosets) -> Self {
        let (examples, twists) =
            (Vec::from_iter((0..Slice::COUNT).map(Slice::example)), &cosets.twists);
        let (mut symmetries, mut moves) =
            (Vec::with_capacity(Symmetry::OF_H), Vec::with_capacity(Move::COUNT));
        let mut neighbours = vec![[Member::SOLVED; Move::COUNT]; CLASSES];
        simd.enable(
            #[inline(always)]
            || {
                for action in
                    Symmetry::first(Symmetry::OF_H).map(|symmetry| symmetry.inverse().action())
                {
                    symmetries.push(KeyMap::new(
                        simd,
                        &examples,
                        #[inline(always)]
                        |cube| action.apply(simd, cube),
                    ));
                }
                for turn in MoveSet::ALL {
                    let (forth, back) = (simd.load(turn.cube()), simd.load(turn.inverse().cube()));
                    moves.push(KeyMap::new(
                        simd,
                        &examples,
                        #[inline(always)]
                        |cube| simd.product(cube, back),
                    ));
                    for (neighbours, example) in neighbours.iter_mut().zip(&twists.examples) {
                        let moved = simd.product(simd.load(example), forth);
                        neighbours[turn.index()] = twists.members[Twist::of_vector(simd, moved)];
                    }
                }
            },
        );
        Self { symmetries, moves, neighbours }
    }

    /// Puts into the `block` of a class each pair whose move leads to a listed coset, and visits its key.
    #[inline(always)]
    fn fill(
        &self,
        lists: &[Vec<Listed>],
        class: usize,
        block: &mut [u64],
        mut visit: impl FnMut(usize, Listed),
    ) {
        // Writing in order brings the block into the cache faster than random writes would.
        block.fill(0);
        for (turn, (back, next)) in self.moves.iter().zip(&self.neighbours[class]).enumerate() {
            // A listed coset is brought back: first out of its own frame, and then by the inverse move.
            let (symmetry, bit) = (&self.symmetries[next.symmetry.index()], 1_u64 << turn);
            for &listed in &lists[usize::from(next.class)] {
                let image @ [slice, flip] = back.of(symmetry.of(listed));
                let key = usize::from(slice) * Flip::COUNT + usize::from(flip);
                let (word, rotations) = place(key, block.len());
                block[word] |= bit.rotate_left(rotations)
                    | bit.rotate_left(rotations >> 6)
                    | bit.rotate_left(rotations >> 12);
                visit(key, image);
            }
        }
    }
}
