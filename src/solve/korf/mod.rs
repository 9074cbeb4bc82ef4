//! Korf's solver as published in 1997: IDA* over the maximum of three pattern databases.
//!
//! It is the plain reference for the fast optimal solver. It has two cuts. It skips a sequence that
//! turns one face twice running, or commuting faces in the other order, since another that it tries
//! makes the same position. And it drops a node when some of its pieces alone need more moves than
//! are left.

pub mod databases;
mod search;
#[cfg(test)]
pub mod tests;

pub use search::search;
