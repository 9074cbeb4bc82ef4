//! [`AlgFinder`]: the goal, the moves and the pruning tables, set up once to serve every cube.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::AlgOptions;
use super::centres::CubeWithCentres;
use super::goal::{Goal, Pattern, Variant};
use super::labels::Labels;
use super::reduction::SymmetryReduction;
use super::search::Frame;
use super::solution_filter::SolutionFilter;
use super::stabilisers::Reachability;
use super::tables::AlgTables;
use super::turns::Turns;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::pruning::TableCache;
use crate::solve::Solver;

const MOST_EXTRA: usize = 100;

/// Lists the algorithms for a goal in some moves. Make one and share it between threads and cubes: it
/// holds the tables, which it builds or loads as the work grows.
///
/// ```
/// use superflip::{AlgFinder, AlgOptions, Control, Solver};
///
/// let mut options = AlgOptions::default();
/// (options.goal, options.moves) = ("oll".into(), "R U".into());
/// let (solver, mut list) = (Solver::new()?, Vec::new());
/// let sune = "R U2 R' U' R U' R'".parse()?;
/// AlgFinder::new(&solver, &options)?.find(&sune, &Control::new(), |alg| list.push(alg.moves))?;
/// assert_eq!(list, ["R U R' U R U2 R'"]);
/// # Ok::<(), superflip::Error>(())
/// ```
pub struct AlgFinder<'a> {
    pub(super) solver: &'a Solver,
    pub(super) options: AlgOptions,
    pub(super) turns: Arc<Turns>,
    pub(super) variants: Vec<Variant>,
    /// Whether the pruning tables are built for a looser goal than the true one.
    pub(super) is_loose: bool,
    /// A solution may leave the cube rotated, and short of a free turn of U. So it ends at an upright
    /// goal state times one of these.
    endings: Vec<CubeWithCentres>,
    /// One for each variant of the goal.
    pub(super) searches: Vec<VariantSearch>,
}

/// What is needed to search for one variant of the goal.
pub struct VariantSearch {
    pub frame: Arc<Frame>,
    pub tables: Arc<TableCache<AlgTables>>,
    /// One for each ending.
    reachability: Vec<OnceLock<Reachability>>,
}

impl<'a> AlgFinder<'a> {
    /// It fails if the goal, the sides or the moves cannot be read.
    pub fn new(solver: &'a Solver, options: &AlgOptions) -> Result<Self> {
        Self::sharing(solver, options, &[])
    }

    /// A finder like this one for each side on which the goal differs. They share the tables that they can.
    pub fn on_each_side(&self) -> Result<Vec<Self>> {
        let mut finders: Vec<Self> = Vec::new();
        for side in ["D", "U", "F", "B", "R", "L"] {
            let options = AlgOptions { sides: side.to_owned(), ..self.options.clone() };
            let finder = Self::sharing(self.solver, &options, &self.searches)?;
            let is_in = |other: &Self, own: &Variant| {
                other.variants.iter().any(|its| its.pattern == own.pattern)
            };
            if !finders.iter().any(|other| finder.variants.iter().all(|own| is_in(other, own))) {
                finders.push(finder);
            }
        }
        Ok(finders)
    }

    /// A new finder, which reuses any tables of the `others` that fit it.
    fn sharing(solver: &'a Solver, options: &AlgOptions, others: &[VariantSearch]) -> Result<Self> {
        if options.extra > MOST_EXTRA {
            let message = format!("at most {MOST_EXTRA} extra moves can be asked for");
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let turns = Arc::new(Turns::new(&options.moves)?);
        let Goal { pattern, variants } = Goal::new(&options.goal, &options.sides)?;
        let (labels, goals, is_loose) = Labels::with_states(pattern);
        let frees = if options.auf { 0..4 } else { 0..1 };
        let ends = |rotation: CubeWithCentres| {
            frees.clone().map(move |quarters| rotation * CubeWithCentres::up(quarters))
        };
        let endings = Vec::from_iter(turns.rotations().into_iter().flat_map(ends));
        let can_reduce = pattern == Pattern::solved() && turns.rotations().len() == 1;
        let mut searches: Vec<VariantSearch> = Vec::new();
        for &Variant { rotation, .. } in &variants {
            let seen = |effects: &[CubeWithCentres]| {
                Vec::from_iter(effects.iter().map(|effect| effect.seen_by(rotation)))
            };
            let (effects, ends) = (seen(&turns.effects), seen(&endings));
            let reduction = can_reduce.then(|| SymmetryReduction::new(&effects, &ends)).flatten();
            let frame = Arc::new(Frame::new(turns.clone(), effects, labels, reduction));
            let ended = goals.iter().flat_map(|&goal| ends.iter().map(move |&end| goal * end));
            let tables = AlgTables::new(frame.clone(), ended);
            // Moves that look the same from another side need no table of their own.
            let twin = others
                .iter()
                .chain(&searches)
                .find(|search| search.tables.family.identity == tables.identity);
            let tables = twin
                .map_or_else(|| Arc::new(TableCache::new(tables)), |search| search.tables.clone());
            searches.push(VariantSearch {
                frame,
                tables,
                reachability: endings.iter().map(|_| OnceLock::new()).collect(),
            });
        }
        Ok(Self { solver, options: options.clone(), turns, variants, is_loose, endings, searches })
    }

    pub(super) fn solution_filter(&self) -> SolutionFilter<'_> {
        let AlgOptions { auf: has_free_turns, past_goal, .. } = self.options;
        SolutionFilter { turns: &self.turns, variants: &self.variants, has_free_turns, past_goal }
    }

    /// Fails with `NoSolution` if no sequence of the moves takes `start` to any variant of the goal.
    pub(super) fn check_possible(&self, start: CubeWithCentres, control: &Control) -> Result<()> {
        for (Variant { pattern, .. }, search) in self.variants.iter().zip(&self.searches) {
            for (&ending, test) in self.endings.iter().zip(&search.reachability) {
                // The question is whether start·g·e⁻¹ meets the pattern, for some g in the group and
                // the ending e. That product is (start·e⁻¹)·(e·g·e⁻¹), so the test is made from
                // start·e⁻¹, in the conjugate group.
                let back = ending.inverse();
                let generators =
                    || Vec::from_iter(self.turns.effects.iter().map(|turn| turn.seen_by(back)));
                let test = test.get_or_init(|| Reachability::new(*pattern, &generators()));
                for &before in self.solution_filter().free_turns() {
                    if test.is_possible(start * CubeWithCentres::up(before) * back, control)? {
                        return Ok(());
                    }
                }
            }
        }
        let AlgOptions { moves, sides, .. } = &self.options;
        let side = if sides.is_empty() { String::new() } else { format!(" on side {sides}") };
        let message = format!("no sequence of the moves {} reaches the goal{side}", moves.trim());
        Err(Error::new(ErrorKind::NoSolution, message))
    }
}

impl fmt::Debug for AlgFinder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AlgFinder").field("options", &self.options).finish_non_exhaustive()
    }
}
