//! Any bytes, as a stored file of any kind, give an answer or an error.
//!
//! `KIND` in the environment is `certificate`, `ledger`, `dimacs` or `census`.

#![no_main]

use std::sync::LazyLock;
use std::{env, fs, process};

use superflip::{CensusOptions, Certificate, Control, Formula, Prover, Solver, Space};

static SOLVER: LazyLock<Solver> = LazyLock::new(|| Solver::new().unwrap());

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let (folder, control) =
        (env::temp_dir().join(format!("fuzz-{}", process::id())), Control::new());
    let write = |name: &str| {
        fs::create_dir_all(&folder).and_then(|()| fs::write(folder.join(name), file)).unwrap()
    };
    match env::var("KIND").as_deref() {
        Ok("ledger") => {
            write("ledger.txt");
            let _ = Prover::open(&SOLVER, &folder);
        }
        Ok("dimacs") => {
            let middle = file.iter().position(|&byte| byte == b'|').unwrap_or(0);
            let _ = Formula::decode(
                &file[..middle],
                file.get(middle + 1..).unwrap_or_default(),
                &control,
            );
        }
        Ok("census") => {
            let _ = fs::remove_dir_all(&folder);
            write("01-000.bucket");
            let mut options = CensusOptions::default();
            (options.depth, options.folder) = (Some(2), Some(folder.clone()));
            let _ = SOLVER.census(Space::Corners, &options, &control);
        }
        _ => drop(String::from_utf8_lossy(file).parse::<Certificate>()),
    }
});
