//! Builds the Bloom pruning table of a [`KeyedSpace`], by a breadth-first search from the goal.
//!
//! The last level has about ten times as many states as all the others, so it is never listed: each
//! of its keys goes straight into the filter. Duplicates only cost time, so a lossy set finds them.

use std::cell::Cell;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::Progress;
use super::bloom::{BloomWriter, for_each_word, hash};
use crate::coord::KeyedSpace;
use crate::cube::{Cube, Move};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::platform::{Buffer, atomic};
use crate::simd::Simd;

/// The memory that [`build`] needs besides the filters.
pub fn scratch<Q: KeyedSpace>(radius: usize) -> usize {
    40 * Q::KEYS[radius - 1]
}

/// Fills the filters up to `radius`, which must be at least 2.
pub fn build<Q: KeyedSpace>(
    simd: impl Simd,
    space: &Q,
    radius: usize,
    bytes: &mut [u8],
    progress: Progress<'_>,
) -> Result<()> {
    const BATCH: usize = 256;
    let writer = BloomWriter::new(bytemuck::cast_slice_mut(bytes), &Q::KEYS[..=radius]);
    let mut slots = Buffer::zeroed(2 * Q::KEYS[radius - 1])?;
    let seen = Seen(atomic(&mut slots));
    let mut keys = Vec::with_capacity(Q::KEYS[radius - 1]);
    push_keys(simd, space, simd.load(&Cube::SOLVED), &mut keys);
    seen.keep_new(&mut keys);
    let mut frontier = 0..0;
    for moves in 0..=radius {
        let share = |radius_done: usize| Q::KEYS[radius_done] as f64 / Q::KEYS[radius] as f64;
        let progress = progress.part(share(moves.saturating_sub(1)), share(moves));
        let step = progress.steps(frontier.len().div_ceil(BATCH));
        let found = keys[frontier.clone()].par_chunks(BATCH).map_init(Vec::new, |next, batch| {
            neighbours(simd, space, batch, next);
            if moves == radius {
                // The outermost keys, which are most of them, are never stored.
                writer.insert(simd, moves, next);
                next.clear();
            }
            seen.keep_new(next);
            step().map(|()| next.clone())
        });
        found.collect::<Result<Vec<_>>>()?.into_iter().for_each(|found| keys.extend(found));
        frontier = frontier.end..keys.len();
        keys.par_chunks(16 * BATCH).for_each(|batch| writer.insert(simd, moves, batch));
    }
    Ok(())
}

/// The keys met lately, one for each slot. A key that is forgotten is only expanded twice.
struct Seen<'a>(&'a [AtomicU64]);

impl Seen<'_> {
    fn keep_new(&self, keys: &mut Vec<u64>) {
        let (keys_now, mut kept) = (Cell::from_mut(&mut keys[..]).as_slice_of_cells(), 0);
        for_each_word(
            self.0,
            keys_now.iter().map(|key| (hash(key.get()), key.get())),
            |slot, key| {
                keys_now[kept].set(key);
                // Slots hold the complement, since an empty one must not look like key 0.
                kept += usize::from(slot.load(Relaxed) != !key);
                slot.store(!key, Relaxed);
            },
        );
        keys.truncate(kept);
    }
}

/// Replaces `next` with all the keys of the neighbours of `keys`.
fn neighbours<Q: KeyedSpace, S: Simd>(simd: S, space: &Q, keys: &[u64], next: &mut Vec<u64>) {
    let turns = Move::cubes();
    // A local vector keeps its length in a register.
    let mut found = std::mem::take(next);
    found.clear();
    *next = simd.enable(
        #[inline(always)]
        move || {
            for &key in keys {
                let cube = simd.load(&space.example(key));
                for turn in Q::MOVES {
                    let moved = simd.product(cube, simd.load(&turns[turn.index()]));
                    push_keys(simd, space, moved, &mut found);
                }
            }
            found
        },
    );
}

/// A search takes a key under just one of the ways, so the filter must hold them all.
#[inline(always)]
fn push_keys<Q: KeyedSpace, S: Simd>(simd: S, space: &Q, cube: S::Vector, keys: &mut Vec<u64>) {
    for symmetry in space.ways(simd, cube) {
        keys.push(space.key(simd, cube, symmetry));
    }
}
