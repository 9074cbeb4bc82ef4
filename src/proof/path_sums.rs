//! An estimate, for every coset at once, of the weight that lies at some distance from it.
//!
//! Searching the ball around each coset would take far too long. But a ball has nearly as many cosets
//! as paths, so it is enough to sum the weight at the ends of all paths that never turn one face
//! twice running. Those sums follow a recurrence, which takes one pass over the graph for each move.
//!
//! Let `S(n)` be a coset's sum over paths of `n` moves. Adding `S(n)` over its 18 neighbours counts
//! each path of `n + 1` moves once, and also those that turn their first face twice. Two such turns
//! merge into one move, which each move does in 2 ways, or cancel, which they do in 15 ways before a
//! given path (18 before the empty one). So:
//!
//! ```text
//! S(n + 1) = (S(n) summed over the neighbours) - 2 S(n) - 15 S(n - 1)
//! ```

use rayon::prelude::*;

use super::coset_graph::{COLUMNS, CosetGraph};
use crate::control::Control;
use crate::coord::h_cosets::{HCosetGrid, ROWS};
use crate::coord::{GridSpace, RowMove};
use crate::cube::{Face, MoveSet};
use crate::error::Result;
use crate::platform::Buffer;
use crate::simd::prefetch;

pub type Row = [f32; COLUMNS];

/// The sums in a cache line.
const LINE: usize = 16;
pub const BYTES: u64 = (2 * ROWS * size_of::<Row>()) as u64;

pub struct PathSums<'a> {
    grid: HCosetGrid<'a>,
    sums: Buffer<Row>,
    earlier: Buffer<Row>,
}

impl<'a> PathSums<'a> {
    pub fn new(graph: &'a CosetGraph) -> Result<Self> {
        Ok(Self { grid: graph.grid(), sums: Buffer::zeroed(ROWS)?, earlier: Buffer::zeroed(ROWS)? })
    }

    /// The sums over the paths of `length` moves, by row.
    pub fn sums(
        &mut self,
        length: usize,
        weight: impl Fn(usize) -> f32 + Sync,
        control: &Control,
    ) -> Result<&[Row]> {
        let is_used = |row: &Row| row.iter().any(|&sum| sum != 0.0);
        let rows = self.sums.par_iter_mut().enumerate().map(|(row, sums)| {
            (row * COLUMNS..).zip(&mut *sums).for_each(|(entry, sum)| *sum = weight(entry));
            is_used(sums)
        });
        let mut used: Vec<bool> = rows.collect();
        for done in 0..length {
            // The factors of the recurrence. A path of no moves has no first face, so the first two
            // steps differ.
            let (same, shorter) = [(0.0, 0.0), (2.0, 18.0), (2.0, 15.0)][done.min(2)];
            let Self { grid, sums, earlier } = self;
            let rows = earlier.par_iter_mut().enumerate().map(|(row, next)| {
                control.check()?;
                for (next, own) in next.iter_mut().zip(&sums[row]) {
                    *next = -same * own - shorter * *next;
                }
                add_neighbours(grid, sums, &used, row, next);
                Ok(is_used(next))
            });
            used = rows.collect::<Result<_>>()?;
            std::mem::swap(sums, earlier);
        }
        Ok(&self.sums)
    }
}

fn add_neighbours(grid: &HCosetGrid<'_>, sums: &[Row], used: &[bool], row: usize, next: &mut Row) {
    let steps = |row, face| {
        let mut turns = MoveSet::face(face);
        [(); 3].map(|()| grid.step(row, turns.next().expect("three turns")))
    };
    for face in Face::ALL {
        let [a, b, c] = steps(row, face);
        if !(used[a.row] || used[b.row] || used[c.row]) {
            continue;
        }
        // A row is read in no order, so the next three are fetched meanwhile.
        let following = face as usize + 1;
        let ahead = steps((row + following / 6) % ROWS, Face::ALL[following % 6]);
        let (a, b, c) = (Source::new(sums, a), Source::new(sums, b), Source::new(sums, c));
        for (line, next) in next.as_chunks_mut::<LINE>().0.iter_mut().enumerate() {
            ahead.iter().for_each(|step| prefetch(&sums[step.row], LINE * line));
            for (at, next) in next.iter_mut().enumerate() {
                let column = (LINE * line + at) % COLUMNS;
                *next += a.sum(column) + b.sum(column) + c.sum(column);
            }
        }
    }
}

/// A row that is read through a move, so that its sums come in the order of its neighbour's columns.
struct Source<'a> {
    sums: &'a Row,
    columns: &'a [u16; COLUMNS],
    offset: usize,
}

impl<'a> Source<'a> {
    fn new(sums: &'a [Row], step: RowMove<'a>) -> Self {
        let columns = step.columns.forward[..].try_into().expect("a map of a row");
        Self { sums: &sums[step.row], columns, offset: step.offset.into() }
    }

    #[inline(always)]
    fn sum(&self, column: usize) -> f32 {
        self.sums[(usize::from(self.columns[column]) ^ self.offset) % COLUMNS]
    }
}
