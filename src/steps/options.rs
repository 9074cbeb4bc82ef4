//! What kind of solution is wanted.

use std::time::Duration;

use crate::names::named;

/// Which steps to solve a cube in. The default is a fewest-moves attempt, with no NISS.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
#[non_exhaustive]
pub struct StepOptions {
    /// The steps, each the name of an [`AlgGoal`](crate::AlgGoal) or `finish`, with any limit on its moves after a
    /// colon: `eo:4 dr htr finish`. If it is empty, it is `eo dr htr finish`.
    pub chain: String,
    /// A method to follow in place of a chain, with each step shortest.
    pub method: Option<StepMethod>,
    /// Whether a chain may make moves on the inverse of the cube.
    pub niss: bool,
    /// How long a chain goes on looking for a shorter whole. Without it the search does a fixed amount of work, so
    /// its answer repeats.
    pub time: Option<Duration>,
    /// Moves that the solution must begin with. Those in brackets are on the inverse: `R U (F' D)`.
    pub start: String,
    /// The sides that the first step may be on, as in [`AlgOptions::sides`](crate::AlgOptions::sides). If it is
    /// empty, a chain takes any, and a method takes D.
    pub sides: String,
}

/// A method for speed. It parses from, and displays as, its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StepMethod {
    /// The cross, four pairs, OLL and PLL.
    Cfop,
    /// Two blocks, the corners, and the last six edges.
    Roux,
    /// EOLine, two blocks, OLL and PLL.
    Zz,
}

named! { StepMethod, "method":
    Cfop = "cfop", "The cross, four pairs, OLL and PLL";
    Roux = "roux", "Two blocks, the corners, and the last six edges";
    Zz = "zz", "EOLine, two blocks, OLL and PLL";
}
