//! Checks that a certificate's bounds imply that every position can be solved in `claim` moves.
//!
//! # The argument
//!
//! Let H = ⟨U, D, R2, L2, F2, B2⟩, and write p·q for "p, then q". Each line of a certificate
//! asserts that every position of a coset H·a can be solved within some bound. **The bounds are
//! taken on trust.** Two rules give more:
//!
//! - A bound b for H·a gives b + 1 for H·a·m, where m is any of the 18 moves: undo m first.
//! - A bound for H·a holds for its images under the 16 symmetries that keep the U-D axis, since
//!   conjugation by one of them maps moves to moves and H to H.
//!
//! A coset is *covered* if the rules give it a bound of at most the claim. A position's three
//! *views* are itself and its conjugates by the two rotations about the URF diagonal. All three
//! need equally many moves, so the claim follows from this statement, which [`uncovered`] tests:
//!
//! > No legal position has all three of its views in uncovered cosets.
//!
//! A coset is a pair: its *row*, which depends only on the edges, and its *twist*, which depends
//! only on the corners. Moves and symmetries act on each separately. Four steps shorten the test.
//!
//! 1. The 16 symmetries keep the set of covered cosets, and sort the rows into 64,430 *classes*.
//!    It is enough to store the covered twists of one row of each class, its *representative*.
//! 2. All 48 symmetries keep the set of counterexamples: each permutes a position's views, up to
//!    one of the 16. If there is a counterexample, rotate it until no view's row has fewer
//!    uncovered twists than the first's, then apply one of the 16 to make the first view's row a
//!    representative. It is enough to look for counterexamples of this form.
//! 3. The positions of H·a are h·a for h in H. A view of h·a is that view of h times that view
//!    of a, so its row depends on h only through the row of h's view. In H there are 70 triples of
//!    rows: the ways to share the eight U and D slots between two slices' edges. Likewise there are
//!    70 triples of twists: the ways to share the corner slots between the two tetrads. So 70 × 70
//!    cases exhaust a coset.
//! 4. Every case is a legal position. Only parity ties the edges to the corners, and exchanging two
//!    edges of one slice changes the parity but no view's row.
//!
//! # The code
//!
//! The checker shares no code with the prover. Read `cube` (positions, from geometry), `cover`
//! (the two rules, and step 1), then `search` (steps 2 to 4). `parse` reads the text.

mod cover;
mod cube;
mod parse;
mod progress;
mod search;
#[cfg(test)]
mod tests;

use cover::{Cover, Graph};
pub use parse::{Bounded, Certificate};
use progress::Stopped;

/// The most bytes that [`uncovered`] needs, beyond the certificate itself.
pub const MEMORY: u64 = 96 << 20;

/// Returns `None` if the certificate's bounds imply its claim. Otherwise returns, in Reid's
/// notation, a legal position whose three cosets are all uncovered: the same one on any number of
/// threads.
///
/// `go_on` is called often, from any thread, with the share of the work done.
///
/// # Errors
///
/// [`Stopped`] if `go_on` returns false.
pub fn uncovered(
    certificate: &Certificate,
    go_on: &(dyn Fn(f64) -> bool + Sync),
) -> Result<Option<String>, Stopped> {
    let report = |share| if go_on(share) { Ok(()) } else { Err(Stopped) };
    let graph = Graph::new(&|_| report(0.0))?;
    let cover = Cover::of(&graph, certificate, &|share| report(0.6 * share))?;
    let found = search::counterexample(&graph, &cover, &|share| report(0.6 + 0.4 * share))?;
    Ok(found.map(|position| position.reid()))
}
