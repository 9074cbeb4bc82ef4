//! The large phase-one pruning table: for each coset of H, a [`move_entry`] with its distance to H.

use super::move_entry::{self, Preimages};
use crate::coord::h_cosets::{self, HCosetGrid, HCosets, ReducedCoset};
use crate::coord::{Coordinate, Flip, GridSpace, RowMove};
use crate::cube::{Face, MoveSet};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::pruning::Progress;
use crate::pruning::exact;
use crate::simd::{Simd, prefetch};

pub const BYTES: usize = 4 * h_cosets::COUNT;

#[derive(Clone, Copy)]
pub struct PhaseOneTable<'a> {
    pub entries: &'a [u32],
    pub preimages: &'a Preimages,
}

impl PhaseOneTable<'_> {
    #[inline(always)]
    pub fn probe(coset: ReducedCoset) -> u64 {
        coset.index() as u64 | (coset.symmetry.index() as u64) << 32
    }

    #[inline(always)]
    pub fn fetch(self, probe: u64) {
        prefetch(self.entries, probe as u32 as usize);
    }

    #[inline(always)]
    pub fn distance(self, probe: u64) -> usize {
        move_entry::distance(self.entries[probe as u32 as usize])
    }

    /// The moves after which H is within `togo - 1` moves.
    #[inline(always)]
    pub fn moves(self, probe: u64, togo: usize) -> MoveSet {
        let images = move_entry::moves(self.entries[probe as u32 as usize], togo);
        self.preimages.of(images, (probe >> 32) as usize)
    }
}

/// Finds every distance by breadth-first search, and then compares each with its 18 neighbours.
pub fn build(
    simd: impl Simd,
    cosets: &HCosets,
    entries: &mut [u32],
    progress: Progress<'_>,
) -> Result<()> {
    const ROWS_A_STEP: usize = 256;
    let grid = HCosetGrid::new(simd, cosets);
    let distances = exact::distances(simd, &grid, MoveSet::ALL, progress.part(0.0, 0.4))?;
    let distances = distances.as_chunks().0;
    let step = progress.part(0.4, 1.0).steps(h_cosets::ROWS.div_ceil(ROWS_A_STEP));
    let blocks = entries.as_chunks_mut().0.par_chunks_mut(ROWS_A_STEP);
    blocks.enumerate().try_for_each(|(block, rows)| {
        for (row, entries) in (block * ROWS_A_STEP..).zip(rows) {
            simd.enable(
                #[inline(always)]
                || fill_row(&grid, distances, row, entries),
            );
        }
        step()
    })
}

type Row<T> = [T; Flip::COUNT];

#[inline(always)]
fn fill_row(grid: &HCosetGrid<'_>, distances: &[Row<u8>], row: usize, entries: &mut Row<u32>) {
    let own = &distances[row];
    for (entry, &distance) in entries.iter_mut().zip(own) {
        *entry = move_entry::new(distance);
    }
    let mut beside: [Row<u8>; 3] = [[0; Flip::COUNT]; 3];
    for face in Face::ALL {
        for (turn, beside) in MoveSet::face(face).zip(&mut beside) {
            let RowMove { row, columns, offset } = grid.step(row, turn);
            let source = &distances[row];
            source.iter().step_by(64).for_each(|line| prefetch(std::slice::from_ref(line), 0));
            for (distance, &image) in beside.iter_mut().zip(&columns.forward) {
                *distance = source[usize::from(image ^ offset) % Flip::COUNT];
            }
        }
        for (flip, entry) in entries.iter_mut().enumerate() {
            *entry |= move_entry::of_face(
                face,
                own[flip],
                [beside[0][flip], beside[1][flip], beside[2][flip]],
            );
        }
    }
}
