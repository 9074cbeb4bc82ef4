//! The large phase-one pruning table: for each coset of H, its distance to H and what each move does to it.
//!
//! With a plain table of distances, a search makes all 15 children of a node and looks each up, only to
//! drop most of them. So each entry also stores which moves lead closer to H and which lead farther. One
//! read then names the children that can still reach H in time, and the others are never made.
//!
//! ```text
//! bit   31 ... 24 | 23 ... 18            | 17 ... 0
//!       distance  | faces that go closer | moves that change the distance
//! ```
//!
//! The three turns of a face are one move from each other, so they cannot go both closer and
//! farther. That is why one bit for each face gives the direction.
//!
//! For example, take a coset at distance 9. With 9 moves to go, only the moves that go closer are kept.
//! With 10, so are those that keep the distance, and with 11 or more, all.

use crate::coord::h_cosets::{self, HCosetGrid, HCosets};
use crate::coord::{Coordinate, Flip, GridSpace, RowMove};
use crate::cube::{Face, Move, MoveSet, Symmetry};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::pruning::Progress;
use crate::pruning::exact;
use crate::simd::{Simd, prefetch};

pub const BYTES: usize = 4 * h_cosets::COUNT;

/// For each set of faces, their moves.
static MOVES_OF_FACES: [u32; 64] = {
    let mut moves = [0; 64];
    let mut faces: usize = 1;
    while faces < 64 {
        moves[faces] = moves[faces & (faces - 1)] | 7 << (3 * faces.trailing_zeros());
        faces += 1;
    }
    moves
};

/// For each symmetry and each half of a set of moves, the moves whose images they are.
pub struct Preimages(Box<[[[u32; 512]; 2]; Symmetry::OF_H]>);

impl Preimages {
    pub fn new() -> Self {
        let mut preimages = Self(bytemuck::zeroed_box());
        for (halves, symmetry) in preimages.0.iter_mut().zip(Symmetry::first(Symmetry::OF_H)) {
            let back = symmetry.inverse();
            for (first, sets) in [0, 9].into_iter().zip(halves) {
                let singles: [u32; 9] =
                    std::array::from_fn(|at| 1 << back.turn(Move::from_index(first + at)).index());
                for bits in 1..512_usize {
                    sets[bits] = sets[bits & (bits - 1)] | singles[bits.trailing_zeros() as usize];
                }
            }
        }
        preimages
    }

    /// The moves whose images under the symmetry with this index are the low 18 bits of `images`.
    #[inline(always)]
    pub fn of(&self, images: u32, symmetry: usize) -> MoveSet {
        let [low, high] = &self.0[symmetry % Symmetry::OF_H];
        MoveSet(low[images as usize % 512] | high[(images >> 9) as usize % 512])
    }
}

#[derive(Clone, Copy)]
pub struct PhaseOneTable<'a> {
    pub entries: &'a [u32],
    pub preimages: &'a Preimages,
}

impl PhaseOneTable<'_> {
    #[inline(always)]
    pub fn probe(index: usize, symmetry: Symmetry) -> u64 {
        index as u64 | (symmetry.index() as u64) << 32
    }

    #[inline(always)]
    pub fn fetch(self, probe: u64) {
        prefetch(self.entries, probe as u32 as usize);
    }

    /// The moves after which H is within `togo - 1` moves.
    #[inline(always)]
    pub fn moves(self, probe: u64, togo: usize) -> MoveSet {
        let entry = self.entries[probe as u32 as usize];
        let spare = togo as i32 - (entry >> 24) as i32;
        let closer = MOVES_OF_FACES[(entry >> 18) as usize % 64];
        let all_if = |condition: bool| u32::from(condition).wrapping_neg();
        let images =
            all_if(spare >= 0) & entry & closer | all_if(spare >= 1) & !entry | all_if(spare >= 2);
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
        *entry = u32::from(distance) << 24;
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
            let [a, b, c, own] = [beside[0][flip], beside[1][flip], beside[2][flip], own[flip]];
            let changes = u8::from(a != own) | u8::from(b != own) << 1 | u8::from(c != own) << 2;
            let closer = a.min(b).min(c) < own;
            *entry |=
                u32::from(changes) << (3 * face as u32) | u32::from(closer) << (18 + face as u32);
        }
    }
}
