//! The cube in a vector register, and the choice of instructions at run time.
//!
//! A hot loop is written once over [`Simd`] and wrapped in [`Simd::enable`], which compiles it with
//! that path's instructions. A value of a `Simd` type is the proof that the CPU has them.

mod check;
#[cfg(two_lanes)]
#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "wasm.rs")]
#[allow(unsafe_code, reason = "it calls the processor's vector instructions")]
mod lane;
mod line;
mod path;
mod portable;
#[allow(unsafe_code, reason = "it calls the processor's prefetch instruction")]
mod prefetch;
mod stream;
#[cfg(two_lanes)]
mod two_lanes;
mod vector;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code, reason = "it calls the processor's vector instructions")]
mod x86;

pub use line::{Line, Xor};
pub use path::Path;
pub(crate) use path::with_simd;
pub use portable::Portable;
pub use prefetch::{prefetch, prefetch_again};
pub use stream::Stream;
pub use vector::Simd;

/// The places of the set bits of a word, lowest first.
#[inline(always)]
pub fn bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(lowest)
    })
}
