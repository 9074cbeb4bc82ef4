use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use tempfile::TempDir;

use super::format::CHUNK;
use super::*;
use crate::control::{Control, Event};
use crate::error::{ErrorKind, Result};
use crate::platform::clock::Instant;
use crate::runtime::{Resources, Runtime};
use crate::simd;

struct Fixture {
    folder: TempDir,
    runtime: Runtime,
    spec: TableSpec,
    notes: Arc<Mutex<Vec<String>>>,
    control: Control,
    builds: AtomicUsize,
    cancels_in_build: bool,
}

fn runtime(folder: &Path) -> Runtime {
    Runtime::new(Resources { tables: Some(folder.into()), ..Resources::default() }).unwrap()
}

fn content() -> Vec<u8> {
    (0..CHUNK + 1000).map(|at| (at % 251) as u8).collect()
}

impl Declaration for Fixture {
    fn spec(&self) -> TableSpec {
        self.spec.clone()
    }

    fn fill(&self, _: simd::Path, bytes: &mut [u8], _: Progress<'_>) -> Result<()> {
        self.builds.fetch_add(1, Ordering::Relaxed);
        std::thread::sleep(Duration::from_millis(100));
        bytes.copy_from_slice(&content());
        if self.cancels_in_build {
            self.control.cancel();
        }
        Ok(())
    }
}

impl Fixture {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let notes = Arc::<Mutex<Vec<String>>>::default();
        let heard = notes.clone();
        let control = Control::new().watch(move |event| {
            if let Event::Note(note) = event {
                heard.lock().unwrap().push(note.to_string());
            }
        });
        let spec = TableSpec {
            name: "test".into(),
            bytes: content().len() as u64,
            scratch: 0,
            seconds: 1.0,
            has_file: true,
        };
        Self {
            runtime: runtime(folder.path()),
            folder,
            spec,
            notes,
            control,
            builds: 0.into(),
            cancels_in_build: false,
        }
    }

    fn file(&self) -> TableFile<'_> {
        TableFile { runtime: &self.runtime, spec: &self.spec }
    }

    /// Obtains the table, checks it, and returns how many builds there have been.
    fn builds_after_use(&self) -> usize {
        assert!(*self.obtain(&self.runtime, &self.control).unwrap() == content());
        self.builds.load(Ordering::Relaxed)
    }

    fn path(&self, extension: &str) -> PathBuf {
        self.folder.path().join("test").with_extension(extension)
    }

    fn was_told(&self, words: &str) -> bool {
        self.notes.lock().unwrap().iter().any(|note| note.contains(words))
    }
}

#[test]
fn a_stored_table_is_not_built_again() {
    let fixture = Fixture::new();
    assert_eq!([fixture.builds_after_use(), fixture.builds_after_use()], [1, 1]);
    fixture.file().verify(&fixture.control).unwrap();
    fixture.file().remove(&fixture.control).unwrap();
    assert_eq!(fixture.builds_after_use(), 2);
}

#[test]
fn a_faulty_file_is_named_and_rebuilt() {
    type Harm = fn(&mut Vec<u8>);
    let faults: [(&str, Harm); 9] = [
        ("is cut short", |file| file.truncate(file.len() - 1)),
        ("is cut short", |file| file.clear()),
        ("is too long", |file| file.push(0)),
        ("is not a table file", |file| file[0] ^= 1),
        ("has format version", |file| file[16] += 1),
        ("holds another table", |file| file[24] ^= 1),
        ("is damaged", |file| file[64] ^= 1),
        ("is damaged", |file| file[5000] ^= 16),
        ("is damaged", |file| *file.last_mut().unwrap() ^= 128),
    ];
    for (words, harm) in faults {
        let fixture = Fixture::new();
        fixture.builds_after_use();
        let mut file = fs::read(fixture.path("table")).unwrap();
        harm(&mut file);
        fs::write(fixture.path("table"), file).unwrap();
        let fault = fixture.file().verify(&fixture.control).unwrap_err();
        assert_eq!(fault.kind(), ErrorKind::BadTable);
        assert_eq!([fixture.builds_after_use(), fixture.builds_after_use()], [2, 2]);
        assert!(fixture.was_told(words), "{words}");
    }
}

