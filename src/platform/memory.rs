//! How much memory the system will really give, and how much this process has set aside.

use std::fmt;
use std::fs::read_to_string;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};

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

static HELD: AtomicU64 = AtomicU64::new(0);

/// Memory that counts against the ceiling for as long as this lives.
#[derive(Default)]
pub struct Reserved(u64);

impl Reserved {
    pub fn new(bytes: u64) -> Self {
        HELD.fetch_add(bytes, Ordering::Relaxed);
        Self(bytes)
    }

    /// All that this process has reserved, its buffers included.
    pub fn total() -> u64 {
        HELD.load(Ordering::Relaxed)
    }
}

impl Drop for Reserved {
    fn drop(&mut self) {
        HELD.fetch_sub(self.0, Ordering::Relaxed);
    }
}

/// The bytes that can be allocated without swapping or being killed.
pub fn available() -> u64 {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    // Zero means that this system does not tell.
    let free = Some(system.available_memory()).filter(|&free| free > 0).unwrap_or(u64::MAX);
    let memberships = read_to_string("/proc/self/cgroup").unwrap_or_default();
    free.min(room_in_cgroups(Path::new("/sys/fs/cgroup"), &memberships))
}

/// The least room in this process's control groups and their ancestors. `sysinfo` sees only the
/// root group, and counts cached files, which the kernel gives back, as used.
fn room_in_cgroups(mount: &Path, memberships: &str) -> u64 {
    let mut least = u64::MAX;
    for membership in memberships.lines() {
        let (root, group, files) = match membership.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => (mount.to_owned(), group, ["memory.max", "memory.current"]),
            [_, "memory", group] => {
                (mount.join("memory"), group, ["memory.limit_in_bytes", "memory.usage_in_bytes"])
            }
            _ => continue,
        };
        for ancestor in Path::new(group.trim_start_matches('/')).ancestors() {
            let read = |name| read_to_string(root.join(ancestor).join(name)).unwrap_or_default();
            if let [Ok(limit), Ok(used)] = files.map(|name| read(name).trim().parse::<u64>()) {
                let pinned = used.saturating_sub(cached(&read("memory.stat")));
                least = least.min(limit.saturating_sub(pinned));
            }
        }
    }
    least
}

fn cached(statistics: &str) -> u64 {
    let is_cache = |(name, _): &(&str, &str)| matches!(*name, "active_file" | "inactive_file");
    let pairs = statistics.lines().filter_map(|line| line.split_once(' '));
    pairs.filter(is_cache).filter_map(|(_, bytes)| bytes.parse::<u64>().ok()).sum()
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn the_tightest_ancestor_limits_and_cached_files_are_free() {
        let mount = tempfile::tempdir().unwrap();
        fs::create_dir_all(mount.path().join("outer/inner")).unwrap();
        for (name, text) in [
            ("outer/memory.max", "1000\n"),
            ("outer/memory.current", "700\n"),
            ("outer/memory.stat", "anon 200\nactive_file 100\ninactive_file 400\n"),
            ("outer/inner/memory.max", "max\n"),
            ("outer/inner/memory.current", "10\n"),
        ] {
            fs::write(mount.path().join(name), text).unwrap();
        }
        assert_eq!(room_in_cgroups(mount.path(), "0::/outer/inner\n"), 800);
        assert_eq!(room_in_cgroups(mount.path(), "0::/\n"), u64::MAX);
    }

    #[test]
    fn sizes_round_up() {
        assert_eq!(Bytes((30 << 20) + 1).to_string(), "31 MiB");
        assert_eq!(Bytes((3 << 29) + 1).to_string(), "1.6 GiB");
    }
}
