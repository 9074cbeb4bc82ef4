//! [`StepFinder`]: a chain and its pruning tables, set up once to serve every cube.

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use super::chain::{self, Rule};
use super::progress::{Origin, Parts, Progress};
use super::search::Search;
use super::stage::Stage;
use super::{StepMethod, StepOptions, StepSolution};
use crate::algs::{AlgGoal, CubeWithCentres, read_sides};
use crate::control::Control;
use crate::cube::{Cube, Face, Metric, Move, Symmetry};
use crate::error::{Error, ErrorKind, Result};
use crate::last_layer::LastLayer;
use crate::notation::{self, Layers, Step, invert, perform, perform_and_hold};
use crate::platform::clock::{self, Instant};
use crate::search::Limits;
use crate::solve::Solver;

/// The work that is done when no time is given, as [`Search::effort`] counts it.
const EFFORT: f64 = 1e8;
/// A first answer gets at least so long, whatever the time.
const PATIENCE: Duration = Duration::from_secs(5);
/// Each beam is so many times as wide as the last.
const GROWTH: usize = 4;
const LONGEST_START: usize = 200;

/// Solves cubes in steps. Make one and share it between threads and cubes: it holds the tables, which it builds as
/// the work grows.
///
/// ```
/// use superflip::{Control, Cube, Solver, StepFinder, StepMethod, StepOptions};
///
/// let mut options = StepOptions::default();
/// options.method = Some(StepMethod::Cfop);
/// let (solver, cube): (_, Cube) = (Solver::new()?, "R U R' U' F2 D L".parse()?);
/// let found = StepFinder::new(&solver, &options)?.find(&cube, &Control::new())?;
/// assert_eq!(found.steps[0].name, "cross");
/// assert!((cube * found.solution.parse()?).is_solved());
/// # Ok::<(), superflip::Error>(())
/// ```
pub struct StepFinder<'a> {
    solver: &'a Solver,
    pub(super) options: StepOptions,
    pub(super) rules: Vec<Rule>,
    pub(super) last_layer: LastLayer,
    start: Parts,
    /// The rotations, if any, with which the first step may be tried.
    holds: Vec<Option<Step>>,
    first: Stage<'a>,
}

impl<'a> StepFinder<'a> {
    /// It fails if the chain, the start or the sides cannot be read.
    pub fn new(solver: &'a Solver, options: &StepOptions) -> Result<Self> {
        Self::with_table(solver, options, LastLayer::new(Metric::HalfTurn))
    }

    pub(crate) fn with_table(
        solver: &'a Solver,
        options: &StepOptions,
        last_layer: LastLayer,
    ) -> Result<Self> {
        let (rules, start) = (chain::rules(options)?, read_start(options)?);
        // The user's sides are named as the cube is held before the start. A start may have built on any side.
        let (sides, back) = match &*options.sides {
            "" if options.method.is_some() && start[0].is_empty() => ("D", Symmetry::IDENTITY),
            "" => ("all", Symmetry::IDENTITY),
            sides => {
                (sides, perform_and_hold(Cube::SOLVED, split(&start[0], options).0).1.inverse())
            }
        };
        let sides = read_sides(sides, Face::D)?.into_iter().map(|side| back.face(side));
        let (holds, sides) = match options.method {
            Some(_) => (sides.map(rotation_to_bottom).collect(), String::new()),
            None => (vec![None], sides.map(Face::letter).collect()),
        };
        let first = Stage::first(solver, &rules, sides)?;
        Ok(Self { solver, options: options.clone(), rules, last_layer, start, holds, first })
    }

