//! Builds the Bloom pruning table of phase two, by a breadth-first search from solved.
//!
//! The keys are listed by the class of their corners. A move takes all the keys of one class to one class, by one
//! symmetry, so a neighbour costs two shuffles. Each class gathers from the lists of its neighbours, and drops
//! duplicates in the cache. That also finds every symmetric copy of a position, since each copy looks at its own
//! neighbours.
//!
//! The last radius has most of the keys, and is never listed.

use super::corner_table::CornerTable;
use super::move_entry;
use crate::coord::h_positions::{HPositions, corners_of_key, edges_of_key, edges_with_key};
use crate::cube::{Cube, Symmetry};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::pruning::Progress;
use crate::pruning::bloom::{BloomWriter, word};
use crate::simd::Simd;

/// About how many keys lie within each radius. It sizes the filters, and so the stored file.
pub const KEYS: &[usize] =
    &[1, 8, 30, 120, 500, 2_600, 14_000, 80_000, 430_000, 2_200_000, 11_000_000, 51_000_000];

/// The keys of one class that are within some radius.
#[derive(Clone, Default)]
struct List {
    keys: Vec<u64>,
    /// Those before this index are nearer, so their neighbours are already listed.
    fresh: usize,
}

/// The memory that [`build`] needs besides the filters: the lists of the two radii before the last.
pub fn scratch(radius: usize) -> usize {
    16 * KEYS[radius - 1] + (1 << 20)
}

pub fn build<S: Simd>(
    simd: S,
    (positions, corners): (&HPositions, &CornerTable),
    radius: usize,
    words: &mut [u64],
    progress: Progress<'_>,
) -> Result<()> {
    let (writer, classes) = (BloomWriter::new(words, &KEYS[..=radius]), positions.examples.len());
    let mut lists = vec![List::default(); classes];
    lists[0].keys.push(positions.key(simd, simd.load(&Cube::SOLVED), Symmetry::IDENTITY));
    writer.insert(simd, 0, &lists[0].keys);
    for moves in 1..=radius {
        let step = progress.part(0.0, if moves == radius { 1.0 } else { 0.0 }).steps(classes);
        let slots = (8 * KEYS[moves] / classes).max(256);
        let list = |(seen, keys): &mut (Vec<u64>, Vec<u64>), class: usize| {
            // No position is nearer than its corners.
            if move_entry::distance(corners[class]) > moves {
                return step().map(|()| List::default());
            }
            let count = simd.enable(
                #[inline(always)]
                || gather(simd, positions, (&lists, class), seen, keys),
            );
            writer.insert(simd, moves, &keys[..count]);
            let keys = keys[..if moves < radius { count } else { 0 }].to_vec();
            step().map(|()| List { keys, fresh: lists[class].keys.len() })
        };
        lists = (0..classes)
            .into_par_iter()
            .map_init(|| (vec![0; slots], Vec::new()), list)
            .collect::<Result<_>>()?;
    }
    Ok(())
}

/// Writes to `keys` those that a class has listed, and then those one move from any list. It returns how many there
/// are. `seen` holds the keys met lately, one for each slot: a key that it forgets is only listed twice.
#[inline(always)]
fn gather<S: Simd>(
    simd: S,
    positions: &HPositions,
    (lists, class): (&[List], usize),
    seen: &mut [u64],
    keys: &mut Vec<u64>,
) -> usize {
    let (own, slots) = (&lists[class].keys, seen.len());
    let slot = |key: u64| word(key.wrapping_mul(0x9e37_79b9_7f4a_7c15), slots);
    keys.resize(keys.len().max(own.len()), 0);
    keys[..own.len()].copy_from_slice(own);
    own.iter().for_each(|&key| seen[slot(key)] = key);
    let (corners, mut count) =
        (corners_of_key(simd, simd.load(&positions.examples[class])), own.len());
    for (turn, (next, symmetry)) in positions.neighbours(class) {
        let fresh = &lists[next].keys[lists[next].fresh..];
        if fresh.is_empty() {
            continue;
        }
        // Undo the symmetry that led to the listed position, and then the move.
        let [backward, forward] = &positions.motions[symmetry.index()];
        let (left, right) = (
            simd.load(forward),
            simd.shuffle(simd.load(backward), simd.load(turn.inverse().cube())),
        );
        keys.resize(keys.len().max(count + fresh.len()), 0);
        let keys = &mut keys[..];
        for &listed in fresh {
            let key = corners
                | edges_of_key(
                    simd,
                    simd.shuffle(simd.shuffle(left, edges_with_key(simd, listed)), right),
                );
            keys[count] = key;
            count += usize::from(std::mem::replace(&mut seen[slot(key)], key) != key);
        }
    }
    count
}
