//! What a two-phase search is to find, and how much it may spend.

use std::time::Duration;

use crate::solve::Options;

/// What to look for, and for how long.
#[derive(Clone, Copy)]
pub struct Goal {
    pub max_length: usize,
    /// Whether to go on after the first solution.
    pub improve: bool,
    pub time: Option<Duration>,
    /// Whether the limits on time and effort wait for a first solution.
    pub persist: bool,
    pub effort: Effort,
    pub views: usize,
    pub pre_moves: bool,
    /// Whether idle threads may help. The count of nodes then depends on timing. So does the answer, with `improve`
    /// or when the effort runs out.
    pub shared: bool,
    /// Whether to use the table of endings with its twins, the sieve, the moves of the corner table,
    /// and the distances of the views. Tests switch them off. That only reorders the four candidates
    /// that a path with pre-moves gives.
    pub cuts: bool,
}

impl From<&Options> for Goal {
    /// The first solution within the options' cap, whatever it takes.
    fn from(options: &Options) -> Self {
        Self {
            max_length: options.max_length.unwrap_or(usize::MAX),
            improve: false,
            time: options.time,
            persist: false,
            effort: Effort::Unlimited,
            views: options.axes as usize,
            pre_moves: options.pre_moves,
            shared: !options.repeatable,
            cuts: true,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Effort {
    Unlimited,
    /// How many positions of H to try with the small and with the large tables. They are the same
    /// positions with any table, so the answer does not depend on which small ones are built yet.
    Candidates([u64; 2]),
    /// So many nodes, as a small part of an exact search. No large table is fetched for it.
    Assisting(u64),
}

impl Effort {
    /// The positions of H that a plain solve tries for 20 moves: about a second's worth.
    pub const CANDIDATES: [u64; 2] = [4_000_000, 30_000_000];
    pub const DEFAULT: Self = Self::Candidates(Self::CANDIDATES);
}
