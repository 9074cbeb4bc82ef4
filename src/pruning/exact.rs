//! Exact pruning tables: the distance of every state of a [`GridSpace`], by breadth-first search.
//!
//! A plain search writes each new state to a random place, which misses the cache and needs locks. Here
//! a move takes a whole row to a row, so each row gathers from its neighbours instead. Then no two
//! threads write one row, and the reads stay in the cache. Gathering also fills every symmetric copy of
//! a state, since each copy looks at its own neighbours.

use super::Progress;
use crate::coord::{GridSpace, RowMove};
use crate::cube::MoveSet;
use crate::error::Result;
use crate::platform::Buffer;
use crate::platform::parallel::*;
use crate::simd::{Simd, bits};

/// The memory that [`distances`] needs for a space of this many states, its result included.
pub const fn memory(states: u64) -> u64 {
    states + states.div_ceil(2)
}

/// A byte for each state, row by row: the fewest of `moves` that take it to the goal. The inverse
/// of each of `moves` must be among them.
pub fn distances<S: GridSpace>(
    simd: impl Simd,
    space: &S,
    moves: MoveSet,
    progress: Progress<'_>,
) -> Result<Buffer> {
    let (row, column) = space.goal();
    let goal = Seed { state: row * S::COLUMNS + column, depth: 0 };
    from_seeds(simd, space, moves, &[goal], u8::MAX - 1, progress)
}

/// A state that is known to be within some depth.
#[derive(Clone, Copy)]
pub struct Seed {
    pub state: usize,
    pub depth: u8,
}

/// As [`distances`], but from many goals, each with a depth to start at. A state beyond the `last`
/// depth gets `u8::MAX`.
pub fn from_seeds<S: GridSpace>(
    simd: impl Simd,
    space: &S,
    moves: MoveSet,
    seeds: &[Seed],
    last: u8,
    progress: Progress<'_>,
) -> Result<Buffer> {
    let (rows, words) = (space.rows(), S::COLUMNS.div_ceil(64));
    let mut distances = Buffer::zeroed(rows * S::COLUMNS)?;
    let mut bitmaps = Buffer::zeroed(3 * rows * words)?;
    let (unseen, rest) = bitmaps.split_at_mut(rows * words);
    let (mut frontier, mut next) = rest.split_at_mut(rows * words);
    for row in unseen.chunks_mut(words) {
        row.fill(u64::MAX);
        row[words - 1] >>= 64 * words - S::COLUMNS;
    }
    distances.par_chunks_mut(1 << 20).for_each(|states| states.fill(u8::MAX));

    let mut reached = 0;
    for depth in seeds.iter().map(|seed| seed.depth).min().unwrap_or(u8::MAX)..=last {
        let share = reached as f64 / distances.len() as f64;
        let sizes: Vec<u32> = frontier.par_chunks(words).map(count).collect();
        let layer = Layer { space, moves, frontier, sizes: &sizes };
        let rows = next
            .par_chunks_mut(words)
            .zip(unseen.par_chunks_mut(words))
            .zip(distances.par_chunks_mut(S::COLUMNS));
        let found = rows.enumerate().map(|(row, ((next, unseen), distances))| {
            if row % 4096 == 0 {
                progress.reach(share)?;
            }
            Ok(simd.enable(
                #[inline(always)]
                || {
                    layer.gather(row, unseen, next);
                    for (at, &word) in next.iter().enumerate() {
                        bits(word).for_each(|bit| distances[64 * at + bit] = depth);
                    }
                    count(next) as usize
                },
            ))
        });
        let mut found: usize = found.sum::<Result<_>>()?;
        for &Seed { state, .. } in seeds.iter().filter(|seed| seed.depth == depth) {
            let (row, column) = (state / S::COLUMNS, state % S::COLUMNS);
            let (at, bit) = (row * words + column / 64, 1 << (column % 64));
            if unseen[at] & bit != 0 {
                (unseen[at], next[at]) = (unseen[at] ^ bit, next[at] | bit);
                (distances[state], found) = (depth, found + 1);
            }
        }
        reached += found;
        if found == 0 || reached == distances.len() {
            break;
        }
        std::mem::swap(&mut frontier, &mut next);
    }
    Ok(distances)
}

/// The states at one distance, as a bitmap with a count for each row.
struct Layer<'a, S> {
    space: &'a S,
    moves: MoveSet,
    frontier: &'a [u64],
    sizes: &'a [u32],
}

impl<S: GridSpace> Layer<'_, S> {
    /// Moves from `unseen` to `next` the columns of a row that are one move from this layer.
    #[inline(always)]
    fn gather(&self, row: usize, unseen: &mut [u64], next: &mut [u64]) {
        next.fill(0);
        let mut wanted = count(unseen);
        for turn in self.moves {
            if wanted == 0 {
                break;
            }
            let RowMove { row, columns, offset } = self.space.step(row, turn);
            if self.sizes[row] == 0 {
                continue;
            }
            let source = &self.frontier[row * next.len()..][..next.len()];
            // Walk whichever has fewer states: the neighbour's frontier, or this row's unseen.
            if self.sizes[row] < wanted {
                for (at, &word) in source.iter().enumerate() {
                    for image in bits(word).map(|bit| (64 * at + bit) ^ usize::from(offset)) {
                        let column = usize::from(columns.backward[image]);
                        next[column / 64] |= unseen[column / 64] & 1 << (column % 64);
                    }
                }
            } else {
                for (at, next) in next.iter_mut().enumerate() {
                    for bit in bits(unseen[at]) {
                        let image = usize::from(columns.forward[64 * at + bit] ^ offset);
                        *next |= (source[image / 64] >> (image % 64) & 1) << bit;
                    }
                }
            }
            unseen.iter_mut().zip(&*next).for_each(|(unseen, next)| *unseen &= !next);
            wanted = count(unseen);
        }
    }
}

#[inline(always)]
fn count(words: &[u64]) -> u32 {
    words.iter().map(|word| word.count_ones()).sum()
}
