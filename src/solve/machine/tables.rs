//! The tables of one cost and set of faces, in three sizes, and which to use.
//!
//! Each size is a radius for either phase, which follows from how fast the steps branch. All are built in memory,
//! about as fast as they could be read. A size is taken once the work done and foreseen is as long as its build.
//! Paths come in one fixed order, so all sizes give the same answers, and larger ones give them sooner.

use std::sync::OnceLock;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::phase_one_table::{self, PhaseOneTable};
use super::phase_two::{self, PhaseTwoTable};
use super::steps::{KINDS, StepTables};
use crate::control::Control;
use crate::cube::{Cost, Face};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::parallel::join;
use crate::platform::{Bytes, Reserved};
use crate::pruning::{Family, Progress, TableCache};
use crate::runtime::Runtime;
use crate::simd::with_simd;
use crate::solve::two_phase::{Demand, SECONDS_A_NODE};

/// By size, the most classes of cosets within the radius of phase one. The large size has one step more than that.
const MOST_CLASSES: [f64; 3] = [3.3e6, 2e7, 3.5e7];
/// By size, the most sequences within the radius of phase two.
const MOST_SEQUENCES: [f64; 3] = [1.2e6, 1.2e7, 7e7];
/// By size, about how long the build takes on one core.
const SECONDS: [f64; 3] = [0.05, 0.7, 6.0];
const LARGE: usize = 2;
/// Pre-moves pay if the path after them is so long that it reaches this many cosets.
const AMPLE_COSETS: f64 = 3e7;

pub struct Tables {
    size: usize,
    pub one: PhaseOneTable,
    pub two: PhaseTwoTable,
    pub bytes: u64,
}

/// The limits of the quick search, which are the same with every size of table.
#[derive(Clone, Copy)]
pub struct QuickLimits {
    /// The least cost of the path that follows any pre-moves.
    pub shortest_path: usize,
    pub phase_two: usize,
}

/// A cache for each cost and set of faces.
pub struct MachineTables([TableCache<CostTables>; KINDS]);

impl Default for MachineTables {
    fn default() -> Self {
        Self(std::array::from_fn(|kind| TableCache::new(CostTables::new(kind))))
    }
}

impl MachineTables {
    pub fn of(&self, cost: Cost, without: Option<Face>) -> &TableCache<CostTables> {
        &self.0[StepTables::kind(cost, without)]
    }
}

pub struct CostTables {
    kind: usize,
    quick_limits: OnceLock<QuickLimits>,
    /// The work of all searches so far.
    nodes: AtomicU64,
}

impl CostTables {
    pub fn new(kind: usize) -> Self {
        Self { kind, quick_limits: OnceLock::new(), nodes: AtomicU64::new(0) }
    }

    pub fn step_tables(&self) -> &'static StepTables {
        StepTables::of(self.kind)
    }

    /// Records work done.
    pub fn charge(&self, nodes: u64) {
        self.nodes.fetch_add(nodes, Relaxed);
    }

    pub fn quick_limits(&self) -> QuickLimits {
        *self.quick_limits.get_or_init(|| QuickLimits {
            shortest_path: self
                .step_tables()
                .cosets_within()
                .take_while(|&it| it < AMPLE_COSETS)
                .count(),
            phase_two: self.radii(LARGE)[1],
        })
    }

    pub fn radii(&self, size: usize) -> [usize; 2] {
        let step_tables = self.step_tables();
        let most = MOST_CLASSES[size] * step_tables.symmetries as f64;
        let one = step_tables.cosets_within().take_while(|&cosets| cosets <= most).count() - 1;
        let two = step_tables
            .sequences_of_h(phase_two::WIDEST)
            .partition_point(|&it| it <= MOST_SEQUENCES[size])
            - 1;
        [one + usize::from(size == LARGE), two]
    }

    pub fn build(
        &self,
        size: usize,
        [one, two]: [usize; 2],
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Tables> {
        let step_tables = self.step_tables();
        let ([first, first_scratch], [second, second_scratch]) =
            (phase_one_table::memory(step_tables, one), phase_two::memory(step_tables, two));
        let (bytes, scratch) = (first + second, first_scratch + second_scratch);
        if size > 0 && bytes > runtime.largest_build {
            let message =
                format!("a table of {} for this cost is more than may be built here", Bytes(bytes));
            return Err(Error::new(ErrorKind::Memory, message));
        }
        runtime.check_room(bytes + scratch, "the solver for this cost")?;
        let _scratch = Reserved::new(scratch);
        if size == LARGE {
            control.note(format!(
                "building the table for this cost: {}, in a few seconds",
                Bytes(bytes)
            ));
        }
        let progress = Progress::new(control, (size == LARGE).then_some("cost"));
        let (one, two) = runtime.in_parallel(|| {
            Ok(with_simd!(runtime.simd, simd => join(
                || PhaseOneTable::new(simd, step_tables, one, progress),
                || PhaseTwoTable::new(simd, step_tables, two, progress),
            )))
        })?;
        Ok(Tables { size, one: one?, two: two?, bytes })
    }
}

impl Family for CostTables {
    type Size = usize;
    type Table = Tables;
    type Demand = Demand;
    /// The smallest size that did not fit in memory.
    type History = Option<usize>;

    const KEEPS_OLD_TABLE: bool = true;

    fn choose(
        &self,
        refused: &mut Option<usize>,
        demand: Demand,
        held: Option<&Tables>,
        _: &Runtime,
    ) -> Result<Vec<usize>> {
        let done = self.nodes.load(Relaxed) as f64 * SECONDS_A_NODE;
        let is_due = |&size: &usize| match size {
            0 => true,
            // Someone who is waiting on a clock must not meet a long build.
            LARGE if demand.hurried => 2.0 * SECONDS[size] <= demand.seconds,
            _ => SECONDS[size] <= done + demand.seconds,
        };
        let held = held.map(|tables| tables.size);
        let larger = held.map_or(0, |size| size + 1)..refused.unwrap_or(SECONDS.len());
        let mut sizes = Vec::from_iter(larger.rev().filter(is_due));
        // If none of them fits, the search goes on with what it has.
        sizes.extend(held.filter(|_| !sizes.is_empty()));
        Ok(sizes)
    }

    fn make(
        &self,
        _: &mut Option<usize>,
        size: usize,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Tables> {
        self.build(size, self.radii(size), runtime, control)
    }

    fn pass_over(&self, refused: &mut Option<usize>, size: usize, why: &Error, control: &Control) {
        *refused = Some(size);
        if size == LARGE {
            control.note(format!("{why}; smaller tables are used instead"));
        }
    }
}
