//! The rules of `docs/architecture.md`, checked on the text of the library.

use std::fs;
use std::path::Path;

/// Each line of code in the library, without comments and tests, with its top module and its place.
fn code() -> Vec<(String, String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut paths, mut lines) = (vec![root.clone()], Vec::new());
    while let Some(path) = paths.pop() {
        let name = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        if path.is_dir() {
            paths.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if name.ends_with(".rs")
            && !name.ends_with("tests.rs")
            && !["lib.rs", "main.rs"].contains(&&*name)
        {
            let (text, module) =
                (fs::read_to_string(&path).unwrap(), name.split(['/', '.']).next());
            for (at, line) in text.lines().take_while(|&line| line != "mod tests {").enumerate() {
                let code = line.split("//").next().unwrap().to_owned();
                lines.push((module.unwrap().to_owned(), format!("{name}:{}", at + 1), code));
            }
        }
    }
    assert!(lines.len() > 10_000);
    lines
}

#[test]
fn a_module_imports_only_from_those_above_it_in_the_architecture() {
    let rows = include_str!("../../docs/architecture.md").lines();
    let order = Vec::from_iter(
        rows.filter_map(|row| row.strip_prefix("| `src/")?.split(['/', '.']).next()),
    );
    let rank = |module: &str| order.iter().position(|&listed| listed == module).expect(module);
    for (module, place, line) in code() {
        // `pub(crate)` has no colons, so these are all paths.
        for path in line.split("crate::").skip(1) {
            let used = path.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
            if module == "command" {
                // It has no cube logic, so it uses only what any other program could.
                assert!(
                    !order.contains(&used) || ["command", "request"].contains(&used),
                    "{place} uses {used}"
                );
                continue;
            }
            assert!(rank(used) <= rank(&module), "{place} uses {used}");
        }
    }
}

#[test]
fn only_the_platform_calls_the_operating_system() {
    let calls = ["std::fs", "std::thread", "std::env", "std::process", "std::os", "time::Instant"];
    for (_, place, line) in
        code().into_iter().filter(|line| !["platform", "command"].contains(&&*line.0))
    {
        let has_clock = line.contains("std::time::") && line.contains("Instant");
        assert!(!has_clock && !calls.iter().any(|call| line.contains(call)), "{place}: {line}");
    }
}

#[test]
fn no_metric_is_taken_for_another_in_silence() {
    for (_, place, line) in code() {
        let is_tested = ["== Metric::", "!= Metric::", "matches!(", "if let "]
            .iter()
            .any(|test| line.contains(test));
        assert!(
            !(is_tested && line.contains("Metric::")),
            "{place} needs a match that names every metric"
        );
    }
}
