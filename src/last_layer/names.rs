//! The usual names of a position's case.

use std::sync::LazyLock;

use super::LastLayer;
use super::cases::{orientation_key, whole_key};
use crate::cube::Cube;
use crate::error::Result;
use crate::notation::cases::{NICKNAMES, OLLS, PLLS, solved_by};

/// What cubers call a last layer.
///
/// ```
/// use superflip::CaseNames;
///
/// let names = CaseNames::of(&"R U2 R' U' R U' R'".parse()?)?;
/// assert_eq!((names.oll, names.nickname), (Some(27), Some("Sune")));
/// # Ok::<(), superflip::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct CaseNames {
    /// The number of its OLL case, from 1 to 57, unless it is oriented.
    pub oll: Option<usize>,
    /// The name of that case, if its edges are oriented.
    pub nickname: Option<&'static str>,
    /// The letters of its PLL case, if it is oriented.
    pub pll: Option<&'static str>,
}

impl CaseNames {
    /// It fails if the first two layers are not solved.
    pub fn of(cube: &Cube) -> Result<Self> {
        static KEYS: LazyLock<Keys> = LazyLock::new(|| Keys {
            olls: OLLS.iter().map(|case| orientation_key(solved_by(case.1))).collect(),
            plls: PLLS.iter().map(|case| whole_key(solved_by(case.1))).collect(),
        });
        LastLayer::number(cube)?;
        let (orientation, whole) = (orientation_key(*cube), whole_key(*cube));
        let oll = KEYS.olls.iter().position(|key| *key == orientation).map(|at| at + 1);
        Ok(Self {
            oll,
            nickname: NICKNAMES.iter().find(|name| Some(name.1) == oll).map(|name| name.0),
            pll: KEYS.plls.iter().position(|key| *key == whole).map(|at| PLLS[at].0),
        })
    }

    /// The name in full, such as `OLL 27 (Sune)` or `PLL T`. None if a turn of U solves the cube.
    pub fn name(&self) -> Option<String> {
        match (self.oll, self.nickname) {
            (Some(number), Some(nickname)) => Some(format!("OLL {number} ({nickname})")),
            (Some(number), None) => Some(format!("OLL {number}")),
            (None, _) => self.pll.map(|letters| format!("PLL {letters}")),
        }
    }
}

struct Keys {
    olls: Vec<Option<[[usize; 16]; 2]>>,
    plls: Vec<Option<usize>>,
}
