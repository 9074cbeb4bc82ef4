//! Checks that a certificate's bounds imply that every position can be solved in `claim` moves.
//!
//! # The rules
//!
//! Let H = ⟨U, D, R2, L2, F2, B2⟩, and write p·q for "p, then q". A certificate asserts, for some
//! cosets H·a, that all their positions can be solved within a bound. **The bounds are taken on
//! trust.** Two rules give bounds for more cosets:
//!
//! - A bound b for H·a gives b + 1 for H·a·m, where m is any of the 18 moves: undo m first.
//! - A bound for H·a holds for its images under the 16 symmetries that keep the U-D axis, since
//!   conjugation by one of them maps moves to moves and H to H.
//!
//! A coset is *covered* if the rules give it a bound of at most the claim. A position's three
//! *views* are itself and its conjugates by the two rotations about the URF diagonal. All three
//! need equally many moves, so in version 1 the claim follows from this statement:
//!
//! > No legal position has all three of its views in uncovered cosets.
//!
//! Version 2 needs fewer cosets, since it has three more ways to show that p is within the claim:
//!
//! - The inverse of p needs as many moves as p. So its three views count too, which makes six.
//! - Let w be d moves, with d at most 3. A view v is w⁻¹·(w·v), so it needs at most d more moves than w·v.
//!   So it is enough that H·w·v, a *neighbour*, has a bound of at most the claim less d.
//! - Some moves, no more than the claim, solve p or one of its 96 *images* under the 48 symmetries
//!   and inversion. They may come from anywhere: the caller has
//!   [`Certificate::accepts_solution`] replay them.
//!
//! A position whose six views are all uncovered is a *survivor*, and one that no neighbour helps
//! either is a *leftover*. The claim follows from this statement:
//!
//! > Some image of every legal leftover is solved in that way.
//!
//! # The code
//!
//! The checker shares no code with the prover. Each file gives its part of the argument. In order:
//!
//! | file | job |
//! | --- | --- |
//! | `cube`, `parse` | positions, from geometry, and the text of a certificate |
//! | `cover` | the bounds of all cosets, by the two rules |
//! | `search` | the positions whose three views are uncovered. Version 1 ends here |
//! | `join` | the positions that a right and a left coset of K share |
//! | `edges` | the edges that a survivor can have |
//! | `shared` | the survivors that can be cleared before they are met |
//! | `survivors` | every other survivor, up to its images |
//! | `terms`, `neighbours` | which survivors are leftovers |
//! | `by_twist` | the same for the nearest neighbours, faster |

mod by_twist;
mod cover;
mod cube;
mod edges;
#[cfg(test)]
mod inverse_tests;
mod join;
mod neighbours;
mod parse;
mod progress;
mod search;
mod shared;
mod survivors;
mod terms;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use by_twist::ByTwist;
use cover::{Cover, Graph};
pub use cube::Position;
use neighbours::Neighbours;
pub use parse::Certificate;
pub use progress::{Report, Stopped};
use search::Cases;
use survivors::Lists;

/// The bytes that [`three_views`] and [`edge_classes`] need, beyond the certificate itself.
pub const MEMORY: u64 = 96 << 20;
/// The bytes for each leftover that is kept.
pub const MEMORY_A_LEFTOVER: u64 = 100;
pub use survivors::MEMORY_A_COSET;

/// The bytes that [`leftovers`] needs, besides those for the cosets of K that it lists.
pub fn memory_with_inverses(allowed: usize, threads: usize) -> u64 {
    (320 << 20) + MEMORY_A_LEFTOVER * allowed as u64 + survivors::MEMORY_A_THREAD * threads as u64
}

/// The statement of version 1. It returns a legal position whose three views are all uncovered, if
/// there is one: the same one on any number of threads.
pub fn three_views(certificate: &Certificate, report: Report) -> Result<Option<Position>, Stopped> {
    let graph = Graph::new(&|_| report(0.0))?;
    let covers = Cover::of(&graph, certificate, 0, &|share| report(0.6 * share))?;
    search::counterexample(&graph, &covers[0], &|share| report(0.6 + 0.4 * share))
}

/// What is left for the statement of version 2.
pub enum Leftovers {
    /// The least image of each, and the number of survivors that were met.
    All(BTreeSet<Position>, u64),
    /// There are more than were allowed, and this is one.
    TooMany(Position),
}

/// Finds the leftovers, if they are at most `allowed` up to their images. It lists at most `most` cosets of K.
pub fn leftovers(
    certificate: &Certificate,
    allowed: usize,
    most: usize,
    report: Report,
) -> Result<Leftovers, Stopped> {
    let graph = Graph::new(&|_| report(0.0))?;
    let covers = Cover::of(&graph, certificate, neighbours::DEPTH, &|share| report(0.02 * share))?;
    let (cases, neighbours) = (Cases::new(&graph), Neighbours::by_depth(&graph, &covers));
    let (near, far) = neighbours.split_at(by_twist::DEPTH.min(neighbours.len()));
    let near = Vec::from_iter(near.iter().map(ByTwist::new));
    let lists = Lists::new(&graph, &cases, &covers, most, &|share| report(0.02 + 0.04 * share))?;
    let (found, survivors) = (Mutex::new(BTreeSet::new()), AtomicU64::new(0));
    let is_one_too_many = |leftover: &Position| {
        let (least, mut found) = (leftover.least_image(), found.lock().expect("no panic"));
        found.insert(least);
        found.len() > allowed
    };
    let visit = |corners: &_, edges: &mut Vec<_>| {
        survivors.fetch_add(edges.len() as u64, Ordering::Relaxed);
        near.iter().for_each(|near| near.keep_uncleared(corners, edges));
        let rest = edges.iter().map(|edges| Position::from_pieces(edges, corners));
        rest.filter(|it| !far.iter().any(|far| far.clear(it))).find(is_one_too_many)
    };
    Ok(match lists.find_survivor(&visit, &|share| report(0.06 + 0.94 * share))? {
        Some(leftover) => Leftovers::TooMany(leftover),
        None => Leftovers::All(found.into_inner().expect("no panic"), survivors.into_inner()),
    })
}

/// Lets each coset of a certificate stand for all the cosets that have its row, whatever its bound.
/// It returns a legal position that has none of its six views in those or their images, if there is one.
pub fn edge_classes(
    certificate: &Certificate,
    report: Report,
) -> Result<Option<Position>, Stopped> {
    let graph = Graph::new(&|_| report(0.0))?;
    let cover = Cover::of_rows(&graph, certificate.cosets.iter().map(|coset| coset.row as usize));
    let possible = edges::of_survivors(&graph, &Cases::new(&graph), &cover, report)?;
    Ok(possible.into_values().next())
}
