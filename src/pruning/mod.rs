//! Pruning tables: lower bounds on the moves that a state needs, which let a search drop it early.
//!
//! There are two kinds. An [`exact`] table has the distance of every state of a space. A [`bloom`]
//! table tells only whether a state may be within some number of moves, and is far smaller.
//!
//! A table of either kind implements [`Declaration`], which gives it building, storing and loading.
//! Each solver keeps its current table in a [`TableCache`].

pub mod bloom;
mod cache;
mod declaration;
pub mod exact;
mod file;
mod format;
mod progress;
mod spec;
#[cfg(test)]
mod tests;

pub use cache::{Family, OneSize, TableCache};
pub use declaration::Declaration;
pub use file::TableFile;
pub use progress::Progress;
pub use spec::TableSpec;
