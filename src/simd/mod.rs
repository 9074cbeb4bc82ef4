//! The cube in a vector register, and the choice of instructions at run time.
//!
//! A hot loop is written once over [`Simd`] and wrapped in [`Simd::enable`], which compiles it with
//! that path's instructions. A value of a `Simd` type is the proof that the CPU has them.

mod check;
mod line;
mod path;
mod portable;
mod vector;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code, reason = "it calls the processor's vector instructions")]
mod x86;

pub use line::{Line, Xor};
pub use path::Path;
pub(crate) use path::with_simd;
pub use portable::Portable;
pub use vector::Simd;

/// Asks for the cache line of `items[index]` without waiting for it. Any index is harmless.
#[inline(always)]
#[allow(unsafe_code, reason = "it calls the processor's prefetch instruction")]
pub fn prefetch<T>(items: &[T], index: usize) {
    let _address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults, and SSE is part of x86-64.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}

/// The places of the set bits of a word, lowest first.
#[inline(always)]
pub fn bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(lowest)
    })
}
