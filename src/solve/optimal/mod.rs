//! The fast optimal solver: one iteration of IDA*. `docs/optimal.md` teaches it with examples.
//!
//! The pruning table tells whether a position can reach the subgroup K within a *radius* of about ten
//! moves. A solution of 18 moves then has 8 *excess* moves, which the search must try in every way,
//! looking each choice up. Nearly all the time goes into those lookups. So the solver makes as few as
//! it can, makes them in bulk, and searches on only from the rare one that the table admits.
//!
//! | step | files |
//! | --- | --- |
//! | the pruning table | `size`, `table`, `coset_filter`, `position_filter`; `family` picks a size |
//! | which lookups cover every solution | `plan`, `node` |
//! | writing lookups as products | `search`, `product`, `join_rule`, `prefix_batch`, `move_factors`, `suffix_table` |
//! | making the lookups | `batched_lookup`, `pipeline`, `children` |
//! | finishing what the table admits | `middle`; `admitted` keeps it for the next iteration |
//!
//! No step loses a solution. `plan` shows that the lookups cover them all, `join_rule` drops only
//! sequences that are spelled another way too, and a filter never rejects a state within its radius.

mod admitted;
mod batched_lookup;
mod children;
mod coset_filter;
mod family;
mod join_rule;
mod middle;
mod move_factors;
mod node;
mod pipeline;
mod plan;
mod position_filter;
mod prefix_batch;
mod product;
mod search;
mod short_cubes;
mod size;
mod suffix_table;
mod table;
#[cfg(test)]
mod tests;

pub use admitted::Admitted;
pub use family::{Demand, OptimalTables};
pub use plan::Cuts;
pub use search::search;
pub use short_cubes::ShortCubeSolver;
pub use size::Size;
