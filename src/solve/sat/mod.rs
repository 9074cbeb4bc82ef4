//! Solving by SAT: the encoding and splitting solver of Chen (2011), and a faster encoding beside them.
//!
//! "Is there a solution of at most n moves?" becomes a formula with variables for n + 1 states, and for
//! a *step* between each two, which chooses a move. Clauses say that the first state is the cube, that
//! each state follows from the one before by its step's move, and that the cube gets solved. So a model
//! is a solution, and a refutation proves that there is none.
//!
//! That alone is too hard beyond a dozen moves or so. As in Kociemba's algorithm, the later steps can
//! be held to the moves of H, which is far easier, but then a refutation proves nothing about other
//! solutions.
//!
//! | file | job |
//! | --- | --- |
//! | `options.rs` | the encodings, and the refinements that can be switched off |
//! | `formula.rs`, `encode.rs` | [`Formula`]: what it holds, and making one |
//! | `cnf.rs` | clauses and at-most-one constraints |
//! | `steps.rs` | the choice of a move, and the clauses for canonical sequences |
//! | `stickers.rs` | the encoding of Chen (2011), by the colours of stickers |
//! | `pieces.rs` | the default encoding, whose states (`state.rs`) are facts about pieces (`bits.rs`) |
//! | `tables.rs` | pruning tables as clauses |
//! | `dimacs.rs` | files for outside solvers, and reading their answers |
//! | `search/` | running CaDiCaL on the formulas |
//!
//! Making a formula and reading a model need no solver, so only `search/` is behind the feature `sat`.

mod bits;
mod cnf;
mod dimacs;
mod encode;
mod formula;
mod options;
mod pieces;
mod state;
mod steps;
mod stickers;
mod tables;

#[cfg(feature = "sat")]
mod search;
#[cfg(all(test, feature = "sat"))]
mod tests;

pub use dimacs::Decoded;
pub use formula::Formula;
pub use options::{Encoding, Refinement, SatOptions};
#[cfg(feature = "sat")]
pub(super) use search::run;
