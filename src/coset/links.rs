//! A *link* says where one move takes one page, and each of its bits.
//!
//! A move takes a page to one page, and each *block* of it to one block: those are the 90 lines that
//! have pair 0 of the edges in the same two slots. Within a block it can only reorder those two slots
//! and the other six. So 2 × 6! maps serve all moves and all blocks, and they are small enough to
//! stay in the cache.

use std::array::from_fn;
use std::collections::HashMap;

use super::layout::edge_bits;
use super::pairing::{ARRANGEMENTS, Pairing, first_eight, moved};
use crate::simd::{Line, prefetch};

/// The lines of a block.
pub const BLOCK: usize = 90;
/// The blocks of a page.
pub const BLOCKS: usize = ARRANGEMENTS / BLOCK;
const BLOCK_BITS: u32 = (BLOCK * Line::BITS) as u32;
const MAPS: usize = 16 * BLOCK;

/// For each line of a block, the bit of its image block to which its bit 0 goes, if the swaps of
/// the corners and the slice are left out.
pub type BlockMap = [u16; BLOCK];

/// For each block, its image and the index of its map.
type Images = [[u16; 2]; BLOCKS];

#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub page: usize,
    /// The XOR for the swaps of the corners and the slice, which is the same for every line.
    pub swaps: u32,
    images: &'a Images,
    maps: &'a [BlockMap],
}

impl<'a> Link<'a> {
    #[inline(always)]
    pub fn block(self, block: usize) -> usize {
        self.images[block][0].into()
    }

    #[inline(always)]
    pub fn map(self, block: usize) -> &'a BlockMap {
        &self.maps[usize::from(self.images[block][1])]
    }

    /// Prefetches the map of a block.
    #[inline(always)]
    pub fn fetch(self, block: usize) {
        (0..4).for_each(|at| prefetch(self.map(block), at * (BLOCK - 1) / 3));
    }

    #[inline(always)]
    pub fn bit(self, bit: u32) -> u32 {
        let (block, line) = ((bit / BLOCK_BITS) as usize, (bit % BLOCK_BITS) as usize / Line::BITS);
        let first = BLOCK_BITS * self.block(block) as u32 + u32::from(self.map(block)[line]);
        first ^ self.swaps ^ (bit % Line::BITS as u32)
    }
}

/// A list of links.
#[derive(Default)]
pub struct Links {
    /// The page, the swaps, and an index into `images`.
    links: Vec<[u16; 3]>,
    images: Vec<Images>,
    /// The index into `images` of each permutation of the edges' slots.
    by_slots: HashMap<[u8; 8], u16>,
    /// A map is fixed by where it takes the first line, and its swaps. That is its index.
    maps: Vec<BlockMap>,
}

impl Links {
    #[inline(always)]
    pub fn get(&self, at: usize) -> Link<'_> {
        let [page, swaps, images] = self.links[at];
        let images = &self.images[usize::from(images)];
        Link { page: page.into(), swaps: swaps.into(), images, maps: &self.maps }
    }

    /// Adds a link that permutes the slots of the edges as `slots` does.
    pub fn push(&mut self, pairing: &Pairing, page: u32, swaps: u32, slots: &[u8; 16]) {
        self.maps.resize(MAPS, [0; BLOCK]);
        let code = |line| pairing.code(u64::from_le_bytes(moved(pairing.examples[line], slots)));
        let images = *self.by_slots.entry(first_eight(slots)).or_insert_with(|| {
            self.images.push(from_fn(|block| {
                let first = code(BLOCK * block) as usize;
                let map = &mut self.maps[first % MAPS];
                if *map == [0; BLOCK] {
                    *map = from_fn(|at| (edge_bits(code(BLOCK * block + at)) % BLOCK_BITS) as u16);
                }
                [(first / MAPS) as u16, (first % MAPS) as u16]
            }));
            self.images.len() as u16 - 1
        });
        self.links.push([page as u16, swaps as u16, images]);
    }
}
