//! The limits that Linux's control groups put on this process's memory.
//!
//! `sysinfo` and Dask see only one group, but any ancestor may be the tightest. They also count cached
//! files as used, though the kernel gives those back.

use std::fs::read_to_string;
use std::path::Path;

/// Each is `u64::MAX` if no group has a limit.
#[derive(Debug, PartialEq)]
pub struct Limits {
    /// The least limit.
    pub most: u64,
    /// The least that is left under a limit.
    pub room: u64,
}

/// The names of the files and counters in one version of control groups.
struct Names {
    folder: &'static str,
    limits: &'static [&'static str],
    usage: &'static str,
    cached: [&'static str; 2],
}

/// The usage includes the groups below, and only the counters named `total_` do the same.
const VERSION_1: Names = Names {
    folder: "memory",
    limits: &["memory.limit_in_bytes"],
    usage: "memory.usage_in_bytes",
    cached: ["total_active_file", "total_inactive_file"],
};
/// Above `memory.high` a process is not killed, but it is slowed almost to a stop.
const VERSION_2: Names = Names {
    folder: "",
    limits: &["memory.max", "memory.high"],
    usage: "memory.current",
    cached: ["active_file", "inactive_file"],
};

pub fn of_this_process() -> Limits {
    limits(Path::new("/sys/fs/cgroup"), &read_to_string("/proc/self/cgroup").unwrap_or_default())
}

fn limits(mount: &Path, memberships: &str) -> Limits {
    let mut least = Limits { most: u64::MAX, room: u64::MAX };
    for membership in memberships.lines() {
        let (names, group) = match membership.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => (VERSION_2, group),
            [_, controllers, group] if controllers.split(',').any(|name| name == "memory") => {
                (VERSION_1, group)
            }
            _ => continue,
        };
        for ancestor in Path::new(group.trim_start_matches('/')).ancestors() {
            let read = |name: &str| {
                read_to_string(mount.join(names.folder).join(ancestor).join(name))
                    .unwrap_or_default()
            };
            let number = |name: &str| read(name).trim().parse::<u64>().ok();
            let Some(limit) = names.limits.iter().filter_map(|name| number(name)).min() else {
                continue;
            };
            let statistics = read("memory.stat");
            let counters = statistics.lines().filter_map(|line| line.split_once(' '));
            let cached = counters.filter(|(name, _)| names.cached.contains(name));
            let cached: u64 = cached.filter_map(|(_, bytes)| bytes.parse::<u64>().ok()).sum();
            let pinned = number(names.usage).unwrap_or(0).saturating_sub(cached);
            least = Limits {
                most: least.most.min(limit),
                room: least.room.min(limit.saturating_sub(pinned)),
            };
        }
    }
    least
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn the_tightest_ancestor_limits_and_cached_files_are_free() {
        let mount = tempfile::tempdir().unwrap();
        for (name, text) in [
            ("outer/memory.max", "1000\n"),
            ("outer/memory.current", "700\n"),
            ("outer/memory.stat", "anon 200\nactive_file 100\ninactive_file 400\n"),
            ("outer/inner/memory.max", "max\n"),
            ("outer/inner/memory.current", "10\n"),
            ("outer/slowed/memory.max", "max\n"),
            ("outer/slowed/memory.high", "300\n"),
            ("outer/slowed/memory.current", "10\n"),
            ("memory/job/memory.limit_in_bytes", "1000\n"),
            ("memory/job/memory.usage_in_bytes", "900\n"),
            ("memory/job/memory.stat", "inactive_file 5\ntotal_inactive_file 600\n"),
        ] {
            let path = mount.path().join(name);
            fs::create_dir_all(path.parent().unwrap())
                .and_then(|()| fs::write(path, text))
                .unwrap();
        }
        for (memberships, most, room) in [
            ("0::/outer/inner\n", 1000, 800),
            ("0::/outer/slowed\n", 300, 290),
            ("0::/\n", u64::MAX, u64::MAX),
            ("5:cpu:/outer\n4:memory,hugetlb:/job/step\n", 1000, 700),
        ] {
            assert_eq!(limits(mount.path(), memberships), Limits { most, room });
        }
    }
}
