//! How much memory the system will really give, and how much this process has set aside.

use std::fmt;
use std::fs::read_to_string;
use std::sync::atomic::{AtomicU64, Ordering};

use super::cgroups;

/// A size that displays as `1.5 GiB`.
#[derive(Clone, Copy)]
pub struct Bytes(pub u64);

impl fmt::Display for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Rounded up, so that a size named as enough is enough.
        match self.0.div_ceil(1 << 20) {
            _ if self.0 < 1 << 20 => write!(f, "{} KiB", self.0.div_ceil(1024)),
            mebibytes @ ..1024 => write!(f, "{mebibytes} MiB"),
            mebibytes => write!(f, "{:.1} GiB", (mebibytes * 10).div_ceil(1024) as f64 / 10.0),
        }
    }
}

/// The reserved bytes in the low bits, and above them the process that they belong to. A forked child
/// finds its parent's number there, and starts from nothing.
static HELD: AtomicU64 = AtomicU64::new(0);
const BYTE_BITS: u32 = 42;

fn this_process() -> u64 {
    if cfg!(target_family = "wasm") { 0 } else { u64::from(std::process::id()) << BYTE_BITS }
}

/// The bytes of a value of [`HELD`], if they are this process's.
fn own_bytes(held: u64) -> u64 {
    Some(held ^ this_process()).filter(|bytes| bytes >> BYTE_BITS == 0).unwrap_or(0)
}

/// Memory that counts against the ceiling for as long as this lives.
#[derive(Default)]
pub struct Reserved {
    bytes: u64,
    process: u64,
}

impl Reserved {
    /// It counts the bytes, and checks nothing.
    pub fn new(bytes: u64) -> Self {
        let process = this_process();
        let add = |held| Some(process | (own_bytes(held) + bytes));
        let _ = HELD.fetch_update(Ordering::Relaxed, Ordering::Relaxed, add);
        Self { bytes, process }
    }

    /// All that this process has reserved, its buffers included.
    pub fn total() -> u64 {
        own_bytes(HELD.load(Ordering::Relaxed))
    }
}

impl Drop for Reserved {
    fn drop(&mut self) {
        if self.bytes > 0 && self.process == this_process() {
            HELD.fetch_sub(self.bytes, Ordering::Relaxed);
        }
    }
}

/// The bytes that can be allocated without swapping, failing or being killed.
pub fn available() -> u64 {
    // With 32 bits, a process can count on half of its addresses, whatever the machine has.
    let addressable = (isize::MAX as u64).saturating_sub(Reserved::total());
    if cfg!(target_family = "wasm") {
        return addressable;
    }
    let limits = [free(), Some(cgroups::of_this_process().room), address_space_left()];
    limits.into_iter().flatten().fold(addressable, u64::min)
}

/// The machine's free memory, if the system tells.
#[cfg(not(target_family = "wasm"))]
fn free() -> Option<u64> {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    // On macOS, "available" counts pages that other programs are using, since they could be compressed.
    let free = match cfg!(target_os = "macos") {
        true => system.total_memory().saturating_sub(system.used_memory()),
        false => system.available_memory(),
    };
    Some(free).filter(|&free| free > 0)
}

#[cfg(target_family = "wasm")]
fn free() -> Option<u64> {
    None
}

/// What `ulimit -v` and `ulimit -d` leave. None if they are not set, or the system does not tell.
fn address_space_left() -> Option<u64> {
    /// The C allocator takes this much address space for each thread, when the thread first allocates.
    const ARENA: u64 = 64 << 20;
    let number_after = |text: &str, name: &str| {
        text.lines()
            .find_map(|line| line.strip_prefix(name))?
            .split_whitespace()
            .next()?
            .parse::<u64>()
            .ok()
    };
    let limits = read_to_string("/proc/self/limits").ok()?;
    let left = |limit: &str, used: &str, margin: u64| {
        let limit = number_after(&limits, limit)?;
        let used = number_after(&read_to_string("/proc/self/status").ok()?, used)? << 10;
        let left = limit.saturating_sub(used);
        Some(left - margin.min(left / 2))
    };
    let arenas = ARENA * super::threads::cores() as u64;
    [left("Max address space", "VmSize:", arenas), left("Max data size", "VmData:", 0)]
        .into_iter()
        .flatten()
        .min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_round_up() {
        assert_eq!(Bytes((30 << 20) + 1).to_string(), "31 MiB");
        assert_eq!(Bytes((3 << 29) + 1).to_string(), "1.6 GiB");
    }
}
