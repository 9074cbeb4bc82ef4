//! What the parts of the coset solver share while one coset is solved.

use super::CosetOptions;
use super::layout::{BitIndex, Layout};
use super::schedule::Schedule;
use crate::control::Control;
use crate::coord::h_cosets::HCosets;
use crate::cube::Cube;
use crate::error::Result;
use crate::search::queue::{self, Threads};
use crate::simd::Path;
use crate::solve::two_phase::long_endings::LongEndings;
use crate::solve::two_phase::{PhaseOneTable, Tables};

/// The tables that the search for paths into H reads.
#[derive(Clone, Copy)]
pub struct SearchTables<'a> {
    pub cosets: &'a HCosets,
    pub phase_one: PhaseOneTable<'a>,
    pub endings: LongEndings<'a>,
}

impl<'a> SearchTables<'a> {
    pub fn new(large: &'a Tables, endings: &'a [u8]) -> Self {
        let phase_one = large.phases().exact.expect("the large tables");
        let cosets = &large.coordinates.cosets;
        Self { cosets, phase_one, endings: LongEndings { bytes: endings, cosets } }
    }
}

/// All that stays the same while a coset is solved.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub coset: &'a Cube,
    pub options: &'a CosetOptions,
    pub layout: &'a Layout,
    pub schedule: &'a Schedule,
    /// None if the run makes only prepasses, and never searches.
    pub tables: Option<SearchTables<'a>>,
    pub simd: Path,
    pub threads: usize,
    pub control: &'a Control,
}

impl Context<'_> {
    /// Starts the jobs in order, each thread with a scratch of its own, and returns their results.
    pub fn each<Job, Scratch: Default, T: Send>(
        &self,
        jobs: impl IntoIterator<Item = Job, IntoIter: Send>,
        work: impl Fn(&mut Scratch, Job) -> T + Sync,
    ) -> Result<Vec<T>> {
        let work = |scratch: &mut Scratch, job| self.control.check().map(|()| work(scratch, job));
        queue::try_map(Threads::up_to(self.threads), jobs, || Ok(Scratch::default()), work)
    }

    /// The position that a bit stands for.
    pub fn position(&self, index: BitIndex) -> Cube {
        self.layout.cube(index).inverse() * *self.coset
    }
}
