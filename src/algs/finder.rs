//! [`AlgFinder`]: the goal, the moves and the pruning tables, set up once to serve every cube.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::centres::CubeWithCentres;
use super::goal::{Goal, Variant};
use super::solution_filter::SolutionFilter;
use super::turns::Turns;
use super::variant_search::{Pool, VariantSearch};
use super::{AlgGoal, AlgOptions};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::notation::Step;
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
    pub(crate) turns: Arc<Turns>,
    pub(crate) goal: Goal,
    /// One for each variant of the goal, made when a cube first needs it.
    searches: Vec<OnceLock<VariantSearch>>,
    pool: Pool,
}

impl<'a> AlgFinder<'a> {
    /// It fails if the goal, the sides or the moves cannot be read.
    pub fn new(solver: &'a Solver, options: &AlgOptions) -> Result<Self> {
        Self::sharing(solver, options.clone(), |goal| goal, &Pool::default())
    }

    /// A finder like this one for each side on which the goal differs. They share the tables that they can.
    pub fn on_each_side(&self) -> Result<Vec<Self>> {
        let mut finders: Vec<Self> = Vec::new();
        for side in ["D", "U", "F", "B", "R", "L"] {
            let options = AlgOptions { sides: side.to_owned(), ..self.options.clone() };
            let finder = Self::sharing(self.solver, options, |goal| goal, &self.pool)?;
            let is_in = |other: &Self, own: &Variant| {
                other.goal.variants.iter().any(|its| its.pattern == own.pattern)
            };
            if !finders.iter().any(|other| finder.goal.variants.iter().all(|own| is_in(other, own)))
            {
                finders.push(finder);
            }
        }
        Ok(finders)
    }

    /// A finder for a later goal, which keeps one variant of this goal.
    pub(crate) fn followed_by(
        &self,
        variant: usize,
        goal: AlgGoal,
        sides: &str,
        moves: String,
    ) -> Result<Self> {
        let options =
            AlgOptions { sides: sides.to_owned(), moves, ..AlgOptions::default() }.with_goal(goal);
        Self::sharing(
            self.solver,
            options,
            |goal| goal.keeping(&self.goal.variants[variant].pattern),
            &self.pool,
        )
    }

    fn sharing(
        solver: &'a Solver,
        options: AlgOptions,
        narrow: impl FnOnce(Goal) -> Goal,
        pool: &Pool,
    ) -> Result<Self> {
        if options.extra > MOST_EXTRA {
            return Err(Error::usage(format!("at most {MOST_EXTRA} extra moves can be asked for")));
        }
        let turns = Arc::new(Turns::new(&options.moves)?);
        // After a turn of the centres, it would be a guess which faces the letters mean on the inverse.
        if options.niss && (options.auf || turns.rotations().len() > 1) {
            return Err(Error::usage("NISS takes only face turns, and no free turns of U"));
        }
        let goal = narrow(Goal::new(&options.goal, &options.sides)?);
        let searches = goal.variants.iter().map(|_| OnceLock::new()).collect();
        Ok(Self { solver, options, turns, goal, searches, pool: pool.clone() })
    }

    /// Its moves, as a list that it could be given. With a `variant`, only those that keep what that adds.
    pub(crate) fn moves(&self, keeping: Option<usize>) -> String {
        let keeps = |effect| {
            keeping.is_none_or(|variant| self.goal.variants[variant].own.is_kept_by(effect))
        };
        let kept =
            self.turns.steps.iter().zip(&self.turns.effects).filter(|(_, effect)| keeps(**effect));
        Vec::from_iter(kept.map(|(step, _)| step.to_string())).join(" ")
    }

    pub(crate) fn steps(&self, path: &[u8]) -> Vec<Step> {
        path.iter().map(|&turn| self.turns.steps[usize::from(turn)]).collect()
    }

    pub(super) fn search(&self, variant: usize) -> &VariantSearch {
        let make = || {
            VariantSearch::new(
                &self.goal.variants[variant],
                &self.turns,
                self.options.auf,
                &self.pool,
            )
        };
        self.searches[variant].get_or_init(make)
    }

    pub(super) fn solution_filter<'s>(&'s self, active: &'s [usize]) -> SolutionFilter<'s> {
        let AlgOptions { auf: has_free_turns, past_goal, distinct, .. } = self.options;
        SolutionFilter {
            simd: self.solver.runtime.simd,
            turns: &self.turns,
            variants: &self.goal.variants,
            active,
            has_free_turns,
            past_goal,
            distinct,
        }
    }

    /// Fails with `NoSolution` if no sequence of the moves takes `start` to any of these variants of the goal.
    pub(super) fn check_possible(
        &self,
        start: CubeWithCentres,
        active: &[usize],
        control: &Control,
    ) -> Result<()> {
        for &variant in active {
            for &before in self.solution_filter(active).free_turns() {
                if self.search(variant).is_possible(start * CubeWithCentres::up(before), control)? {
                    return Ok(());
                }
            }
        }
        Err(self.no_solution(&format!("the moves {}", self.options.moves.trim())))
    }

    pub(super) fn no_solution(&self, moves: &str) -> Error {
        let sides = &self.options.sides;
        let side = if ["", "all"].contains(&&**sides) {
            String::new()
        } else {
            format!(" on side {sides}")
        };
        Error::new(ErrorKind::NoSolution, format!("no sequence of {moves} reaches the goal{side}"))
    }
}

impl fmt::Debug for AlgFinder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AlgFinder").field("options", &self.options).finish_non_exhaustive()
    }
}
