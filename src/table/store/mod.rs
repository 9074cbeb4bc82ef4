//! Tables on disk. A file appears whole or not at all, and is checked in full before it is used.

mod format;
#[cfg(test)]
mod tests;

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::{Buffer, Bytes, Machine, Meter};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use format::{CHUNK, Reader};

/// All that is known of a table before it is built.
#[derive(Clone, Debug)]
pub struct Spec {
    /// At most 32 bytes. It names the file.
    pub name: String,
    pub bytes: u64,
    /// The memory that a build needs besides the table.
    pub scratch: u64,
    /// About how long a build takes on one core.
    pub seconds: f64,
}

impl Spec {
    /// The tables with such names that have a file, whole or not, each as large as that implies.
    pub fn in_folder(machine: &Machine, prefix: &str) -> Vec<Self> {
        let files = machine.folder.iter().flat_map(fs::read_dir).flatten().flatten();
        let spec = |file: fs::DirEntry| {
            let name = file.file_name().into_string().ok()?;
            let name = name.strip_suffix(".table").or(name.strip_suffix(".partial"))?.to_owned();
            let bytes = format::table_bytes(
                file.path().with_extension("table").metadata().map_or(0, |file| file.len()),
            );
            (name.starts_with(prefix) && name.len() <= 32).then_some(Self {
                name,
                bytes,
                scratch: 0,
                seconds: 0.0,
            })
        };
        let mut specs = Vec::from_iter(files.filter_map(spec));
        specs.sort_by(|a, b| a.name.cmp(&b.name));
        specs.dedup_by(|a, b| a.name == b.name);
        specs
    }

    /// The index of the last of a family, listed smallest first, that has at most so many bytes.
    pub fn largest_within(family: &[Self], bytes: u64) -> Result<usize> {
        family.iter().rposition(|spec| spec.bytes <= bytes).ok_or_else(|| {
            let Self { name, bytes, .. } = &family[0];
            let message = format!("no table is that small: the {name} table has {}", Bytes(*bytes));
            Error::new(ErrorKind::Usage, message)
        })
    }
}

