//! A faster way to look up the neighbours of many survivors that have the same corners.
//!
//! For given corners, a neighbour has the same twist whatever the edges are. One of the 16 symmetries takes that
//! twist to the least of its images, and keeps the cover. So the cover is stored once more, as a bitmap of the
//! rows for each least twist. A lookup is then one read, in a bitmap that fits in the cache.

use std::array::from_fn;
use std::hint::black_box;
use std::sync::OnceLock;

use super::cover::{Cover, Graph};
use super::cube::{Corners, Edges, Position, ROTATIONS, SYMMETRIES, TWISTS};
use super::neighbours::Neighbours;
use super::terms::{Product, TERMS, Terms, terms_of};

/// The most moves in w for which this way pays.
pub const DEPTH: usize = 2;
/// So many neighbours are looked up together, since their rows fill a vector register. Each depth has a multiple
/// of this number.
const LANES: usize = 4;
/// Each step is made for so many survivors in a loop of its own, so that the reads overlap.
const BLOCK: usize = 256;
/// The bytes of a bitmap. It has 495 places of the middle slice, rounded up to a power of two, with 2,048 flips each.
const BYTES: usize = 512 * 2048 / 8;
const CACHE_LINE: usize = 64;

/// A bit for each row.
type Rows = [u8; BYTES];

struct Neighbour {
    twist: Terms<8>,
    /// For its image under each of the 16 symmetries.
    rows: [Terms<12>; 16],
}

/// The neighbours that have one number of moves in w.
pub struct ByTwist<'a> {
    graph: &'a Graph,
    cover: &'a Cover,
    neighbours: Vec<Neighbour>,
    /// By twist, the rows that are covered with it.
    covered: Vec<OnceLock<Box<Rows>>>,
}

impl<'a> ByTwist<'a> {
    pub fn new(Neighbours { graph, cover, prefixes }: &Neighbours<'a>) -> Self {
        let mut neighbours = Vec::new();
        for w in prefixes.iter().map(|(edges, corners)| Position::from_pieces(edges, corners)) {
            for view in 0..6 {
                let (after, is_inverse) = (ROTATIONS[view % 3], view >= 3);
                let product = Product { before: w.then(&after.inverse()), is_inverse, after };
                let rows = SYMMETRIES.map(|symmetry| product.conjugate(&symmetry).row());
                neighbours.push(Neighbour { twist: product.twist(), rows });
            }
        }
        Self { graph, cover, neighbours, covered: (0..TWISTS).map(|_| OnceLock::new()).collect() }
    }

    /// Of the positions with these corners and these edges, keeps those that no neighbour clears.
    pub fn keep_uncleared(&self, corners: &Corners, edges: &mut Vec<Edges>) {
        if edges.is_empty() {
            return;
        }
        let mut all = Vec::from_iter(self.neighbours.iter().map(|Neighbour { twist, rows }| {
            let (least, symmetry) = self.graph.least_twist(twist.sum(corners));
            (least, &rows[symmetry])
        }));
        // The first neighbours get most of the lookups. In this order those are in the same few bitmaps each time.
        all.sort_unstable_by_key(|&(twist, _)| twist);
        for lanes in all.as_chunks::<LANES>().0 {
            if edges.is_empty() {
                break;
            }
            keep_uncovered(lanes.map(|(twist, terms)| (terms, self.covered(twist))), edges);
        }
    }

    fn covered(&self, twist: usize) -> &Rows {
        self.covered[twist].get_or_init(|| {
            let mut rows = Box::new([0; BYTES]);
            self.cover.for_each_row(self.graph, twist, |row, is_covered| {
                rows[byte(row)] |= u8::from(is_covered) << (row % 8);
            });
            rows
        })
    }
}

/// The byte that has the bit of a row. The high bits of a row mark the slots of the middle edges but the last, so
/// three or four of them are set. Each such value gets 256 bytes. Taking remainders only spares the bounds checks.
#[inline]
fn byte(row: u32) -> usize {
    static STARTS: [usize; 2048] = {
        let (mut starts, mut slots) = ([0; 2048], 1_usize);
        while slots < 2048 {
            starts[slots] = starts[slots - 1] + 256 * matches!(slots.count_ones(), 3 | 4) as usize;
            slots += 1;
        }
        starts
    };
    (STARTS[row as usize / 2048 % 2048] + row as usize % 2048 / 8) % BYTES
}

/// A number for each lane, aligned so that a vector instruction can add it from memory.
#[derive(Clone, Copy)]
#[repr(align(16))]
struct Lanes([u32; LANES]);

/// Keeps the edges for which no lane's terms add up to one of its rows.
fn keep_uncovered(lanes: [(&Terms<12>, &Rows); LANES], edges: &mut Vec<Edges>) {
    let (bitmaps, mut terms) = (lanes.map(|(_, rows)| rows), [Lanes([0; LANES]); TERMS]);
    for (at, terms) in terms[..24 * 12].iter_mut().enumerate() {
        *terms = Lanes(lanes.map(|(terms, _)| terms.0[at]));
    }
    // So many lookups would bring most of the bitmaps into the cache. Reading them in order does that faster.
    // The rotation keeps the compiler from making this into slower vector code.
    if edges.len() > BYTES / CACHE_LINE {
        let read =
            |any: u8, at| bitmaps.iter().fold(any, |any, rows| any.rotate_left(1) ^ rows[at]);
        black_box((0..BYTES / CACHE_LINE).map(|line| line * CACHE_LINE).fold(0, read));
    }
    let (all, mut kept) = (&mut edges[..], 0);
    let (mut rows, mut places, mut bytes) =
        ([[0; LANES]; BLOCK], [[0; LANES]; BLOCK], [[0; LANES]; BLOCK]);
    for start in (0..all.len()).step_by(BLOCK) {
        let block = start..all.len().min(start + BLOCK);
        for (rows, edges) in rows.iter_mut().zip(&all[block.clone()]) {
            let add = |a: [u32; LANES], Lanes(b)| from_fn(|i| a[i].wrapping_add(b[i]));
            *rows = terms_of(&terms, edges).fold([0; LANES], add);
        }
        for (places, rows) in places.iter_mut().zip(&rows[..block.len()]) {
            *places = rows.map(|row| byte(row) as u32);
        }
        for (bytes, places) in bytes.iter_mut().zip(&places[..block.len()]) {
            (0..LANES).for_each(|i| bytes[i] = bitmaps[i][places[i] as usize % BYTES]);
        }
        for ((at, bytes), rows) in block.zip(&bytes).zip(&rows) {
            let bits = (0..LANES).fold(0, |any, i| any | u32::from(bytes[i]) >> (rows[i] % 8));
            all[kept] = all[at];
            kept += usize::from(bits & 1 == 0);
        }
    }
    edges.truncate(kept);
}
