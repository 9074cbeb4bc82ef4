//! The positions that a right and a left coset of K share.
//!
//! The pieces fall in five *orbits*: the three slices of edges, and the two tetrads of corners. K is what the
//! H of all three axes share: every piece stays in its orbit, with its mark on a marked place. The 48
//! symmetries permute those three groups, so they keep K. Give each piece of a position a *label*: its own
//! orbit, the orbit of its slot, and the side of its mark.
//!
//! No view tells apart the pieces of one orbit. So the label in each slot of a position p determines its
//! three cosets. They also determine the labels: a row or a twist leaves 70 ways to label the slots, and the
//! 70 cases have different views. The positions with those labels form the *right coset* K·p. Inversion
//! exchanges pieces and slots, so the three cosets of p⁻¹ and the label of each piece of p determine each
//! other likewise. The positions with those form the *left coset* p·K.
//!
//! Edges and corners are joined separately, with any parity, and are then paired by parity. Some edges, or
//! corners, lie in both a right and a left coset just if they take each piece to a slot with the same label.
//! So the two meet just if they have each label equally often, which makes them part of one *double coset*.
//! What they share is then all the ways to match equal labels.

use std::array::from_fn;

use super::cube::{Pieces, Position, is_odd};

/// The orbits of the edges, and of the corners. A slot has that of the piece that belongs there.
const SLICES: [usize; 12] = [0, 1, 0, 1, 0, 1, 0, 1, 2, 2, 2, 2];
const TETRADS: [usize; 8] = [0, 1, 0, 1, 1, 0, 1, 0];
const LABEL_BITS: usize = 5;

/// The labels of the edges or the corners, in order and packed in a number.
pub type DoubleCoset = u64;

/// The edges or the corners of a right or a left coset of K.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct KCoset<const N: usize> {
    pub labels: DoubleCoset,
    /// What has each of those labels: in a right coset the place of a mark, and in a left one a piece.
    holders: [u8; N],
    /// The parity of that order.
    is_odd: bool,
}

impl<const N: usize> KCoset<N> {
    pub fn right(position: &Position) -> Self {
        Self::sorted(position, |_, place| place)
    }

    pub fn left(position: &Position) -> Self {
        Self::sorted(position, |piece, _| piece)
    }

    fn sorted(position: &Position, holder: impl Fn(usize, usize) -> usize) -> Self {
        let (first, sides) = (Pieces::<N>::FIRST, Pieces::<N>::SIDES);
        let orbits: &[usize] = if N == 12 { &SLICES } else { &TETRADS };
        let mut held: [usize; N] = from_fn(|piece| {
            let place = position.place(first + sides * piece) - first;
            let label = 9 * orbits[piece] + 3 * orbits[place / sides] + place % sides;
            256 * label + holder(piece, place)
        });
        held.sort_unstable();
        let labels =
            held.iter().rfold(0, |labels, held| labels << LABEL_BITS | (held / 256) as u64);
        let holders = held.map(|held| held as u8);
        Self { labels, holders, is_odd: is_odd(holders) }
    }
}

/// Adds to `found` all that a right and a left coset of one double coset share.
#[inline]
pub fn meet<const N: usize>(right: &KCoset<N>, left: &KCoset<N>, found: &mut Vec<Pieces<N>>) {
    let piece = |at: usize| usize::from(left.holders[at]);
    let label = |at: usize| right.labels >> (LABEL_BITS * at) & ((1 << LABEL_BITS) - 1);
    let first = found.len();
    found.push(Pieces { places: [0; N], is_odd: right.is_odd != left.is_odd });
    let places = &mut found[first].places;
    (0..N).for_each(|at| places[piece(at)] = right.holders[at]);
    // Each way to match the pieces before `at` gives one more for each of them that has its label.
    for at in 1..N {
        let ways = first..found.len();
        for other in (0..at).rev().take_while(|&other| label(other) == label(at)) {
            for way in ways.clone() {
                // A copy that is changed where it lies need not be read back at once, which would stall.
                found.push(found[way]);
                let new = found.last_mut().expect("it was just pushed");
                new.places.swap(piece(at), piece(other));
                new.is_odd = !new.is_odd;
            }
        }
    }
}

/// Every pair of a right and a left coset that meet. Both lists must be sorted.
pub fn pairs<'a, const N: usize>(
    rights: &'a [KCoset<N>],
    mut lefts: &'a [KCoset<N>],
) -> impl Iterator<Item = (&'a KCoset<N>, &'a KCoset<N>)> {
    rights.iter().flat_map(move |right| {
        lefts = &lefts[lefts.iter().take_while(|left| left.labels < right.labels).count()..];
        lefts.iter().take_while(|left| left.labels == right.labels).map(move |left| (right, left))
    })
}
