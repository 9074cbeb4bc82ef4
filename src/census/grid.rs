//! The symmetry classes of a space, their numbering, and the product of a class and a move.
//!
//! The plain way to name a class is to take the least of up to 48 images, which is slow. Instead a
//! state is split into a small *row* coordinate and the rest, its *column*. A table gives the
//! symmetry that takes the row value to the least of its images, and that symmetry is applied to the
//! column too. So a class is a row and a column.
//!
//! The row alone decides where a move leads and which symmetry follows it. So a move takes a whole
//! row to one row, by one map of its columns.
//!
//! The few rows that are themselves symmetric leave a choice of symmetry. There the least of the
//! possible columns names the class, and the others are never used.

use super::columns::Columns;
use crate::coord::{Classes, Coordinate, Member};
use crate::cube::{Cube, Move, MoveSet, Symmetry, SymmetrySet};
use crate::simd::{Path, with_simd};

/// A symmetry class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Class {
    pub row: usize,
    pub column: u64,
}

pub struct Row {
    /// Some arrangement that is in this row.
    pub example: Cube,
    /// The symmetries that keep the row, but for the identity.
    pub stabiliser: SymmetrySet,
    /// Where each move leads.
    steps: [Member; Move::COUNT],
}

pub struct Grid {
    pub rows: Vec<Row>,
    pub columns: Box<dyn Columns>,
    pub symmetries: usize,
    row_value: fn(&Cube) -> usize,
    members: Vec<Member>,
    /// Each row and move, in the order of the row that they lead to.
    arcs: Vec<(u16, Move)>,
    first_arcs: Vec<u32>,
}

impl Grid {
    /// The symmetries must keep the moves, and each move must have its inverse among them.
    pub fn new<R: Coordinate>(
        simd: Path,
        (moves, symmetries): (MoveSet, usize),
        columns: impl Columns + 'static,
    ) -> Self {
        let Classes { members, ways, representatives, .. } =
            with_simd!(simd, simd => Classes::of::<R>(simd, symmetries));
        let rows = Vec::from_iter(representatives.into_iter().map(|value| {
            let (example, mut stabiliser) = (R::example(value), ways[value]);
            stabiliser.next();
            let steps = Move::cubes().map(|turn| members[R::of(&(example * turn))]);
            Row { example, stabiliser, steps }
        }));
        let target = |&(row, turn): &(u16, Move)| rows[usize::from(row)].steps[turn.index()].class;
        let mut arcs = Vec::from_iter(
            (0..rows.len()).flat_map(|row| moves.map(move |turn| (row as u16, turn))),
        );
        arcs.sort_by_cached_key(target);
        let first_arc = |row| arcs.partition_point(|arc| usize::from(target(arc)) < row) as u32;
        let first_arcs = (0..=rows.len()).map(first_arc).collect();
        let columns = Box::new(columns);
        Self { rows, columns, symmetries, row_value: R::of, members, arcs, first_arcs }
    }

    /// The row of a position, and a symmetry that takes it there.
    pub fn locate(&self, cube: &Cube) -> (usize, Symmetry) {
        let Member { class, symmetry } = self.members[(self.row_value)(cube)];
        (class.into(), symmetry)
    }

    /// The class of a position, and its canonical image: the same cube for all positions that are
    /// images of one another.
    pub fn reduce(&self, cube: &Cube) -> (Class, Cube) {
        let (row, symmetry) = self.locate(cube);
        let cube = symmetry.cube(cube);
        let images = self.rows[row].stabiliser.map(|symmetry| symmetry.cube(&cube)).chain([cube]);
        let least = images.map(|image| (self.columns.of(&image), image.edges, image.corners)).min();
        let (column, edges, corners) = least.expect("the cube itself");
        (Class { row, column }, Cube { edges, corners })
    }

    /// The rows and moves that lead to a row.
    pub fn arcs_into(&self, row: usize) -> impl Iterator<Item = (usize, Move)> + Clone {
        let arcs = &self.arcs[self.first_arcs[row] as usize..self.first_arcs[row + 1] as usize];
        arcs.iter().map(|&(row, turn)| (row.into(), turn))
    }

    /// Multiplies classes of one row by a move, in place, and returns the row of the products.
    #[inline]
    pub fn multiply(&self, row: usize, columns: &mut [u64], turn: Move) -> usize {
        let Row { example, steps, .. } = &self.rows[row];
        let Member { class: row, symmetry } = steps[turn.index()];
        self.columns.transform(example, Some(turn), symmetry, columns);
        let row = &self.rows[usize::from(row)];
        if row.stabiliser != SymmetrySet::NONE {
            self.fold_images(row, columns, |column| column, |least, _, image| least.min(image));
        }
        steps[turn.index()].class.into()
    }

    /// How many states a column of a row stands for, when every image of each class is counted.
    pub fn states_a_column(&self, row: usize) -> u64 {
        (self.symmetries / (1 + self.rows[row].stabiliser.count())) as u64
    }

    /// How many states these classes of a row hold.
    pub fn states(&self, row: usize, columns: &[u64]) -> u64 {
        let (row, symmetries) = (&self.rows[row], self.symmetries as u64);
        if row.stabiliser == SymmetrySet::NONE {
            return symmetries * columns.len() as u64;
        }
        let mut keeping = columns.to_vec();
        self.fold_images(
            row,
            &mut keeping,
            |_| 1,
            |sum, column, image| sum + u64::from(column == image),
        );
        keeping.iter().map(|keeping| symmetries / keeping).sum()
    }

    /// Replaces each column by a fold over its images under the symmetries that keep the row.
    fn fold_images(
        &self,
        row: &Row,
        columns: &mut [u64],
        start: impl Fn(u64) -> u64,
        fold: impl Fn(u64, u64, u64) -> u64,
    ) {
        const BATCH: usize = 64;
        for batch in columns.chunks_mut(BATCH) {
            let [mut columns, mut images] = [[0; BATCH]; 2];
            let (columns, images) = (&mut columns[..batch.len()], &mut images[..batch.len()]);
            columns.copy_from_slice(batch);
            batch.iter_mut().for_each(|result| *result = start(*result));
            for symmetry in row.stabiliser {
                images.copy_from_slice(columns);
                self.columns.transform(&row.example, None, symmetry, images);
                for (at, result) in batch.iter_mut().enumerate() {
                    *result = fold(*result, columns[at], images[at]);
                }
            }
        }
    }
}
