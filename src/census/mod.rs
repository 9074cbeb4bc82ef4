//! Counting states by distance, beyond memory: the breadth-first search of Kunkle and Cooperman
//! (2007).
//!
//! A large level does not fit in memory, and writing all its neighbours to disk to find the
//! duplicates takes 18 times its size. So the symmetry classes of a space are laid out as a grid, in
//! which a move takes a whole row to one row. A row of the next level can then be gathered from the
//! rows of this level that lead to it, about 18 of them, and its duplicates dropped at once, in
//! memory. Nothing is written but the levels themselves, and no two jobs write one row.
//!
//! Moves can be undone, so a neighbour that was seen before is in one of the last two levels. Older
//! levels are never read.
//!
//! | file | job |
//! | --- | --- |
//! | `count`, `jobs` | the public interface, for one process and for many |
//! | `search` | the loop over levels, within the memory and the disk. Start here |
//! | `space`, `grid`, `columns` | the spaces, the numbering of their classes, and moves on those |
//! | `gather`, `set` | making the rows of one bucket, and dropping duplicates |
//! | `level`, `chunk`, `folder` | a level, its compressed form, and its files |
//! | `recompute` | the last levels of the square cosets, with no disk |
//! | `squares` | solving and bounding positions through the square subgroup |

mod chunk;
mod columns;
mod count;
mod folder;
mod gather;
mod grid;
mod jobs;
mod level;
mod recompute;
mod search;
mod set;
mod space;
mod squares;
#[cfg(test)]
mod tests;

pub use count::CensusOptions;
pub use jobs::SharedCensus;
pub use space::Space;
use squares::SquareCensus;
pub use squares::{SquareOptions, SquareReport, SquareSolver, SquareVerdict};
