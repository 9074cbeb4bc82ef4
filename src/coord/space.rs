//! A space of states, described so that an exact pruning table can be built for it.

use crate::cube::Move;

/// A space whose states form a grid, in which a move takes a whole row to a row. Every state has an
/// index, so such a space suits an exact pruning table.
pub trait GridSpace: Sync {
    const COLUMNS: usize;

    fn rows(&self) -> usize;

    /// The row and column of the goal.
    fn goal(&self) -> (usize, usize);

    fn step(&self, row: usize, turn: Move) -> RowMove<'_>;
}

/// Where a move takes a row: column `c` goes to `forward[c] ^ offset`.
#[derive(Clone, Copy)]
pub struct RowMove<'a> {
    pub row: usize,
    pub columns: &'a ColumnMap,
    pub offset: u16,
}

/// A permutation of the columns, and its inverse.
pub struct ColumnMap {
    pub forward: Vec<u16>,
    pub backward: Vec<u16>,
}

impl FromIterator<u16> for ColumnMap {
    fn from_iter<I: IntoIterator<Item = u16>>(images: I) -> Self {
        let forward = Vec::from_iter(images);
        let mut backward = vec![0; forward.len()];
        for (column, &image) in forward.iter().enumerate() {
            backward[usize::from(image)] = column as u16;
        }
        Self { forward, backward }
    }
}