    /// The shortest whole that it finds, which is not proved shortest. If `control` is cancelled, it returns the best
    /// so far, if there is one. If the steps' limits allow none, the error is [`NoSolution`](ErrorKind::NoSolution).
    pub fn find(&self, cube: &Cube, control: &Control) -> Result<StepSolution> {
        let (_busy, began, time) =
            (self.solver.runtime.occupy(), Instant::now(), self.options.time);
        let [first, later] = [time.map(|time| time.max(PATIENCE)), time]
            .map(|time| Limits::new(control, clock::deadline(time)));
        let (effort, roots) =
            (if time.is_some() { f64::INFINITY } else { EFFORT }, self.roots(cube));
        let mut search = Search {
            finder: self,
            tally: first.tally(),
            width: 1,
            effort,
            best: None,
            is_cut: true,
            furthest: 0,
        };
        let mut outcome = Ok(());
        while outcome.is_ok() && std::mem::take(&mut search.is_cut) {
            outcome = search.run(roots.clone());
            search.width = search.width.saturating_mul(GROWTH);
            if search.best.is_some() {
                search.tally = later.tally();
            }
        }
        let Search { best, furthest, tally, .. } = search;
        drop(tally);
        match (best, outcome) {
            (_, Err(error))
                if !matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Cancelled) =>
            {
                Err(error)
            }
            (Some(best), _) => self.checked(cube, &best, first.nodes() + later.nodes(), began),
            (None, Err(error)) => Err(error.at(&format!("the step {}", self.rules[furthest].name))),
            (None, Ok(())) => Err(self.no_solution(furthest)),
        }
    }

    /// The states from which the first step is searched.
    fn roots(&self, cube: &Cube) -> Vec<Rc<Progress<'_, 'a>>> {
        let mut undone = self.start[1].clone();
        invert(&mut undone);
        let (renaming, in_place) = split(&self.start[0], &self.options);
        let renamed = CubeWithCentres(perform(perform(Cube::SOLVED, &undone) * *cube, renaming));
        let cube = in_place.iter().fold(renamed, |cube, &step| cube * CubeWithCentres::of(step));
        let given = |earlier, name, made, cube| {
            Rc::new(Progress::new(earlier, Origin::Given(name), made, cube, Some(&self.first)))
        };
        let start = given(None, "start", self.start.clone(), cube);
        let held = |hold: &Option<Step>| {
            let turned = hold.map_or(cube, |step| cube.seen_by(CubeWithCentres::of(step)));
            // Roux's moves can bring home only the centres of the M slice.
            let turned = if turned.has_centre(Face::L) { turned } else { turned.upright() };
            given(Some(&start), "inspection", [Vec::from_iter(*hold), Vec::new()], turned)
        };
        self.holds.iter().map(held).collect()
    }

    fn checked(
        &self,
        cube: &Cube,
        best: &Progress<'_, '_>,
        nodes: u64,
        began: Instant,
    ) -> Result<StepSolution> {
        let solution = StepSolution::new(best, &self.rules, nodes, began.elapsed());
        let is_whole = self.rules[self.rules.len() - 1].goal == AlgGoal::Solved;
        if is_whole && !perform(*cube, &best.parts[0]).is_solved() {
            return Err(Error::failed_check(&solution.solution));
        }
        Ok(solution)
    }

    fn no_solution(&self, step: usize) -> Error {
        let message = match &self.rules[step] {
            Rule { name, most_moves: Some(most), .. } => {
                format!("no way was found to do the step {name} within its limit of {most}")
            }
            Rule { name, .. } => {
                format!("the step {name} is too long to search for; put another before it")
            }
        };
        Error::new(ErrorKind::NoSolution, message)
    }
}

/// The start in two parts. After the first, the colours are named anew by the centres. The second is for Roux, whose
/// blocks keep their colours while r and M move the centres.
fn split<'m>(start: &'m [Step], options: &StepOptions) -> (&'m [Step], &'m [Step]) {
    let keeps_colours = |step: &&Step| {
        let is_across = step.turn.face().axis() == Face::R.axis() && step.layers != Layers::Whole;
        options.method == Some(StepMethod::Roux) && (is_across || step.layers == Layers::Outer)
    };
    start.split_at(start.len() - start.iter().rev().take_while(keeps_colours).count())
}

fn rotation_to_bottom(side: Face) -> Option<Step> {
    let (about, quarters) = match side {
        Face::D => return None,
        Face::U => (Face::F, 2),
        Face::R => (Face::F, 1),
        Face::L => (Face::F, 3),
        Face::F => (Face::R, 3),
        Face::B => (Face::R, 1),
    };
    Some(Step::new(Move::new(about, quarters), Layers::Whole))
}

fn read_start(options: &StepOptions) -> Result<Parts> {
    let start = notation::with_niss(&options.start).map_err(|error| error.at("the start"))?;
    let is_plain = start.iter().flatten().all(|step| step.layers == Layers::Outer);
    if start.iter().flatten().count() > LONGEST_START {
        return Err(Error::new(
            ErrorKind::TooLarge,
            format!("a start has at most {LONGEST_START} moves"),
        ));
    } else if !start[1].is_empty() && options.method.is_some() {
        return Err(Error::usage(
            "a method takes no moves on the inverse, which is what brackets mean in a start",
        ));
    } else if !is_plain && (options.niss || !start[1].is_empty()) {
        // After a turn of the centres, it would be a guess which faces the letters mean on the inverse.
        return Err(Error::usage("with NISS, the start may have only face turns"));
    }
    Ok(start)
}

impl fmt::Debug for StepFinder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("StepFinder").field("options", &self.options).finish_non_exhaustive()
    }
}
