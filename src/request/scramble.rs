//! A request for scrambles.

use crate::error::Result;
use crate::platform;
use crate::scramble::{Scrambler, Subset};

/// The options of `scramble`.
#[derive(Clone, Copy, Debug, Default)]
pub struct ScrambleRequest {
    /// Without one, the system draws a seed.
    pub seed: Option<u64>,
    pub subset: Option<Subset>,
    pub fmc: bool,
    pub length: Option<usize>,
}

impl ScrambleRequest {
    pub fn scrambler(self) -> Result<Scrambler> {
        let seed = self.seed.map_or_else(platform::random, Ok)?;
        let scrambler =
            Scrambler { seed, subset: self.subset, fewest_moves: self.fmc, length: self.length };
        scrambler.check().map(|()| scrambler)
    }
}
