//! Memory for tables: zeroed, aligned, and on huge pages where the system gives them.

use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicU64, Ordering};

use memmap2::MmapMut;

use super::Bytes;
use crate::error::{Error, ErrorKind, Result};

const HUGE_PAGE: usize = 2 << 20;

static HELD: AtomicU64 = AtomicU64::new(0);

/// Bytes that start on a page boundary, so they can be cast to any plain type.
pub struct Buffer {
    map: MmapMut,
    start: usize,
    len: usize,
}

impl Buffer {
    pub fn zeroed(len: usize) -> Result<Self> {
        let map = MmapMut::map_anon(len.saturating_add(HUGE_PAGE)).map_err(|error| {
            let message = format!("cannot allocate {}: {error}", Bytes(len as u64));
            Error::new(ErrorKind::Memory, message)
        })?;
        // A random read of a large table costs a third as much on huge pages. They are only advice.
        #[cfg(target_os = "linux")]
        if len >= HUGE_PAGE {
            let _ = map.advise(memmap2::Advice::HugePage);
        }
        let start = map.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
        HELD.fetch_add(len as u64, Ordering::Relaxed);
        Ok(Self { map, start, len })
    }

    /// The bytes in all the buffers of this process.
    pub(super) fn held() -> u64 {
        HELD.load(Ordering::Relaxed)
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        HELD.fetch_sub(self.len as u64, Ordering::Relaxed);
    }
}

impl Deref for Buffer {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.map[self.start..][..self.len]
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.map[self.start..][..self.len]
    }
}
