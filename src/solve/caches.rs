//! The pruning tables that a solver keeps between solves.

use super::korf::databases::PatternDatabases;
use super::optimal::OptimalTables;
use super::two_phase::TwoPhaseTables;
use crate::pruning::{OneSize, TableCache};

#[derive(Default)]
pub struct Caches {
    pub two_phase: TableCache<TwoPhaseTables>,
    pub optimal: TableCache<OptimalTables>,
    #[cfg(feature = "machines")]
    pub machines: super::machine::MachineTables,
    pub korf: TableCache<OneSize<PatternDatabases>>,
}
