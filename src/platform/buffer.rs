//! Memory for tables: zeroed, aligned, and on huge pages where the system gives them.

use std::alloc::{Layout, handle_alloc_error};
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::slice;
use std::sync::atomic::AtomicU64;

use bytemuck::Pod;
use memmap2::MmapMut;

use super::memory::{Bytes, Reserved};
use crate::error::{Error, ErrorKind, Result};

const HUGE_PAGE: usize = 2 << 20;

/// Items that start on a page boundary, so they can be cast to any plain type.
pub struct Buffer<T = u8> {
    map: MmapMut,
    start: usize,
    len: usize,
    items: PhantomData<T>,
    _reserved: Reserved,
}

impl<T: Pod> Buffer<T> {
    pub fn zeroed(len: usize) -> Result<Self> {
        let bytes = len.saturating_mul(size_of::<T>());
        let map = MmapMut::map_anon(bytes.saturating_add(HUGE_PAGE)).map_err(|error| {
            let message = format!("cannot allocate {}: {error}", Bytes(bytes as u64));
            Error::new(ErrorKind::Memory, message)
        })?;
        // A random read of a large table costs a third as much on huge pages. They are only advice.
        #[cfg(target_os = "linux")]
        if bytes >= HUGE_PAGE {
            let _ = map.advise(memmap2::Advice::HugePage);
        }
        let start = map.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
        Ok(Self { map, start, len, items: PhantomData, _reserved: Reserved::new(bytes as u64) })
    }

    /// For a thread's working memory, which like a `Vec` is taken for granted.
    pub fn scratch(len: usize) -> Self {
        Self::zeroed(len).unwrap_or_else(|_| handle_alloc_error(Layout::new::<T>()))
    }
}

impl<T: Pod> Deref for Buffer<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        // SAFETY: the map has room for the items after `start`, which is aligned, and any bytes
        // make a `Pod`.
        unsafe { slice::from_raw_parts(self.map.as_ptr().add(self.start).cast(), self.len) }
    }
}

impl<T: Pod> DerefMut for Buffer<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: as for `deref`, and the borrow is exclusive.
        unsafe { slice::from_raw_parts_mut(self.map.as_mut_ptr().add(self.start).cast(), self.len) }
    }
}

/// Lets threads share words.
pub fn atomic(words: &mut [u64]) -> &[AtomicU64] {
    assert!(words.as_ptr().cast::<AtomicU64>().is_aligned());
    // SAFETY: the types have one size, the alignment is checked, and the borrow is exclusive.
    unsafe { &*(std::ptr::from_mut(words) as *const [AtomicU64]) }
}
