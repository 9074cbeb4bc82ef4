//! The row or the twist of a product of positions, as a sum over the pieces of one factor.
//!
//! A row is a sum of one term for each mark. If all factors but one are fixed, then where a mark goes depends only
//! on where one piece of that factor is. So the row is also a sum of one term for each piece of that factor,
//! and those are tabulated. The same holds for a twist.

use super::cube::{Pieces, Position, row_term, twist_term};

/// Each piece has 24 terms. The rest is padding, so that no byte is out of bounds as a place.
pub const TERMS: usize = 24 * 11 + 256;

/// Stands for `before`·p·`after`, where p is any position, or for the same with the inverse of p.
#[derive(Clone, Copy)]
pub struct Product {
    pub before: Position,
    pub is_inverse: bool,
    pub after: Position,
}

impl Product {
    /// The product that gives the conjugate of this one's result.
    pub fn conjugate(&self, by: &Position) -> Self {
        Self { before: by.inverse().then(&self.before), after: self.after.then(by), ..*self }
    }

    pub fn row(&self) -> Terms<12> {
        Terms::new(self, row_term)
    }

    pub fn twist(&self) -> Terms<8> {
        Terms::new(self, |_, place| twist_term(place))
    }
}

/// At 24 times a piece of p, plus the place of its mark: what that adds to a row or a twist.
pub struct Terms<const N: usize>(pub [u32; TERMS]);

impl<const N: usize> Terms<N> {
    /// `term` is given a piece of the product, and the place of its mark.
    fn new(product: &Product, term: impl Fn(usize, usize) -> usize) -> Self {
        let (first, sides) = (Pieces::<N>::FIRST, Pieces::<N>::SIDES);
        let mut terms = [0; TERMS];
        for piece in 0..N {
            // This piece's mark goes to `from`, then by p or its inverse to `to`, and then on.
            let from = product.before.place(first + sides * piece) - first;
            for to in 0..24 {
                let (sticker, place) = if product.is_inverse { (to, from) } else { (from, to) };
                let mark = Pieces::<N>::round(place, sides - sticker % sides);
                terms[24 * (sticker / sides) + mark] =
                    term(piece, product.after.place(first + to) - first) as u32;
            }
        }
        Self(terms)
    }

    #[inline]
    pub fn sum(&self, pieces: &Pieces<N>) -> usize {
        terms_of(&self.0, pieces).fold(0, u32::wrapping_add) as usize
    }
}

/// The term of each piece.
#[inline]
pub fn terms_of<T: Copy, const N: usize>(
    terms: &[T; TERMS],
    pieces: &Pieces<N>,
) -> impl Iterator<Item = T> {
    (0..N).map(|piece| terms[24 * piece + usize::from(pieces.places[piece])])
}
