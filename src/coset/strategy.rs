//! How many paths to search, so that the search, the passes and the leftovers together take least
//! time.
//!
//! Too short a search leaves many positions to solve one by one, and too long a search is wasted. To
//! choose, think of the bitmap as hit at random: if each bit is hit `λ` times on average, a share
//! `e^-λ` is missing. For example, `λ` = 18 leaves about 300 positions.
//!
//! A pass multiplies `λ` by about six. So a path is worth six times as much as one that is a move
//! longer, and costs no more. The search therefore takes every path, shortest first, until the
//! remaining passes would bring `λ` to a target. The more a leftover costs to solve, the higher the
//! target.
//!
//! For a coset near H, many paths end at the same positions, so a run may leave too many. It is then
//! repeated with a higher target.
//!
//! These rules only choose what work is done. No bound rests on them.

use std::ops::RangeInclusive;

use super::layout::POSITIONS;

/// Any change that can alter the counts or the leftovers of a coset must raise this. The earlier
/// rules stay, so that the runs in a ledger can be repeated. Versions 1 and 2 differ only in their
/// rates for a bound of 20, so every other number here belongs to both.
pub const VERSION: u32 = 2;

/// The most leftovers to solve. More would take hours, and too much memory.
pub const MOST_LEFTOVERS: u64 = 10_000_000;
/// For these bounds a leftover takes seconds, and a search long enough to leave few takes many
/// minutes. So a cheap run is tried first.
pub const SLOW_BOUNDS: RangeInclusive<usize> = 17..=18;
/// How many of the cheap run's last positions are solved, in case one of them shows that such a bound
/// is false.
pub const SUSPECTS: usize = 24;
/// In finding a distance, how many leftovers of one bound are solved again for the next.
pub const RETRIED: usize = 500;
/// Once an exact count lacks so few positions, solving what a prepass leaves of them costs minutes, and searching
/// the next depth costs hours. It cannot be many more: the optimal solver takes seconds to refute 16 for a position of H.
pub const FEW_TO_COUNT: u64 = 500_000;

/// The factor by which a pass multiplies `λ`.
const GROWTH: f64 = 6.3;
/// The passes of a run take about as long as searching so many paths.
const PASSES_IN_PATHS: u64 = 60_000_000;

/// How hard a run searches.
#[derive(Clone, Copy)]
pub struct Strategy {
    pub version: u32,
    pub bound: usize,
    /// How many runs before this one left too many positions.
    pub retries: i32,
    /// Whether the run's counts and leftovers are reported. If not, its rules may change with no new [`VERSION`].
    pub is_reported: bool,
}

impl Strategy {
    /// For this bound: the target for `λ` with five passes to go, the factor by which each retry
    /// raises it, and how many paths take as long to search as one leftover to solve.
    fn rates(self) -> (f64, f64, u64) {
        match self.bound {
            20.. if self.version == 1 => (21.0, 2.0, 5_000),
            20.. => (18.0, 1.5, 1_500),
            19 => (23.0, 1.3, 80_000),
            // A coset for which so low a bound is likely lies near H, where the leftovers are mostly shorter still.
            // It is often symmetric too, and then few of them are solved.
            _ if !self.is_reported => (56.0, 1.3, 10_000),
            _ => (56.0, 2.0, 5_000_000),
        }
    }

    /// How many paths of `depth` moves to search for, when `count` positions have fewer moves.
    pub fn paths(self, depth: usize, count: u64) -> u64 {
        let passes = self.bound.saturating_sub(depth).min(10) as i32;
        let (base, retry, _) = self.rates();
        let target = match passes {
            // Only a coset with many paths can stop at depth 16 or less, and its hits are in clumps.
            3..5 if self.bound == 19 => base * 1.4,
            // A coset that must be searched to 18 has few paths, and its leftovers are the hardest.
            ..2 if self.bound == 19 => base * 0.8,
            ..5 => base * f64::from(10 + passes) / 19.0,
            _ => base * power(2.0, passes - 5),
        };
        // The start of the series for -ln(1 - share). Unlike `ln`, it is the same on every machine.
        let share = count as f64 / POSITIONS as f64;
        let hits = share + share * share / 2.0;
        let wanted = target * power(retry, self.retries) / power(GROWTH, passes) - GROWTH * hits;
        // Some paths end where others did. But a new hit is worth more than an old one, since all ten
        // moves can follow it.
        (0.8 * wanted * POSITIONS as f64) as u64
    }

    /// Whether it is cheaper to solve these `leftovers` than to repeat, with a longer search, a run
    /// that searched so many `paths`.
    pub fn accepts(self, leftovers: u64, paths: u64) -> bool {
        leftovers <= MOST_LEFTOVERS.min(2 * (paths + PASSES_IN_PATHS) / self.rates().2)
    }
}

/// Unlike `powi`, it is the same on every machine.
fn power(base: f64, exponent: i32) -> f64 {
    (0..exponent).map(|_| base).product()
}

/// Whether lists suit the next depth, if this one has `count` new positions. The next has about
/// thirteen times as many.
pub fn is_sparse(count: u64) -> bool {
    count <= 700_000
}

/// Whether two more passes are likely to leave few enough positions to list.
pub fn is_nearly_done(count: u64) -> bool {
    count >= POSITIONS / 3
}