#[test]
fn two_builders_build_once() {
    let fixture = Fixture::new();
    std::thread::scope(|scope| {
        scope.spawn(|| fixture.builds_after_use());
        fixture.builds_after_use();
    });
    assert_eq!(fixture.builds_after_use(), 1);
}

#[test]
fn waiting_for_another_builder_ends_at_the_deadline() {
    let fixture = Fixture::new();
    let _other = fixture.file().lock(&fixture.control).unwrap();
    let hurried = fixture.control.waiting_until(Some(Instant::now()));
    let late = fixture.obtain(&fixture.runtime, &hurried).err().unwrap();
    assert_eq!((late.kind(), fixture.builds.into_inner()), (ErrorKind::Timeout, 0));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_leaves_the_table_in_memory_and_no_file() {
    let fixture = Fixture::new();
    let fill_disk = || std::os::unix::fs::symlink("/dev/full", fixture.path("partial")).unwrap();
    fill_disk();
    fixture.builds_after_use();
    assert!(fixture.was_told("No space left") && fixture.was_told("in memory only"));
    fill_disk();
    assert_eq!(
        fixture.store(&fixture.runtime, &fixture.control).unwrap_err().kind(),
        ErrorKind::Io
    );
    assert!(!fixture.path("table").exists() && !fixture.path("partial").exists());
}

#[test]
fn a_folder_that_cannot_be_written_means_building_in_memory() {
    // Permissions do not stop root, but nobody can make a folder inside a file.
    let mut fixture = Fixture::new();
    fs::write(fixture.path("file"), "").unwrap();
    fixture.runtime = runtime(&fixture.path("file").join("folder"));
    assert_eq!(
        fixture.store(&fixture.runtime, &fixture.control).unwrap_err().kind(),
        ErrorKind::Io
    );
    assert_eq!(fixture.builds_after_use(), 1);
    assert!(fixture.was_told("cannot write to") && fixture.was_told("in memory only"));
}

#[test]
fn a_cancelled_build_leaves_no_file() {
    let fixture = Fixture { cancels_in_build: true, ..Fixture::new() };
    let stopped = fixture.obtain(&fixture.runtime, &fixture.control).err().unwrap();
    assert_eq!(stopped.kind(), ErrorKind::Cancelled);
    assert!(!fixture.path("table").exists() && !fixture.path("partial").exists());
}

#[test]
fn too_little_memory_is_refused_before_the_build() {
    let mut fixture = Fixture::new();
    fixture.spec.scratch = 1 << 50;
    let refusal = fixture.obtain(&fixture.runtime, &fixture.control).err().unwrap();
    assert_eq!((refusal.kind(), fixture.builds.into_inner()), (ErrorKind::Memory, 0));
}

#[test]
fn only_the_least_recently_used_tables_of_one_family_are_dropped() {
    let folder = tempfile::tempdir().unwrap();
    let resources =
        crate::runtime::Resources { tables: Some(folder.path().into()), ..Default::default() };
    let runtime = crate::runtime::Runtime::new(resources).unwrap();
    for (hours, name) in [(9, "other"), (4, "a-used"), (3, "a-oldest"), (2, "a-old"), (1, "a-new")]
    {
        let file = std::fs::File::create(folder.path().join(format!("{name}.table"))).unwrap();
        let written = std::time::SystemTime::now() - std::time::Duration::from_secs(3600 * hours);
        file.set_len(10_000).and_then(|()| file.set_modified(written)).unwrap();
    }
    let spec = &TableFile::find_all(&runtime, "a-used")[0];
    TableFile { runtime: &runtime, spec }.keep_recent("a-", 25_000, &Control::new());
    let mut left = Vec::from_iter(crate::platform::files::names_in(folder.path()));
    left.sort();
    assert_eq!(left, ["a-new.table", "a-used.table", "other.table"]);
}

proptest::proptest! {
    #[test]
    fn a_product_by_halves_is_the_wide_one(a: u64, b: u64) {
        for (a, b) in [(a, b), (a | !0 << 20, u64::MAX), (a >> 32, b)] {
            assert_eq!(u128::from(super::bloom::high_half(a, b)), (u128::from(a) * u128::from(b)) >> 64);
        }
    }
}
