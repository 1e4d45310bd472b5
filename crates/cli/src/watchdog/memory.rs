//! How much memory the process holds, and how much it may.

use std::path::Path;

const MEGABYTE: u64 = 1 << 20;
/// The default where the system does not say what is free.
const FALLBACK_LIMIT: u64 = 4096 * MEGABYTE;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pressure {
    Within,
    Over,
    /// More than winding up could need: the stage has not noticed the limit.
    FarOver,
}

pub struct MemoryGauge {
    /// In bytes. The default is found when first needed, which a short run never does.
    limit: Option<u64>,
}

impl MemoryGauge {
    pub fn new(megabytes: Option<usize>) -> Self {
        Self { limit: megabytes.map(|it| it as u64 * MEGABYTE) }
    }

    pub fn pressure(&mut self) -> Pressure {
        let limit =
            *self.limit.get_or_insert_with(|| default_limit(|path| std::fs::read_to_string(path).ok()));
        match memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem as u64) {
            resident if resident > limit + limit / 8 + 64 * MEGABYTE => Pressure::FarOver,
            resident if resident > limit => Pressure::Over,
            _ => Pressure::Within,
        }
    }
}

/// Three quarters of the least of: the machine's free memory, each enclosing control group's limit, and
/// half of `ulimit -v`, since a growing table reserves twice the addresses that it fills.
fn default_limit(read: impl Fn(&Path) -> Option<String>) -> u64 {
    let number_after = |file: &str, label: &str| -> Option<u64> {
        let text = read(Path::new(file))?;
        text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
    };
    let mut bounds = Vec::new();
    bounds.extend(number_after("/proc/meminfo", "MemAvailable:").map(|kilobytes| kilobytes * 1024));
    bounds.extend(number_after("/proc/self/limits", "Max address space").map(|bytes| bytes / 2));
    for line in read(Path::new("/proc/self/cgroup")).unwrap_or_default().lines() {
        let (root, file, group) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => ("/sys/fs/cgroup", "memory.max", group),
            [_, "memory", group] => ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", group),
            _ => continue,
        };
        let limit_of =
            |group: &Path| read(&Path::new(root).join(group).join(file))?.trim().parse::<u64>().ok();
        bounds.extend(Path::new(group.trim_start_matches('/')).ancestors().filter_map(limit_of));
    }
    bounds.into_iter().min().map_or(FALLBACK_LIMIT, |least| least / 4 * 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    const MACHINE: (&str, &str) = ("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:  4000 kB\n");

    fn limit_with(files: &[(&str, &str)]) -> u64 {
        default_limit(|path| {
            files.iter().find(|file| Path::new(file.0) == path).map(|file| file.1.to_owned())
        })
    }

    #[test]
    fn the_default_follows_the_tightest_bound() {
        assert_eq!(limit_with(&[]), FALLBACK_LIMIT);
        assert_eq!(limit_with(&[MACHINE, ("/proc/self/limits", "Max address space unlimited")]), 3000 * 1024);
        assert_eq!(limit_with(&[MACHINE, ("/proc/self/limits", "Max address space 8000 9000 bytes")]), 3000);
    }

    #[test]
    fn an_enclosing_control_group_of_either_version_bounds_the_default() {
        let second = [
            MACHINE,
            ("/proc/self/cgroup", "0::/games/server\n"),
            ("/sys/fs/cgroup/games/server/memory.max", "max\n"),
            ("/sys/fs/cgroup/games/memory.max", "4000\n"),
        ];
        assert_eq!(limit_with(&second), 3000);
        let first = [
            MACHINE,
            ("/proc/self/cgroup", "5:cpu:/box\n4:memory:/box\n"),
            ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "400\n"),
        ];
        assert_eq!(limit_with(&first), 300);
    }
}
