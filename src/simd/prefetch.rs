//! Starting a read without waiting for it. Every search owes its speed to reads that overlap.

/// Asks for the cache line of `items[index]`. Any index is harmless.
///
/// On x86 it asks only as far as the second-level cache, which can wait for more lines at once. The first level drops
/// the prefetches for which it has no room.
#[inline(always)]
pub fn prefetch<T>(items: &[T], index: usize) {
    let _address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults, and SSE is part of x86-64.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T1>(_address.cast());
    }
    #[cfg(all(target_arch = "x86", target_feature = "sse"))]
    // SAFETY: a prefetch never faults, and the target has SSE.
    unsafe {
        use std::arch::x86::{_MM_HINT_T1, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T1>(_address.cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: a prefetch never faults, and writes no memory or register.
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) _address, options(nostack, readonly, preserves_flags));
    }
    // Every target with hardware floating point is new enough for the instruction.
    #[cfg(all(target_arch = "arm", target_abi = "eabihf"))]
    // SAFETY: a prefetch never faults, and writes no memory or register.
    unsafe {
        std::arch::asm!("pld [{}]", in(reg) _address, options(nostack, readonly, preserves_flags));
    }
    // WebAssembly has no prefetch. But nothing waits for a read whose value is not used, so those of a
    // tight loop overlap too.
    #[cfg(target_arch = "wasm32")]
    if index < items.len() && size_of::<T>() > 0 {
        // SAFETY: the byte is inside the slice, and may be uninitialised.
        unsafe { _address.cast::<std::mem::MaybeUninit<u8>>().read_volatile() };
    }
}

/// Asks again for a line that [`prefetch`] asked for, shortly before it is read. That brings it to the first-level
/// cache, and makes up for a prefetch that a busy core has dropped. Only x86 needs it.
#[inline(always)]
pub fn prefetch_again<T>(_item: &T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults, and SSE is part of x86-64.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(std::ptr::from_ref(_item).cast());
    }
}
