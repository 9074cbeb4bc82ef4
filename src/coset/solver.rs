//! The coset solver that callers hold: its tables and its memory.

use std::fmt;
use std::sync::Arc;

use super::context::{Context, SearchTables};
use super::goals::Job;
use super::layout::Layout;
use super::page::Page;
use super::schedule::Schedule;
use super::{CosetGoal, CosetOptions, CosetReport, Level, last_passes, pass, reference};
use crate::control::Control;
use crate::cube::Cube;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::Buffer;
use crate::platform::clock::Instant;
use crate::pruning::{Declaration, TableFile};
use crate::solve::Solver;
use crate::solve::two_phase::long_endings::LongEndingsTable;
use crate::solve::two_phase::{Demand, Size, Tables};

/// No coset has more positions within this depth than lists can hold.
const ALWAYS_SPARSE: usize = 9;
/// The most that the lists take, beside a bitmap.
const LIST_BYTES: u64 = 400 << 20;

/// Solves whole cosets of H = ⟨U, D, R2, L2, F2, B2⟩, each of 19,508,428,800 positions. It keeps its
/// tables and its memory from one coset to the next.
///
/// ```
/// use superflip::{Control, CosetGoal, CosetOptions, CosetSolver, Cube, Solver};
///
/// let mut options = CosetOptions::default();
/// (options.goal, options.depth, options.search_depth) = (CosetGoal::Counts, Some(3), Some(0));
/// let solver = Solver::new()?;
/// let report = CosetSolver::new(&solver).solve(&Cube::SOLVED, &options, &Control::new())?;
/// assert_eq!(report.levels[3].count, 456);
/// # Ok::<(), superflip::Error>(())
/// ```
pub struct CosetSolver<'a> {
    solver: &'a Solver,
    layout: Layout,
    schedule: Schedule,
    tables: Option<(Arc<Tables>, Arc<Buffer>)>,
    memory: Option<Buffer<Page>>,
}

impl<'a> CosetSolver<'a> {
    /// A coset solver that uses the resources of `solver`, and gives it the leftovers.
    pub fn new(solver: &'a Solver) -> Self {
        let layout = Layout::new();
        Self { solver, schedule: Schedule::new(&layout), layout, tables: None, memory: None }
    }

    /// Solves the coset H·`coset`. The counts are also sent as
    /// [`Event::Counted`](crate::Event::Counted): exact ones as soon as they are known, and the rest
    /// once no further run can change them.
    ///
    /// If the bound that was asked for is false, the report has no bound and names a position
    /// [`beyond`](CosetReport::beyond) it.
    pub fn solve(
        &mut self,
        coset: &Cube,
        options: &CosetOptions,
        control: &Control,
    ) -> Result<CosetReport> {
        if options.reference {
            return by_reference(self.solver, coset, options, control);
        }
        let (solver, (context, memory)) = (self.solver, self.prepare(coset, options, control)?);
        let (start, mut job) = (Instant::now(), Job { solver, context, memory, reported: 0 });
        let report = match options.goal {
            CosetGoal::Counts => job.count(),
            CosetGoal::Bound(bound) => job.prove(bound, None),
            _ => job.distance(),
        };
        report.map(|report| CosetReport {
            time: start.elapsed(),
            strategy: options.strategy,
            ..report
        })
    }

    pub(crate) fn threads(&self) -> usize {
        self.solver.threads()
    }

    /// Gets the tables and the memory, or refuses before any of them is made.
    pub(super) fn prepare<'s>(
        &'s mut self,
        coset: &'s Cube,
        options: &'s CosetOptions,
        control: &'s Control,
    ) -> Result<(Context<'s>, &'s mut [Page])> {
        let (runtime, is_count) = (&self.solver.runtime, options.goal == CosetGoal::Counts);
        let is_shallow =
            is_count && options.skips && options.depth.is_some_and(|depth| depth <= ALWAYS_SPARSE);
        let wants_memory = self.memory.is_none() && !is_shallow;
        let wants_tables = self.tables.is_none() && !(is_count && options.search_depth == Some(0));
        let (pages, mut bytes) = (self.schedule.pages(runtime.threads), 0);
        if wants_memory {
            bytes += ((pages + runtime.threads * last_passes::SCRATCHES * pass::SCRATCH_PAGES)
                * size_of::<Page>()) as u64
                + LIST_BYTES;
        }
        let two_phase = &self.solver.caches.two_phase;
        if wants_tables {
            let has_large = two_phase.size(control)?.is_some_and(Size::is_large);
            let has_endings = has_large
                && two_phase.get(Demand::large(), runtime, control)?.long_endings.is_some();
            let specs = [LongEndingsTable.spec(), two_phase.family.large().spec()];
            let specs = specs[usize::from(has_endings)..2 - usize::from(has_large)].iter();
            // The bitmap is allocated after the tables are built, so it can reuse the room of their
            // scratch memory.
            bytes +=
                specs
                    .map(|spec| {
                        if wants_memory { spec.bytes } else { TableFile { runtime, spec }.cost().0 }
                    })
                    .sum::<u64>();
        }
        runtime.check_room(bytes, "the coset solver")?;
        if wants_tables {
            let large = two_phase.get(Demand::large(), runtime, control)?;
            let obtain = || LongEndingsTable.obtain(runtime, control).map(Arc::new);
            let endings = large.long_endings.clone().map_or_else(obtain, Ok)?;
            self.tables = Some((large, endings));
        }
        if wants_memory {
            self.memory = Some(Buffer::zeroed(pages)?);
        }
        let Self { layout, schedule, tables, memory, .. } = self;
        let tables = tables.as_ref().map(|(large, endings)| SearchTables::new(large, endings));
        let (simd, threads) = (runtime.simd, runtime.threads);
        let context = Context { coset, options, layout, schedule, tables, simd, threads, control };
        Ok((context, memory.as_deref_mut().unwrap_or_default()))
    }
}

impl fmt::Debug for CosetSolver<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CosetSolver").finish_non_exhaustive()
    }
}

fn by_reference(
    Solver { runtime, .. }: &Solver,
    coset: &Cube,
    options: &CosetOptions,
    control: &Control,
) -> Result<CosetReport> {
    let (CosetGoal::Counts, Some(last)) = (options.goal, options.depth) else {
        return Err(Error::new(
            ErrorKind::Usage,
            "the reference solver only counts, to a given depth",
        ));
    };
    runtime.check_room(reference::LISTING_BYTES, "the reference solver")?;
    let room = runtime.room().saturating_sub(reference::LIST_BYTES);
    let (start, mut solver, mut levels) =
        (Instant::now(), reference::Reference::new(coset, room), Vec::new());
    for depth in 0..=last {
        let exact = options.search_depth.is_none_or(|most| depth <= most);
        let count = solver.deepen(depth, exact, control)? as u64;
        levels.push(Level { depth, count, exact });
        levels[depth].report(control);
    }
    Ok(CosetReport { time: start.elapsed(), ..CosetReport::of(levels) })
}
