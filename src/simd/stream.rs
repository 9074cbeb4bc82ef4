//! Writing lines past the caches, when they will not be read again soon.
//!
//! On x86 nothing may touch such a line until a fence has followed the write. A fence takes as long as
//! writing a hundred lines, so many writes share one.

use std::marker::PhantomData;

/// What [`Simd::stream`](super::Simd::stream) needs. It borrows the lines for `'a`, which lasts
/// until after its fence, and stays on one thread.
pub struct Stream<'a>(PhantomData<*mut &'a ()>);

impl Stream<'_> {
    #[inline(always)]
    pub fn scope<R>(work: impl FnOnce(&Self) -> R) -> R {
        work(&Self(PhantomData))
    }
}

impl Drop for Stream<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cfg(target_arch = "x86_64")]
        super::x86::fence();
    }
}
