//! Which size of table the optimal solver uses.
//!
//! Before each iteration it takes the size that would have been cheapest for all its work so far and a
//! little more, counting the build. So an easy cube never waits for a big table, and a hard one, or a
//! long batch, is not left with a small one.

use std::collections::HashMap;
use std::time::Duration;

use super::Size;
use super::move_factors::MoveFactorCache;
use super::suffix_table::SuffixTables;
use super::table::Table;
use crate::control::Control;
use crate::cube::Metric;
use crate::error::Result;
use crate::platform::Reserved;
use crate::pruning::{Family, TableFile};
use crate::runtime::Runtime;

const SECONDS_A_LOOKUP: f64 = 12e-9;
/// Work so far foretells more: the next depth costs more, and a batch has more cubes.
const FORESIGHT: f64 = 2.0;
/// At the depth that most cubes need, they have a dozen solutions, and the first comes after about this share of the
/// search.
const SHARE_TO_FIRST: f64 = 0.125;

/// The least that searches take beside the table: the links of single moves, and the smallest batches.
pub const WORKING_BYTES: u64 = 12 << 20;

/// A pruning table, and the lists that searches make for it when they first need them.
pub struct SearchTables {
    pub pruning: Table,
    pub move_factors: MoveFactorCache,
    pub suffixes: SuffixTables,
    /// The memory that is left for each thread that searches.
    pub room: u64,
    _working: Reserved,
}

impl SearchTables {
    pub fn new(size: Size, runtime: &Runtime, control: &Control) -> Result<Self> {
        let spec = size.spec();
        runtime.check_room(spec.bytes + WORKING_BYTES, &format!("the {} table", spec.name))?;
        let (pruning, (move_factors, suffixes)) =
            (Table::new(size, runtime, control)?, Default::default());
        let _working = Reserved::new(WORKING_BYTES);
        Ok(Self {
            pruning,
            move_factors,
            suffixes,
            room: runtime.room() / runtime.threads as u64,
            _working,
        })
    }
}

/// What a search is about to do.
#[derive(Clone, Copy)]
pub struct Demand {
    pub metric: Metric,
    pub depth: usize,
    /// Whether the search goes on after its first solution.
    pub all: bool,
    /// Take the largest table of at most this many bytes, whatever the work.
    pub pinned: Option<u64>,
    /// The longest that it can wait for a table.
    pub patience: Option<Duration>,
}

#[derive(Default)]
pub struct OptimalTables;

#[derive(Default)]
pub struct History {
    /// How many times each depth has been searched. A search that is likely to end early counts as a part of one.
    searches: HashMap<Metric, [f64; 32]>,
    /// The work at which the choice is next worth making again.
    review_at: f64,
}

impl Family for OptimalTables {
    type Size = Size;
    type Table = SearchTables;
    type Demand = Demand;
    type History = History;

    fn choose(
        &self,
        history: &mut History,
        demand: Demand,
        held: Option<&SearchTables>,
        runtime: &Runtime,
    ) -> Result<Vec<Size>> {
        let searches = history.searches.entry(demand.metric).or_default();
        let ends_early = !demand.all && demand.depth == demand.metric.usual_distance();
        searches[demand.depth] += if ends_early { SHARE_TO_FIRST } else { 1.0 };
        let work = |size: Size| {
            let depths = (0..32).filter(|&depth| searches[depth] > 0.0);
            let lookups = depths.map(|depth| searches[depth] * size.lookups(depth));
            FORESIGHT * SECONDS_A_LOOKUP * lookups.sum::<f64>()
        };
        let held = held.map(|tables| &tables.pruning);
        let size = match (demand.pinned, held.map(|table| table.size)) {
            (Some(bytes), _) => Size::within(demand.metric, bytes)?,
            (None, Some(size))
                if size.metric == demand.metric && work(size) < history.review_at =>
            {
                size
            }
            (None, _) => {
                let size = cheapest(demand, held, work, runtime);
                history.review_at = 1.2 * work(size).max(0.01);
                size
            }
        };
        Ok(vec![size])
    }

    fn make(
        &self,
        _: &mut History,
        size: Size,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<SearchTables> {
        SearchTables::new(size, runtime, control)
    }

    fn needs_old_memory(&self, size: Size, runtime: &Runtime) -> bool {
        let file = TableFile { runtime, spec: &size.spec() };
        file.check_room(file.stored().is_none())
            .and(runtime.check_room(file.spec.bytes + WORKING_BYTES, ""))
            .is_err()
    }
}

/// The size for which getting the table and doing the `work` take least. If none fits, the smallest,
/// so that its refusal says what is needed.
fn cheapest(
    demand: Demand,
    held: Option<&Table>,
    work: impl Fn(Size) -> f64,
    runtime: &Runtime,
) -> Size {
    let room = runtime
        .room()
        .saturating_add(held.map_or(0, |table| table.bytes.len() as u64 + WORKING_BYTES));
    let total = |size: Size| {
        if held.is_some_and(|table| table.size == size) {
            return Some(work(size));
        }
        let (bytes, wait) = TableFile { runtime, spec: &size.spec() }.cost();
        let is_in_time =
            demand.patience.is_none_or(|time| wait / runtime.threads as f64 <= time.as_secs_f64());
        (bytes.max(size.spec().bytes + WORKING_BYTES) <= room && is_in_time)
            .then(|| wait + work(size))
    };
    let mut family = Size::family(demand.metric);
    let costs = family.clone().filter_map(|size| Some((size, total(size)?)));
    costs
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(size, _)| size)
        .or(family.next())
        .expect("a family")
}