/// Fills a zeroed table.
pub trait Build: FnOnce(&mut [u8], Meter<'_>) -> Result<()> + Send {}
impl<F: FnOnce(&mut [u8], Meter<'_>) -> Result<()> + Send> Build for F {}

/// The place of one table in the folder.
pub struct Slot<'a> {
    pub machine: &'a Machine,
    pub spec: &'a Spec,
}

impl Slot<'_> {
    fn file(&self, extension: &str) -> Result<PathBuf> {
        let folder = self.machine.folder.as_ref().ok_or_else(|| {
            Error::new(ErrorKind::Io, "there is no cache folder; set SUPERFLIP_TABLES")
        })?;
        Ok(folder.join(format!("{}.{extension}", self.spec.name)))
    }

    /// The table's file, if there is one, sound or not.
    pub fn stored(&self) -> Option<PathBuf> {
        self.file("table").ok().filter(|path| path.exists())
    }

    /// The memory and the seconds on one core that it takes to load the table, or else build it.
    /// No machine has what one that may not be built costs.
    pub fn cost(&self) -> (u64, f64) {
        const BYTES_LOADED_A_SECOND: f64 = 2e9;
        let Spec { bytes, scratch, seconds, .. } = *self.spec;
        match self.stored() {
            Some(_) => (bytes, bytes as f64 / BYTES_LOADED_A_SECOND),
            None if bytes > self.machine.largest_build => (u64::MAX / 4, f64::INFINITY),
            None => (bytes + scratch, seconds),
        }
    }

    pub fn check_room(&self, building: bool) -> Result<()> {
        let Spec { name, bytes, scratch, .. } = self.spec;
        if building && *bytes > self.machine.largest_build {
            let most = Bytes(self.machine.largest_build);
            let message = format!("the {name} table is not stored, and none over {most} is built");
            Err(Error::new(ErrorKind::Memory, message))
        } else if building {
            self.machine.check_room(bytes + scratch, &format!("building the {name} table"))
        } else {
            self.machine.check_room(*bytes, &format!("the {name} table"))
        }
    }

    /// The table, from its file if that is sound, else built. If the new table cannot be stored,
    /// that is a note, and it is used from memory.
    pub fn obtain(&self, control: &Control, build: impl Build) -> Result<Buffer> {
        let (table, stored) = self.load_or_build(control, build)?;
        if let Err(error) = stored {
            control.check()?;
            control.note(format!("{error}; the table is kept in memory only"));
        }
        Ok(table)
    }

    /// Makes sure that a sound file is stored.
    pub fn store(&self, control: &Control, build: impl Build) -> Result<()> {
        // A folder that cannot be written is found out before the work, not after.
        drop(self.lock(control)?);
        self.load_or_build(control, build)?.1
    }

    fn load_or_build(&self, control: &Control, build: impl Build) -> Result<(Buffer, Result<()>)> {
        if let Ok(table) = self.load(control)? {
            return Ok((table, Ok(())));
        }
        let lock = match self.lock(control) {
            Err(stop) if stop.kind() != ErrorKind::Io => return Err(stop),
            lock => lock,
        };
        // Another process may have stored the table while this one waited for the lock.
        match self.load(control)? {
            Ok(table) => return Ok((table, Ok(()))),
            Err(Some(fault)) => control.note(format!("{fault}; it will be built again")),
            Err(None) => {}
        }
        self.check_room(true)?;
        let Spec { name, bytes, seconds, .. } = self.spec;
        let seconds = (seconds / self.machine.threads.min(16) as f64).ceil();
        control.note(format!("building the {name} table: {}, about {seconds} s", Bytes(*bytes)));
        let meter = Meter::new(control, Some(name));
        let mut table = self.allocate()?;
        self.machine.in_parallel(|| build(&mut table, meter.part(0.0, 0.95)))?;
        let stored = lock.and_then(|_held| self.write(&table, control));
        meter.reach(1.0)?;
        Ok((table, stored))
    }

    fn allocate(&self) -> Result<Buffer> {
        Buffer::zeroed(usize::try_from(self.spec.bytes).unwrap_or(usize::MAX))
    }

    /// The inner error is what is wrong with the file, or None if there is no file.
    fn load(&self, control: &Control) -> Result<Result<Buffer, Option<Error>>> {
        control.check()?;
        let Some(path) = self.stored() else { return Ok(Err(None)) };
        let meter = Meter::new(control, Some(&self.spec.name));
        let loaded = Reader::open(&path, self.spec).and_then(|reader| {
            self.check_room(false)?;
            let mut table = self.allocate()?;
            self.machine.in_parallel(|| {
                let mut chunks = table.chunks_mut(CHUNK).collect::<Vec<_>>();
                let step = meter.steps(chunks.len());
                chunks.par_iter_mut().enumerate().try_for_each(|(number, chunk)| {
                    reader.read(number, chunk)?;
                    step()
                })
            })?;
            Ok(table)
        });
        meter.reach(1.0)?;
        match loaded {
            Err(fault) if fault.kind() == ErrorKind::BadTable => Ok(Err(Some(fault))),
            loaded => loaded.map(Ok),
        }
    }

    /// Checks every byte of the file, in little memory.
    pub fn verify(&self, control: &Control) -> Result<()> {
        let path = self.file("table")?;
        let reader = Reader::open(&path, self.spec)?;
        let mut chunk = vec![0; CHUNK];
        for (number, start) in (0..self.spec.bytes).step_by(CHUNK).enumerate() {
            control.check()?;
            let length = (self.spec.bytes - start).min(CHUNK as u64);
            reader.read(number, &mut chunk[..length as usize])?;
        }
        Ok(())
    }

    /// Deletes the file, and what a killed build left.
    pub fn remove(&self, control: &Control) -> Result<()> {
        let (table, partial) = (self.file("table")?, self.file("partial")?);
        if table.exists() || partial.exists() {
            let _held = self.lock(control)?;
            for path in [table, partial].iter().filter(|path| path.exists()) {
                fs::remove_file(path).map_err(|error| io_error("remove", path, &error))?;
            }
        }
        Ok(())
    }

    /// The lock is released when the file is closed, even by a kill.
    fn lock(&self, control: &Control) -> Result<File> {
        let path = self.file("lock")?;
        let folder = path.parent().unwrap_or(&path);
        let file = fs::create_dir_all(folder).and_then(|()| File::create(&path));
        let file = file.map_err(|error| io_error("write to", folder, &error))?;
        let mut told = false;
        loop {
            match file.try_lock() {
                Ok(()) => return Ok(file),
                Err(TryLockError::Error(error)) => return Err(io_error("lock", &path, &error)),
                Err(TryLockError::WouldBlock) => control.wait()?,
            }
            if !std::mem::replace(&mut told, true) {
                let name = &self.spec.name;
                control.note(format!("waiting for another process to build the {name} table"));
            }
        }
    }

    /// There is no sync: after a crash, the checksums catch a file that never reached the disk.
    fn write(&self, table: &[u8], control: &Control) -> Result<()> {
        let (partial, path) = (self.file("partial")?, self.file("table")?);
        let written = self.machine.in_parallel(|| {
            format::write(&partial, self.spec, table, control)?;
            fs::rename(&partial, &path).map_err(|error| io_error("write", &path, &error))
        });
        written.inspect_err(|_| drop(fs::remove_file(&partial)))
    }
}

pub fn io_error(action: &str, path: &Path, error: &io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot {action} {}: {error}", path.display()))
}
