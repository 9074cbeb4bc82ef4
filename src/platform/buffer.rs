//! Memory for tables: zeroed, aligned, and on huge pages where the system gives them.

use std::alloc::{Layout, handle_alloc_error};
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::slice;
use std::sync::atomic::AtomicU64;

use bytemuck::Pod;

use super::memory::{Bytes, Reserved};
use crate::error::{Error, ErrorKind, Result};

#[cfg(not(target_family = "wasm"))]
mod system {
    pub type Block = memmap2::MmapMut;

    /// The size of a huge page.
    pub const ALIGNMENT: usize = 2 << 20;

    pub fn zeroed(bytes: usize) -> std::io::Result<Block> {
        let map = Block::map_anon(bytes.saturating_add(ALIGNMENT))?;
        // A random read of a large table costs a third as much on huge pages. They are only advice.
        #[cfg(target_os = "linux")]
        if bytes >= ALIGNMENT {
            let _ = map.advise(memmap2::Advice::HugePage);
        }
        Ok(map)
    }
}

#[cfg(target_family = "wasm")]
mod system {
    pub type Block = Box<[u8]>;

    /// The size of a cache line. WebAssembly has no say in pages.
    pub const ALIGNMENT: usize = 64;

    pub fn zeroed(bytes: usize) -> Result<Block, &'static str> {
        bytemuck::try_zeroed_slice_box(bytes.saturating_add(ALIGNMENT))
            .or(Err("the host gives no more"))
    }
}

/// Items that start on a cache line, so they can be cast to any plain type.
pub struct Buffer<T = u8> {
    map: system::Block,
    start: usize,
    len: usize,
    items: PhantomData<T>,
    _reserved: Reserved,
}

impl<T: Pod> Buffer<T> {
    pub fn zeroed(len: usize) -> Result<Self> {
        let bytes = len.saturating_mul(size_of::<T>());
        let map = system::zeroed(bytes).map_err(|error| {
            let message = format!("cannot allocate {}: {error}", Bytes(bytes as u64));
            Error::new(ErrorKind::Memory, message)
        })?;
        let start = map.as_ptr().addr().wrapping_neg() % system::ALIGNMENT;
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
