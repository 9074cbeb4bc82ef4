//! The file of a table. It appears whole or not at all, and is checked in full before it is used.

use std::collections::BTreeSet;
use std::path::PathBuf;

use rayon::prelude::*;

use super::format::{self, CHUNK, Reader};
use super::{Progress, TableSpec};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::clock::Instant;
use crate::platform::{Buffer, Bytes, LockedFile, files};
use crate::runtime::Runtime;

/// The place of one table in the table folder.
#[derive(Clone, Copy)]
pub struct TableFile<'a> {
    pub runtime: &'a Runtime,
    pub spec: &'a TableSpec,
}

impl TableFile<'_> {
    fn file(&self, extension: &str) -> Result<PathBuf> {
        let folder = self.runtime.folder.as_ref().ok_or_else(|| {
            Error::new(ErrorKind::Io, "there is no cache folder; set SUPERFLIP_TABLES")
        })?;
        Ok(folder.join(format!("{}.{extension}", self.spec.name)))
    }

    /// The table's file, if there is one, sound or not.
    pub fn stored(&self) -> Option<PathBuf> {
        self.file("table").ok().filter(|path| self.spec.has_file && files::exists(path))
    }

    /// The memory and the seconds on one core that it takes to get the table: by loading it if it is
    /// stored, and else by building it. If the caller's limit on builds forbids that, both are huge, so
    /// that nothing that weighs costs ever chooses this table.
    pub fn cost(&self) -> (u64, f64) {
        const BYTES_LOADED_A_SECOND: f64 = 2e9;
        let TableSpec { bytes, scratch, seconds, has_file, .. } = *self.spec;
        match self.stored() {
            Some(_) => (bytes, bytes as f64 / BYTES_LOADED_A_SECOND),
            None if has_file && bytes > self.runtime.largest_build => (u64::MAX / 4, f64::INFINITY),
            None => (bytes + scratch, seconds),
        }
    }

    pub fn check_room(&self, building: bool) -> Result<()> {
        let TableSpec { name, bytes, scratch, .. } = self.spec;
        if building && *bytes > self.runtime.largest_build {
            let most = Bytes(self.runtime.largest_build);
            let message = format!("the {name} table is not stored, and none over {most} is built");
            Err(Error::new(ErrorKind::Memory, message))
        } else if building {
            self.runtime.check_room(bytes + scratch, &format!("building the {name} table"))
        } else {
            self.runtime.check_room(*bytes, &format!("the {name} table"))
        }
    }

    /// The inner error is what is wrong with the file, or None if there is no file.
    pub(super) fn load(&self, control: &Control) -> Result<Result<Buffer, Option<Error>>> {
        control.check()?;
        let Some(path) = self.stored() else { return Ok(Err(None)) };
        let progress = Progress::new(control, Some(&self.spec.name));
        let loaded = Reader::open(&path, self.spec).and_then(|reader| {
            self.check_room(false)?;
            let mut table = self.spec.allocate()?;
            self.runtime.in_parallel(|| {
                let mut chunks = table.chunks_mut(CHUNK).collect::<Vec<_>>();
                let step = progress.steps(chunks.len());
                chunks.par_iter_mut().enumerate().try_for_each(|(number, chunk)| {
                    reader.read(number, chunk)?;
                    step()
                })
            })?;
            Ok(table)
        });
        progress.reach(1.0)?;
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
        let paths = [self.file("table")?, self.file("partial")?];
        if paths.iter().any(|path| files::exists(path)) {
            let _held = self.lock(control)?;
            paths.iter().try_for_each(|path| files::remove(path))?;
        }
        Ok(())
    }

    /// Waits until no other process is building this table.
    pub(super) fn lock(&self, control: &Control) -> Result<LockedFile> {
        let path = self.file("lock")?;
        files::create_folder(path.parent().unwrap_or(&path))?;
        control.lock_file(&path, &format!("another process to build the {} table", self.spec.name))
    }

    /// The caller must hold the [`lock`](Self::lock).
    pub(super) fn write(&self, table: &[u8], control: &Control) -> Result<()> {
        let path = self.file("table")?;
        self.runtime.in_parallel(|| format::write(&path, self.spec, table, control))
    }

    /// Marks this table as just used. Then it removes the least recently used of the others whose names start
    /// with `prefix`, until all together have at most `most` bytes.
    pub fn keep_recent(&self, prefix: &str, most: u64, control: &Control) {
        let Some(own) = self.stored() else { return };
        files::touch(&own);
        let mut others = Self::find_all(self.runtime, prefix);
        others.retain(|spec| spec.name != self.spec.name);
        others.sort_by_cached_key(|spec| files::age(&TableFile { spec, ..*self }.stored()?));
        let mut total = self.spec.bytes;
        for spec in &others {
            total += spec.bytes;
            // One that another process is building, or that cannot be removed, is left for next time.
            if total > most {
                let (file, at_once) =
                    (TableFile { spec, ..*self }, control.waiting_until(Some(Instant::now())));
                let _ = file.remove(&at_once).and_then(|()| files::remove(&file.file("lock")?));
            }
        }
    }

    /// The tables in the folder whose names start with `prefix`, including those of killed builds. Each
    /// is taken to be as large as its file implies.
    pub fn find_all(runtime: &Runtime, prefix: &str) -> Vec<TableSpec> {
        let Some(folder) = &runtime.folder else { return Vec::new() };
        let names = files::names_in(folder).filter_map(|name| {
            Some(name.strip_suffix(".table").or(name.strip_suffix(".partial"))?.to_owned())
        });
        let names =
            BTreeSet::from_iter(names.filter(|name| name.starts_with(prefix) && name.len() <= 32));
        let spec = |name: String| {
            let size = files::size(&folder.join(format!("{name}.table"))).unwrap_or(0);
            TableSpec {
                name,
                bytes: format::table_bytes(size),
                scratch: 0,
                seconds: 0.0,
                has_file: true,
            }
        };
        names.into_iter().map(spec).collect()
    }
}
