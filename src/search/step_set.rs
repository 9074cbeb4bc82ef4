//! The sets of steps over which the depth-first search can run: the 18 moves, or the steps of a machine.

use std::ops::Index;

use crate::cube::{Move, MoveSet};
use crate::simd::Simd;

/// A set of steps, which are numbered from 0.
pub trait StepSet: Copy + PartialEq + 'static {
    /// One value for each number below the radix.
    type Each<T: 'static>: Index<usize, Output = T> + 'static;

    /// The number of the step that leads to a root, which is above all others.
    const NO_STEP: usize;
    /// A power of two that is above that.
    const RADIX: usize = (Self::NO_STEP + 1).next_power_of_two();
    const ALL: Self;
    const NONE: Self;

    fn and(self, other: Self) -> Self;

    /// Writes `base` plus the number of each step to the start of `out`, and returns how many they are. It may
    /// overwrite 32 more.
    fn spread(self, simd: impl Simd, base: u16, out: &mut [u16]) -> usize;
}

impl StepSet for MoveSet {
    type Each<T: 'static> = [T; 32];

    const NO_STEP: usize = Move::COUNT;
    const ALL: Self = Self::ALL;
    const NONE: Self = Self::NONE;

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self.and(other)
    }

    #[inline(always)]
    fn spread(self, simd: impl Simd, base: u16, out: &mut [u16]) -> usize {
        simd.spread(self.0, base, out.first_chunk_mut().expect("spare room"))
    }
}

/// Up to 45 steps, as bits: as many as there are turns of two opposite faces.
#[cfg(feature = "machines")]
#[derive(Clone, Copy, PartialEq)]
pub struct Steps(pub u64);

#[cfg(feature = "machines")]
impl StepSet for Steps {
    type Each<T: 'static> = [T; 64];

    const NO_STEP: usize = 45;
    const ALL: Self = Self(u64::MAX);
    const NONE: Self = Self(0);

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    #[inline(always)]
    fn spread(self, simd: impl Simd, base: u16, out: &mut [u16]) -> usize {
        let count = MoveSet(self.0 as u32).spread(simd, base, out);
        count + MoveSet((self.0 >> 32) as u32).spread(simd, base + 32, &mut out[count..])
    }
}
