//! Managing the table files.

use std::path::{Path, PathBuf};

use super::{Solver, two_phase};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::table::Bytes;
use crate::table::store::{Slot, Spec};

/// A family of tables that serve one solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableKind {
    /// The large tables of the two-phase solver.
    TwoPhase,
}

impl TableKind {
    const ALL: [Self; 1] = [Self::TwoPhase];

    /// The members of the family, smallest first.
    fn specs(self) -> Vec<Spec> {
        match self {
            Self::TwoPhase => vec![two_phase::tables::spec()],
        }
    }
}

/// A table file in the solver's folder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StoredTable {
    /// The name of the table.
    pub name: String,
    /// Its family.
    pub kind: TableKind,
    /// Its file.
    pub path: PathBuf,
    /// The size of the file.
    pub bytes: u64,
    spec: Spec,
}

impl Solver {
    /// The folder of the table files, if this platform has one or one was given.
    pub fn table_folder(&self) -> Option<&Path> {
        self.machine.folder.as_deref()
    }

    /// The table files in the folder, sound or not.
    pub fn stored_tables(&self) -> Vec<StoredTable> {
        let of_kind = |kind: TableKind| {
            kind.specs().into_iter().filter_map(move |spec| self.stored(kind, spec))
        };
        TableKind::ALL.into_iter().flat_map(of_kind).collect()
    }

    fn stored(&self, kind: TableKind, spec: Spec) -> Option<StoredTable> {
        let path = self.slot(&spec).stored()?;
        let bytes = path.metadata().map_or(0, |metadata| metadata.len());
        Some(StoredTable { name: spec.name.clone(), kind, path, bytes, spec })
    }

    /// Stores the largest table of a family that has at most `size` bytes, unless a sound file of
    /// it is there already.
    pub fn build_table(
        &self,
        kind: TableKind,
        size: Option<u64>,
        control: &Control,
    ) -> Result<StoredTable> {
        let specs = kind.specs();
        let spec = specs.iter().rfind(|spec| size.is_none_or(|size| spec.bytes <= size));
        let spec = spec.ok_or_else(|| {
            let Spec { name, bytes, .. } = &specs[0];
            let message = format!("no table is that small: the {name} table has {}", Bytes(*bytes));
            Error::new(ErrorKind::Usage, message)
        })?;
        match kind {
            TableKind::TwoPhase => two_phase::tables::store(&self.machine, control)?,
        }
        let gone = || Error::new(ErrorKind::Io, "the table was removed as soon as it was built");
        self.stored(kind, spec.clone()).ok_or_else(gone)
    }

    /// Checks every byte of a file. A fault is an error of kind [`BadTable`](ErrorKind::BadTable).
    pub fn verify_table(&self, table: &StoredTable, control: &Control) -> Result<()> {
        self.slot(&table.spec).verify(control)
    }

    /// Deletes the files of a family, and whatever a killed build of one left behind.
    pub fn remove_tables(&self, kind: TableKind, control: &Control) -> Result<()> {
        kind.specs().iter().try_for_each(|spec| self.slot(spec).remove(control))
    }

    fn slot<'a>(&'a self, spec: &'a Spec) -> Slot<'a> {
        Slot { machine: &self.machine, spec }
    }
}
