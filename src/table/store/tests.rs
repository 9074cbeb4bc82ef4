use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::*;
use crate::control::Event;
use crate::table::Resources;

struct Bench {
    folder: TempDir,
    machine: Machine,
    spec: Spec,
    notes: Arc<Mutex<Vec<String>>>,
    control: Control,
    builds: AtomicUsize,
}

fn machine(folder: &Path) -> Machine {
    Machine::new(Resources { tables: Some(folder.into()), ..Resources::default() }).unwrap()
}

fn content() -> Vec<u8> {
    (0..CHUNK + 1000).map(|at| (at % 251) as u8).collect()
}

impl Bench {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let notes = Arc::<Mutex<Vec<String>>>::default();
        let heard = notes.clone();
        let control = Control::new().watch(move |event| {
            if let Event::Note(note) = event {
                heard.lock().unwrap().push(note.to_string());
            }
        });
        let spec =
            Spec { name: "test".into(), bytes: content().len() as u64, scratch: 0, seconds: 1.0 };
        Self { machine: machine(folder.path()), folder, spec, notes, control, builds: 0.into() }
    }

    fn slot(&self) -> Slot<'_> {
        Slot { machine: &self.machine, spec: &self.spec }
    }

    fn build(&self) -> impl Build {
        |bytes: &mut [u8], _: Meter<'_>| {
            self.builds.fetch_add(1, Ordering::Relaxed);
            std::thread::sleep(Duration::from_millis(100));
            bytes.copy_from_slice(&content());
            Ok(())
        }
    }

    /// Obtains the table, checks it, and returns how many builds there have been.
    fn obtain(&self) -> usize {
        assert!(*self.slot().obtain(&self.control, self.build()).unwrap() == content());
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
    let bench = Bench::new();
    assert_eq!([bench.obtain(), bench.obtain()], [1, 1]);
    bench.slot().verify(&bench.control).unwrap();
    bench.slot().remove(&bench.control).unwrap();
    assert_eq!(bench.obtain(), 2);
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
        let bench = Bench::new();
        bench.obtain();
        let mut file = fs::read(bench.path("table")).unwrap();
        harm(&mut file);
        fs::write(bench.path("table"), file).unwrap();
        let fault = bench.slot().verify(&bench.control).unwrap_err();
        assert_eq!(fault.kind(), ErrorKind::BadTable);
        assert_eq!([bench.obtain(), bench.obtain()], [2, 2]);
        assert!(bench.was_told(words), "{words}");
    }
}

#[test]
fn two_builders_build_once() {
    let bench = Bench::new();
    std::thread::scope(|scope| {
        scope.spawn(|| bench.obtain());
        bench.obtain();
    });
    assert_eq!(bench.obtain(), 1);
}

#[test]
fn waiting_for_another_builder_ends_at_the_deadline() {
    let bench = Bench::new();
    let _other = bench.slot().lock(&bench.control).unwrap();
    let hurried = bench.control.waiting_until(Some(Instant::now()));
    let late = bench.slot().obtain(&hurried, bench.build()).err().unwrap();
    assert_eq!((late.kind(), bench.builds.into_inner()), (ErrorKind::Timeout, 0));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_leaves_the_table_in_memory_and_no_file() {
    let bench = Bench::new();
    let fill_disk = || std::os::unix::fs::symlink("/dev/full", bench.path("partial")).unwrap();
    fill_disk();
    bench.obtain();
    assert!(bench.was_told("No space left") && bench.was_told("in memory only"));
    fill_disk();
    assert_eq!(
        bench.slot().store(&bench.control, bench.build()).unwrap_err().kind(),
        ErrorKind::Io
    );
    assert!(!bench.path("table").exists() && !bench.path("partial").exists());
}

#[test]
fn a_folder_that_cannot_be_written_means_building_in_memory() {
    // Permissions do not stop root, but nobody can make a folder inside a file.
    let mut bench = Bench::new();
    fs::write(bench.path("file"), "").unwrap();
    bench.machine = machine(&bench.path("file").join("folder"));
    assert_eq!(
        bench.slot().store(&bench.control, bench.build()).unwrap_err().kind(),
        ErrorKind::Io
    );
    assert_eq!(bench.obtain(), 1);
    assert!(bench.was_told("cannot write to") && bench.was_told("in memory only"));
}

#[test]
fn a_cancelled_build_leaves_no_file() {
    let bench = Bench::new();
    let build = |_: &mut [u8], _: Meter<'_>| {
        bench.control.cancel();
        Ok(())
    };
    let stopped = bench.slot().obtain(&bench.control, build).err().unwrap();
    assert_eq!(stopped.kind(), ErrorKind::Cancelled);
    assert!(!bench.path("table").exists() && !bench.path("partial").exists());
}

#[test]
fn too_little_memory_is_refused_before_the_build() {
    let mut bench = Bench::new();
    bench.spec.scratch = 1 << 50;
    let refusal = bench.slot().obtain(&bench.control, bench.build()).err().unwrap();
    assert_eq!((refusal.kind(), bench.builds.into_inner()), (ErrorKind::Memory, 0));
}
