//! Running the command, each time with a table folder of the test's own.

use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub const HARD: &str = "F U' F2 D' B U R' F' L D' R' U' L U B' D2 R' F U2 D2";
pub const RANDOM: &str = "D2 F' L U2 R' B D' F2 U L' B2 R D F U' R2 B' L2 D R U2 B L'";
pub const SUPERFLIP: &str = "UBULURUFURURFRBRDRFUFLFRFDFDFDLDRDBDLULBLFLDLBUBRBLBDB";

pub struct Superflip(pub TempDir);

pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Superflip {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With copies of these tables. The tests of one run of `test.sh` build each only once.
    pub fn with_tables(names: &[&str]) -> Self {
        let superflip = Self::new();
        let shared = std::env::var("SUPERFLIP_TEST_TABLES").ok();
        let folder = shared.as_deref().map_or(superflip.0.path(), Path::new);
        for name in names {
            let built =
                superflip.run(&["tables", "build", name, "--tables", folder.to_str().unwrap()]);
            assert_eq!(built.status, 0, "{}", built.stderr);
            let file = format!("{name}.table");
            if shared.is_some() {
                std::fs::copy(folder.join(&file), superflip.0.path().join(file)).unwrap();
            }
        }
        superflip
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_superflip"));
        command.args(args).env("SUPERFLIP_TABLES", self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn start(&self, args: &[&str]) -> Child {
        self.command(args).spawn().unwrap()
    }

    pub fn run(&self, args: &[&str]) -> Ran {
        Ran::of(self.start(args))
    }

    pub fn feed(&self, args: &[&str], input: impl AsRef<[u8]>) -> Ran {
        let mut child = self.start(args);
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
        std::thread::scope(|scope| {
            scope.spawn(move || stdin.write_all(input));
            Ran::of(child)
        })
    }
}

impl Ran {
    pub fn of(child: Child) -> Self {
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: output.status.code().unwrap(), stdout, stderr }
    }

    pub fn json(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The exit status, and the kind of the first line's error.
    pub fn failure(&self) -> (i32, String) {
        (self.status, self.json()[0]["error"]["kind"].as_str().unwrap().to_owned())
    }
}

/// Sends Ctrl-C once standard error shows `words`.
#[cfg(unix)]
pub fn interrupt(mut child: Child, words: &str) -> Ran {
    use std::io::{BufRead, BufReader, Read};
    let mut stderr = BufReader::new(child.stderr.take().unwrap());
    let mut seen = String::new();
    while !seen.contains(words) {
        assert_ne!(stderr.read_line(&mut seen).unwrap(), 0, "{seen}");
    }
    let kill = format!("kill -INT {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    stderr.read_to_string(&mut seen).unwrap();
    Ran { stderr: seen, ..Ran::of(child) }
}
