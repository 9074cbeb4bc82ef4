//! The choices of encoding and search.

use crate::names::named;

/// How to solve by SAT. The default is the fastest way. A [`Formula`](super::Formula) reads only
/// what concerns the encoding.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
#[non_exhaustive]
pub struct SatOptions {
    /// How a state is written.
    pub encoding: Encoding,
    /// The refinements to switch off. Those of the other encoding are ignored.
    pub without: Vec<Refinement>,
    /// Allow only moves of H = ⟨U, D, R2, L2, F2, B2⟩ after so many moves. Without it, a search
    /// chooses for itself, and a [`Formula`](super::Formula) allows any moves. A search tries each
    /// axis as U and D.
    pub phase_one: Option<usize>,
    /// Search in one phase, and refute each shorter length.
    pub shortest: bool,
    /// The most steps on whose faces the splitting solver branches: 4 by default, and up to 6.
    pub split_depth: Option<usize>,
}

impl SatOptions {
    pub(super) fn has(&self, refinement: Refinement) -> bool {
        !self.without.contains(&refinement)
    }
}

/// A way to write a cube's state in Boolean variables.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// Pieces and their orientations, with distance tables as clauses.
    #[default]
    Pieces,
    /// The colours of stickers, as in Chen's "Solving Rubik's Cube Using SAT Solvers".
    Paper,
}

named! { Encoding, "encoding":
    Pieces = "pieces", "Pieces and orientations, with distance tables as clauses";
    Paper = "paper", "The colours of stickers, as in Chen (2011)";
}

/// A part of an encoding or a search that can be switched off, to see what it is worth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refinement {
    /// From Chen (2011): three variables for a colour, in place of six.
    ThreeBits,
    /// From Chen (2011): two variables for a colour inside H, in place of three.
    TwoBits,
    /// From Chen (2011): a variable for each face, to which the unchanged stickers are tied.
    Faces,
    /// From Chen (2011): the two-product at-most-one over the steps at which the cube may be solved.
    TwoProduct,
    /// From Chen (2011): clauses for the state before last in each phase.
    LastState,
    /// No face turns twice running, and opposite faces turn in one order.
    Order,
    /// The splitting solver probes for failed literals.
    Probing,
    /// The distance tables of [`Encoding::Pieces`].
    Tables,
    /// [`Encoding::Pieces`] gives each phase a solver of its own, in place of one formula for both.
    Relay,
    /// With the tables, a search in one phase takes the axis of the last move as three cases.
    LastAxis,
}

named! { Refinement, "refinement":
    ThreeBits = "three-bits", "paper: three variables for a colour, in place of six";
    TwoBits = "two-bits", "paper: two variables for a colour inside H";
    Faces = "faces", "paper: a variable for each face, which holds the unchanged stickers";
    TwoProduct = "two-product", "paper: the two-product at-most-one";
    LastState = "last-state", "paper: clauses for the state before last in each phase";
    Order = "order", "No face twice running, and opposite faces in one order";
    Probing = "probing", "Probing for failed literals while splitting";
    Tables = "tables", "pieces: distance tables as clauses";
    Relay = "relay", "pieces: a solver for each phase, in place of one formula for both";
    LastAxis = "last-axis", "pieces: a search in one phase has a case for each axis of the last move";
}

impl Refinement {
    /// The encoding that it belongs to, if not to both.
    pub(crate) fn encoding(self) -> Option<Encoding> {
        match self {
            Self::ThreeBits | Self::TwoBits | Self::Faces | Self::TwoProduct | Self::LastState => {
                Some(Encoding::Paper)
            }
            Self::Tables | Self::Relay | Self::LastAxis => Some(Encoding::Pieces),
            Self::Order | Self::Probing => None,
        }
    }
}
