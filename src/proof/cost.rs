//! Estimates of what one coset covers and costs, and from those of what a whole proof will cost.

use super::coset_graph::CLASSES;
use super::end_game;
use crate::cube::GODS_NUMBER;

/// About the seconds on one core to prove each bound for a coset that is cheap, but not symmetric.
const SECONDS: [(u8, f64); 3] = [(GODS_NUMBER as u8, 4.0), (19, 200.0), (18, 3000.0)];

/// The positions within each number of moves. Nearly all of them are in different classes.
const BALLS: [u64; 8] = [1, 19, 262, 3502, 46_741, 621_649, 8_240_087, 109_043_123];

/// About how many classes are within `radius` moves of a coset.
pub fn ball(radius: u8) -> u64 {
    BALLS.get(usize::from(radius)).copied().unwrap_or(CLASSES)
}

/// The bound to prove for each coset so as to cover the most in a second, and the seconds that one
/// coset then takes.
pub fn best_bound(claim: u8) -> (u8, f64) {
    let rate = |&(bound, seconds): &(u8, f64)| ball(claim - bound) as f64 / seconds;
    SECONDS.into_iter().max_by(|a, b| rate(a).total_cmp(&rate(b))).expect("three bounds")
}

/// A projection of the cosets that a claim takes.
pub fn cosets(claim: u8) -> u64 {
    /// About the size of the cover for 20.
    const COVER: u64 = 43_000_000;
    if usize::from(claim) == GODS_NUMBER { COVER } else { cosets_from(1.0, claim) }
}

/// A projection of the cosets that it takes to reach the end game, once this share is uncovered. Each ball
/// covers about the same part of what is left. That is within 15% of the plans for 23 and 24.
pub fn cosets_from(uncovered: f64, claim: u8) -> u64 {
    let balls = CLASSES as f64 / ball(claim - best_bound(claim).0) as f64;
    (balls * (uncovered / end_game::share(claim)).ln()).ceil() as u64
}
