//! The list of every table that can be stored, and the methods that manage their files.

use std::path::{Path, PathBuf};

use crate::algs;
use crate::control::Control;
use crate::cube::Metric;
use crate::error::{Error, ErrorKind, Result};
use crate::names::Named;
use crate::platform::files;
use crate::pruning::{Declaration, TableFile, TableSpec};
use crate::solve::korf::databases::PatternDatabases;
use crate::solve::squares::SquaresTable;
use crate::solve::two_phase::long_endings::LongEndingsTable;
use crate::solve::{Solver, optimal};

/// A family of tables that serve one solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableKind {
    /// The large tables of the two-phase solver. [`Coset`](Self::Coset) is built with them.
    TwoPhase,
    /// The tables of the optimal solver in one metric, from 14 MiB up.
    Optimal(Metric),
    /// Korf's three pattern databases.
    Korf,
    /// The endings that the coset solver reads beside [`TwoPhase`](Self::TwoPhase). They speed up
    /// the two-phase solver too.
    Coset,
    /// A shortest solution for each position of the square subgroup.
    Squares,
    /// The tables that an [`AlgFinder`](crate::AlgFinder) keeps, one for each goal, moves and radius.
    Algs,
}

/// Without a size, an optimal table is built no larger than this, which suits most uses.
const USUAL_BYTES: u64 = 2 << 30;

impl TableKind {
    fn all() -> impl Iterator<Item = Self> {
        let optimal = Metric::all().map(Self::Optimal);
        [Self::TwoPhase].into_iter().chain(optimal).chain([
            Self::Korf,
            Self::Coset,
            Self::Squares,
            Self::Algs,
        ])
    }

    /// The members of the family that can be built on request, smallest first.
    fn tables(self, solver: &Solver) -> Vec<Box<dyn Declaration + '_>> {
        match self {
            Self::TwoPhase => vec![Box::new(solver.caches.two_phase.family.large())],
            Self::Optimal(metric) => {
                optimal::Size::family(metric).map(|size| Box::new(size) as _).collect()
            }
            Self::Korf => vec![Box::new(PatternDatabases)],
            Self::Coset => vec![Box::new(LongEndingsTable)],
            Self::Squares => vec![Box::new(SquaresTable::new(solver))],
            Self::Algs => Vec::new(),
        }
    }

    /// The members of the family that may have a file.
    fn specs(self, solver: &Solver) -> Vec<TableSpec> {
        match self {
            Self::Algs => TableFile::find_all(&solver.runtime, algs::TABLE_PREFIX),
            _ => self.tables(solver).iter().map(|table| table.spec()).collect(),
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
    spec: TableSpec,
}

impl Solver {
    /// The folder of the table files, if this platform has one or one was given.
    pub fn table_folder(&self) -> Option<&Path> {
        self.runtime.folder.as_deref()
    }

    /// The table files in the folder, sound or not.
    pub fn stored_tables(&self) -> Vec<StoredTable> {
        let of_kind = |kind: TableKind| {
            kind.specs(self).into_iter().filter_map(move |spec| self.stored(kind, spec))
        };
        TableKind::all().flat_map(of_kind).collect()
    }

    fn stored(&self, kind: TableKind, spec: TableSpec) -> Option<StoredTable> {
        let path = self.file(&spec).stored()?;
        let bytes = files::size(&path).unwrap_or(0);
        Some(StoredTable { name: spec.name.clone(), kind, path, bytes, spec })
    }

    /// Stores the largest table of a family that has at most `size` bytes, unless a sound file of
    /// it is there already. Without a size, it is the largest up to 2 GiB that the memory allows.
    /// [`TableKind::TwoPhase`] also stores [`TableKind::Coset`], if `size` allows both.
    pub fn build_table(
        &self,
        kind: TableKind,
        size: Option<u64>,
        control: &Control,
    ) -> Result<StoredTable> {
        if kind == TableKind::Algs {
            let message = "algs tables are built by the searches that need them";
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let specs = kind.specs(self);
        let wanted = &specs[..=TableSpec::largest_within(&specs, size.unwrap_or(USUAL_BYTES))?];
        let has_room = |spec| self.file(spec).check_room(self.file(spec).stored().is_none());
        let largest = &wanted[wanted.len() - 1];
        let spec = match (has_room(largest), wanted.iter().rfind(|spec| has_room(spec).is_ok())) {
            (Ok(()), _) => largest,
            (Err(_), Some(fitting)) if size.is_none() => fitting,
            (Err(refusal), Some(fitting)) => {
                let message = format!(
                    "{refusal}; a size of {} MiB would fit",
                    fitting.bytes.div_ceil(1 << 20)
                );
                return Err(Error::new(ErrorKind::Memory, message));
            }
            (Err(refusal), None) => return Err(has_room(&wanted[0]).err().unwrap_or(refusal)),
        };
        let table = kind.tables(self).into_iter().find(|table| table.spec().name == spec.name);
        table.expect("a member of the family").store(&self.runtime, control)?;
        let both = spec.bytes + LongEndingsTable.spec().bytes;
        if kind == TableKind::TwoPhase && size.is_none_or(|size| size >= both) {
            LongEndingsTable.store(&self.runtime, control)?;
        }
        let gone = || Error::new(ErrorKind::Io, "the table was removed as soon as it was built");
        self.stored(kind, spec.clone()).ok_or_else(gone)
    }

    /// Checks every byte of a file. A fault is an error of kind [`BadTable`](ErrorKind::BadTable).
    pub fn verify_table(&self, table: &StoredTable, control: &Control) -> Result<()> {
        self.file(&table.spec).verify(control)
    }

    /// Deletes a table file.
    pub fn remove_table(&self, table: &StoredTable, control: &Control) -> Result<()> {
        self.file(&table.spec).remove(control)
    }

    /// Deletes the files of a family, and whatever a killed build of one left behind.
    pub fn remove_tables(&self, kind: TableKind, control: &Control) -> Result<()> {
        kind.specs(self).iter().try_for_each(|spec| self.file(spec).remove(control))
    }

    fn file<'a>(&'a self, spec: &'a TableSpec) -> TableFile<'a> {
        TableFile { runtime: &self.runtime, spec }
    }
}
