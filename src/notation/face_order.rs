//! The orders in which programs list the 54 stickers.

use std::fmt;
use std::str::FromStr;

use crate::cube::Face::{self, B, D, F, L, R, U};
use crate::error::{Error, Result};

/// The order of 54 stickers. It parses from six face letters such as `ULFRBD`, or from `net`, which is row
/// by row across the unfolded cube. Each face is seen as it lies in that net. The default is `URFDLB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FaceOrder(Option<[Face; 6]>);

const NET_FACES: [Face; 6] = [U, L, F, R, B, D];

impl FaceOrder {
    pub(super) const NET: Self = Self(None);
    /// The orders that are tried when the usual one gives no cube, each with the note for taking it.
    pub(super) const OTHERS: [(Self, &str); 2] = [
        (
            Self(Some(NET_FACES)),
            "the stickers make a cube only in the order U L F R B D, so they are read that way; --faces settles it",
        ),
        (
            Self::NET,
            "the stickers make a cube only row by row across the net, so they are read that way; --faces settles it",
        ),
    ];

    /// None unless each face comes once.
    pub(super) fn of(faces: &[Face]) -> Option<Self> {
        let faces: [Face; 6] = faces.try_into().ok()?;
        Face::ALL.iter().all(|face| faces.contains(face)).then_some(Self(Some(faces)))
    }

    /// Puts stickers that are in this order into the usual one.
    pub(super) fn arrange<T: Copy>(self, stickers: &[T; 54]) -> [T; 54] {
        let mut arranged = *stickers;
        for (at, face) in self.0.unwrap_or(NET_FACES).into_iter().enumerate() {
            for row in 0..3 {
                // In a net, the rows of the four side faces are interleaved.
                let is_interleaved = self.0.is_none() && (1..5).contains(&at);
                let from =
                    if is_interleaved { 9 + 12 * row + 3 * (at - 1) } else { 9 * at + 3 * row };
                arranged[9 * face as usize + 3 * row..][..3]
                    .copy_from_slice(&stickers[from..][..3]);
            }
        }
        arranged
    }
}

impl Default for FaceOrder {
    fn default() -> Self {
        Self(Some(Face::ALL))
    }
}

impl FromStr for FaceOrder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let letters = text.chars().filter(|&c| c != ' ' && c != ',');
        let faces =
            Option::<Vec<_>>::from_iter(letters.map(|c| Face::from_letter(c.to_ascii_uppercase())));
        let order = if text.eq_ignore_ascii_case("net") {
            Some(Self::NET)
        } else {
            faces.as_deref().and_then(Self::of)
        };
        order.ok_or_else(|| {
            Error::usage(format!(
                "{text:?} is no order of faces: write each of URFDLB once, or net"
            ))
        })
    }
}

impl fmt::Display for FaceOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(faces) => faces.iter().try_for_each(|face| face.fmt(f)),
            None => f.write_str("net"),
        }
    }
}
