//! Which size of two-phase table to use.
//!
//! One cube is solved soonest with tables that take milliseconds to build, and a million with one that
//! takes seconds. The large size is taken once the work done and foreseen is as long as its build, so no
//! job takes much over twice its best possible time. For the small ones, work done counts three times.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};

use super::tables::{Coordinates, SIZES, Size, Tables, TwoPhaseTable};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::pruning::{Declaration, Family, TableFile};
use crate::runtime::Runtime;

const LARGE: Size = SIZES[SIZES.len() - 1];
const SECONDS_TO_LOAD: f64 = 0.3;
/// With less memory than this, all of it is left to the table of the solver that is being helped.
const AMPLE_BYTES: u64 = 128 << 20;
/// Work is counted in nodes, not by the clock, so that a run can be repeated exactly.
pub const SECONDS_A_NODE: f64 = 25e-9;

/// What a caller knows of the work to come.
#[derive(Clone, Copy, Default)]
pub struct Demand {
    /// About how long it would take on one core with small tables.
    pub seconds: f64,
    /// Load the large table if it is stored, however little the work.
    pub eager: bool,
    /// Someone is waiting on a clock, so work already done is no reason for a long build.
    pub hurried: bool,
    /// Leave the memory to another solver's table.
    pub small_only: bool,
    /// Nothing but the large table will do.
    pub large_only: bool,
}

impl Demand {
    pub fn large() -> Self {
        Self { large_only: true, ..Self::default() }
    }
}

#[derive(Default)]
pub struct TwoPhaseTables {
    coordinates: OnceLock<Arc<Coordinates>>,
    /// The work of all searches so far.
    nodes: AtomicU64,
}

#[derive(Default)]
pub struct History {
    /// The smallest size that did not fit in memory.
    pub refused: Option<Size>,
    /// Whether the large table has a file. The folder is looked at only once.
    pub is_stored: Option<bool>,
}

impl TwoPhaseTables {
    /// Records work done.
    pub fn charge(&self, nodes: u64) {
        self.nodes.fetch_add(nodes, Relaxed);
    }

    /// The table that is stored.
    pub fn large(&self) -> impl Declaration {
        TwoPhaseTable { size: LARGE, coordinates: &self.coordinates }
    }
}

impl Family for TwoPhaseTables {
    type Size = Size;
    type Table = Tables;
    type Demand = Demand;
    type History = History;

    const KEEPS_OLD_TABLE: bool = true;

    fn choose(
        &self,
        history: &mut History,
        demand: Demand,
        held: Option<&Tables>,
        runtime: &Runtime,
    ) -> Result<Vec<Size>> {
        if demand.large_only {
            return Ok(vec![LARGE]);
        }
        let (held, History { refused, is_stored }) = (held.map(|tables| tables.size), history);
        let done = self.nodes.load(Relaxed) as f64 * SECONDS_A_NODE;
        let work = done + demand.seconds;
        let is_due = |size: &Size| {
            if !size.is_large() {
                // A job that has gone on so long is likely to go on longer, and these builds are short.
                let is_repaid = size.seconds <= work + 2.0 * done;
                let has_room = || !demand.small_only || runtime.room() > AMPLE_BYTES;
                return *size == SIZES[0] || is_repaid && has_room();
            }
            let has_file = || TableFile { runtime, spec: &self.large().spec() }.stored().is_some();
            let repays_load = demand.eager || work >= SECONDS_TO_LOAD;
            let repays_build = size.seconds <= if demand.hurried { demand.seconds } else { work };
            !demand.small_only
                && (repays_load && *is_stored.get_or_insert_with(has_file) || repays_build)
        };
        let larger = SIZES.into_iter().rev().take_while(|&size| Some(size) != held);
        let fitting =
            larger.filter(|size| refused.is_none_or(|refused| size.seconds < refused.seconds));
        let mut sizes = Vec::from_iter(fitting.filter(is_due));
        // If none of them fits, the search goes on with what it has.
        sizes.extend(held.filter(|_| !sizes.is_empty()));
        Ok(sizes)
    }

    fn make(
        &self,
        _: &mut History,
        size: Size,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Tables> {
        Tables::new(&TwoPhaseTable { size, coordinates: &self.coordinates }, runtime, control)
    }

    fn pass_over(&self, history: &mut History, size: Size, why: &Error, control: &Control) {
        history.refused = Some(size);
        if size.is_large() {
            control.note(format!("{why}; smaller tables are used instead"));
        }
    }
}
