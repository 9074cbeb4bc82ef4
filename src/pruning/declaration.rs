//! Declaring a table, and getting it: from its file if that is sound, else by building it.

use super::{Progress, TableFile, TableSpec};
use crate::control::Control;
use crate::error::{ErrorKind, Result};
use crate::platform::{Buffer, Bytes, files};
use crate::runtime::Runtime;
use crate::simd::Path;

/// A table says how large it is and how to fill it. The provided methods do all the rest.
pub trait Declaration: Sync {
    fn spec(&self) -> TableSpec;

    /// Gets any other table that [`fill`](Self::fill) reads. It is a step of its own because `fill`
    /// occupies the thread pool, which the other table's build would need.
    fn prepare(&self, _control: &Control) -> Result<()> {
        Ok(())
    }

    /// Fills the zeroed `bytes`. It runs in the thread pool, so it may use parallel iterators.
    fn fill(&self, simd: Path, bytes: &mut [u8], progress: Progress<'_>) -> Result<()>;

    /// The bytes of the table. If a new table cannot be stored, that is a note, and it is used from
    /// memory.
    fn obtain(&self, runtime: &Runtime, control: &Control) -> Result<Buffer> {
        let spec = &self.spec();
        if !spec.has_file {
            self.prepare(control)?;
            return build(self, spec, runtime, Progress::new(control, None));
        }
        let file = TableFile { runtime, spec };
        if !files::EXIST {
            return announce_and_build(self, file, control, |_| Ok(())).map(|built| built.0);
        }
        let (table, stored) = load_or_build(self, file, control)?;
        if let Err(error) = stored {
            control.check()?;
            control.note(format!("{error}; the table is kept in memory only"));
        }
        Ok(table)
    }

    /// Makes sure that a sound file is stored.
    fn store(&self, runtime: &Runtime, control: &Control) -> Result<()> {
        let file = TableFile { runtime, spec: &self.spec() };
        // A folder that cannot be written is found out before the work, not after.
        drop(file.lock(control)?);
        load_or_build(self, file, control)?.1
    }
}

/// Returns the table, and the outcome of storing it.
fn load_or_build(
    table: &(impl Declaration + ?Sized),
    file: TableFile<'_>,
    control: &Control,
) -> Result<(Buffer, Result<()>)> {
    if let Ok(bytes) = file.load(control)? {
        return Ok((bytes, Ok(())));
    }
    let lock = match file.lock(control) {
        Err(stop) if stop.kind() != ErrorKind::Io => return Err(stop),
        lock => lock,
    };
    // Another process may have stored the table while this one waited for the lock.
    match file.load(control)? {
        Ok(bytes) => return Ok((bytes, Ok(()))),
        Err(Some(fault)) => control.note(format!("{fault}; it will be built again")),
        Err(None) => {}
    }
    announce_and_build(table, file, control, |bytes| {
        lock.and_then(|_held| file.write(bytes, control))
    })
}

/// A build that is long enough to be reported. It returns the table, and the outcome of `store`.
fn announce_and_build(
    table: &(impl Declaration + ?Sized),
    file: TableFile<'_>,
    control: &Control,
    store: impl FnOnce(&[u8]) -> Result<()>,
) -> Result<(Buffer, Result<()>)> {
    table.prepare(control)?;
    file.check_room(true)?;
    let TableFile { runtime, spec: spec @ TableSpec { name, .. } } = file;
    let seconds = (spec.seconds / runtime.threads.min(16) as f64).ceil();
    control.note(format!("building the {name} table: {}, about {seconds} s", Bytes(spec.bytes)));
    let progress = Progress::new(control, Some(name));
    let bytes = build(table, spec, runtime, progress.part(0.0, 0.95))?;
    let stored = store(&bytes);
    progress.reach(1.0)?;
    Ok((bytes, stored))
}

fn build(
    table: &(impl Declaration + ?Sized),
    spec: &TableSpec,
    runtime: &Runtime,
    progress: Progress<'_>,
) -> Result<Buffer> {
    let mut bytes = spec.allocate()?;
    runtime.in_parallel(|| table.fill(runtime.simd, &mut bytes, progress))?;
    Ok(bytes)
}
