//! The two-phase algorithm with a SAT solver for each phase, which the options call `relay`.
//!
//! One formula for both phases is hard, and must be made and learned anew for each view of the cube and
//! each length of phase one. Here there are two small formulas instead. One solver lists the paths into
//! H, and the other tries to finish each inside H.
//!
//! Neither formula names a cube: only its last state is fixed, as the goal. To ask for n moves from a
//! position, that position is given as assumptions on the state n steps from the end. So a solver
//! serves every view and length, and keeps the clauses that it has learned.
//!
//! If `a·h·b` solves the cube C, with `h` in H, then `a·h` solves `b·C`. So trying a few *pre-moves*
//! `b` gives more short paths into H. The search goes in rounds, by the number of moves in `a` and `b`
//! together. It limits the length of phase two and skips repeats, so finding nothing is no proof.

use std::collections::{BTreeMap, HashSet};
use std::sync::{Mutex, OnceLock};

use super::{Engine, TaskRunner};
use crate::cube::{Cube, Move, MoveSet, Sequence, Symmetry};
use crate::error::Result;
use crate::solve::sat::bits::{self, Bit};
use crate::solve::sat::cnf::{Cnf, Literal};
use crate::solve::sat::pieces::{RADII, Unrolling, UnrollingSpec};
use crate::solve::sat::state::State;
use crate::solve::sat::tables::Table;
use crate::solve::view::{View, Views};
use crate::solve::{Axes, Options};

/// The steps in the formula of phase one. The first moves of a longer path are enumerated outside the
/// solver.
const FIRST_STEPS: usize = 8;
/// At most so many of those first moves are fixed by a task, which keeps the list of tasks short. The
/// task enumerates any others.
const TASK_MOVES: usize = 3;
const MOST_PRE_MOVES: usize = 2;
/// The steps in the formula of phase two. No position of H needs more moves of H.
const SECOND_STEPS: usize = 18;
/// The limit on phase two at first. A longer one costs more than it is likely to give, so the limit
/// rises by just one move for each round after `USUAL_ROUND`.
const QUICK_FINISH: usize = 11;
/// The round in which a random cube is likeliest to be solved.
const USUAL_ROUND: usize = 9;
/// No coset is farther from H.
const FARTHEST_COSET: usize = 12;
const LEAVING_H: MoveSet = MoveSet::ALL.without(MoveSet::H);

struct Phase {
    cnf: Cnf,
    unrolling: Unrolling,
}

impl Phase {
    fn new(bits: Vec<Bit>, spec: &UnrollingSpec<'_>, runner: &TaskRunner<'_>) -> Result<Self> {
        let mut cnf = Cnf::default();
        let unrolling =
            Unrolling::new(State::new(bits, &mut cnf), spec, &mut cnf, &|| runner.check())?;
        unrolling.last().fix(&Cube::SOLVED, &mut cnf);
        Ok(Self { cnf, unrolling })
    }

    /// The assumptions that ask for exactly `length` moves from `cube`, with the first move in
    /// `ends[0]` and the last in `ends[1]`. The earlier steps are left free, which does no harm: moves
    /// can be undone, so some sequence always leads to the cube.
    fn assumptions(&self, cube: &Cube, length: usize, ends: [MoveSet; 2]) -> Vec<Literal> {
        let start = self.unrolling.steps.len() - length;
        let steps = &self.unrolling.steps[start..];
        let mut assumptions = Vec::from_iter(self.unrolling.states[start].literals_for(cube));
        for (step, allowed) in steps.first().into_iter().chain(steps.last()).zip(ends) {
            let barred = step.moves.iter().filter(|(turn, _)| !allowed.contains(*turn));
            assumptions.extend(barred.map(|&(_, made)| -made));
        }
        assumptions
    }

    fn engine<'e>(
        &self,
        own: &'e mut Option<Engine>,
        runner: &TaskRunner<'_>,
    ) -> Result<&'e mut Engine> {
        let engine = own.take().map_or_else(|| Engine::new(&self.cnf, &runner.limits), Ok)?;
        Ok(own.insert(engine))
    }
}

/// A solution of one view, with its middle still to be found: the `front` is phase one so far, and the
/// `back` is the pre-moves, which come last.
#[derive(Clone)]
struct Ends {
    view: usize,
    front: Vec<Move>,
    back: Vec<Move>,
}

impl Ends {
    fn then(&self, moves: &[Move]) -> Self {
        Self { front: [&self.front[..], moves].concat(), ..self.clone() }
    }
}

enum Task {
    /// Lists the paths of `length` moves into H. The `starts` differ only in their pre-moves and are in
    /// one coset, so they share those paths.
    Enter { starts: Vec<Ends>, length: usize },
    /// Looks for a phase two of exactly `length` moves between the ends.
    Finish { ends: Ends, length: usize },
}

pub struct Relay<'a> {
    views: Views,
    phases: [Phase; 2],
    most_pre_moves: usize,
    phase_one: Option<usize>,
    runner: &'a TaskRunner<'a>,
}

impl<'a> Relay<'a> {
    pub fn new(cube: &Cube, options: &Options, runner: &'a TaskRunner<'a>) -> Result<Self> {
        let spec = |length, moves, tables| UnrollingSpec {
            length,
            moves,
            may_idle: false,
            tables,
            options: &options.sat,
        };
        let plans = [
            (bits::coset(), spec(FIRST_STEPS, MoveSet::ALL, vec![Table::of_cosets(RADII[0])])),
            (bits::within_h(), spec(SECOND_STEPS, MoveSet::H, Table::within_h(RADII[1]).into())),
        ];
        let phases = [OnceLock::new(), OnceLock::new()];
        runner.first(0, &[0, 1], &Mutex::default(), |(), &number| {
            let phase = Phase::new(plans[number].0.clone(), &plans[number].1, runner)?;
            phases[number].get_or_init(|| phase);
            Ok(None::<()>)
        })?;
        let phases = phases.map(|phase| phase.into_inner().expect("both tasks ran"));
        // Pre-moves and the inverse would put moves outside H at the end of the solution, which a given
        // phase one forbids.
        let phase_one = options.sat.phase_one;
        let most_pre_moves =
            if options.pre_moves && phase_one.is_none() { MOST_PRE_MOVES } else { 0 };
        let axes = if phase_one.is_some() { options.axes.min(Axes::Three) } else { options.axes };
        Ok(Self {
            views: View::unequal(axes as usize, cube),
            phases,
            most_pre_moves,
            phase_one,
            runner,
        })
    }

    /// A solution of at most `most` moves. None does not prove that there is none.
    pub fn solve(&self, most: usize) -> Result<Option<Sequence>> {
        let (spare_engines, mut waiting) = (Mutex::default(), Mutex::new(Vec::new()));
        let met = Mutex::new(HashSet::new());
        // The rounds end while their cost is still small beside that of the search in one phase, which
        // follows if they fail.
        let last_round = self.phase_one.unwrap_or(FARTHEST_COSET.max(most.saturating_sub(2)));
        for round in 0..=most.min(last_round) {
            let longest = QUICK_FINISH + round.saturating_sub(USUAL_ROUND);
            let waited = waiting.get_mut().expect("no panic").iter().cloned();
            let waited = waited.filter(|_| longest > QUICK_FINISH);
            let mut tasks =
                Vec::from_iter(waited.map(|ends| Task::Finish { ends, length: longest }));
            tasks.extend(self.entries(round));
            let found = self.runner.first(
                round,
                &tasks,
                &spare_engines,
                |[one, two]: &mut [_; 2], task| {
                    let mut finish = |ends: &Ends, lengths: std::ops::RangeInclusive<usize>| {
                        let room = (most - ends.front.len() - ends.back.len()).min(SECOND_STEPS);
                        let mut lengths = lengths.take_while(|&length| length <= room);
                        lengths
                            .find_map(|length| self.finish(two, ends, length).transpose())
                            .transpose()
                    };
                    match task {
                        Task::Finish { ends, length } => finish(ends, *length..=*length),
                        Task::Enter { starts, length } => {
                            self.enter(one, starts, *length, &mut |ends| {
                                // A symmetric cube leads to equivalent positions of H in many ways.
                                // Only the first is tried, since it has the most moves to spare.
                                let kind = self.position(ends).least_image(Symmetry::OF_H);
                                if !met.lock().expect("no panic").insert(kind) {
                                    return Ok(None);
                                }
                                if most - round > longest {
                                    waiting.lock().expect("no panic").push(ends.clone());
                                }
                                finish(ends, 0..=longest)
                            })
                        }
                    }
                },
            )?;
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// The tasks of a round. Those with more pre-moves come first: their paths cost less.
    fn entries(&self, round: usize) -> Vec<Task> {
        let own = |view: &View| {
            Vec::from_iter(
                Symmetry::first(Symmetry::OF_H).filter(|it| it.cube(&view.cube) == view.cube),
            )
        };
        let (mut tasks, symmetries) = (Vec::new(), Vec::from_iter(self.views.iter().map(own)));
        for pre_moves in (0..=self.most_pre_moves.min(round.saturating_sub(1))).rev() {
            let spelled = (round - pre_moves).saturating_sub(FIRST_STEPS).min(TASK_MOVES);
            let length = round - pre_moves - spelled;
            let (mut cosets, bits) = (BTreeMap::<_, Vec<_>>::new(), bits::coset());
            for back in sequences(pre_moves, LEAVING_H) {
                let cube = Cube::SOLVED.after(&back);
                cosets
                    .entry(Vec::from_iter(bits.iter().map(|bit| bit.holds(&cube))))
                    .or_default()
                    .push(back);
            }
            let mut seen = HashSet::new();
            for front in sequences(spelled, MoveSet::ALL) {
                // If a symmetry of the view maps one front to another, it maps their solutions too, so
                // only the first is tried.
                let is_new = |&view: &usize| {
                    let start = self.views[view].cube.after(&front);
                    let is_new = !seen.contains(&(view, start));
                    seen.extend(symmetries[view].iter().map(|it| (view, it.cube(&start))));
                    is_new
                };
                let views = (0..self.views.len()).filter(is_new);
                for (view, backs) in views.flat_map(|v| cosets.values().map(move |b| (v, b))) {
                    let ends =
                        |back: &Vec<Move>| Ends { view, front: front.clone(), back: back.clone() };
                    tasks.push(Task::Enter { starts: backs.iter().map(ends).collect(), length });
                }
            }
        }
        tasks
    }

    fn position(&self, ends: &Ends) -> Cube {
        (Cube::SOLVED.after(&ends.back) * self.views[ends.view].cube).after(&ends.front)
    }

    /// Calls `finish` on each path of `length` moves into H. A path that ends with a move of H is left
    /// out, since it was in H a move sooner, and was tried in an earlier round.
    fn enter(
        &self,
        own: &mut Option<Engine>,
        starts: &[Ends],
        length: usize,
        finish: &mut impl FnMut(&Ends) -> Result<Option<Sequence>>,
    ) -> Result<Option<Sequence>> {
        if length > FIRST_STEPS {
            let after = |turn| {
                let longer = Vec::from_iter(starts.iter().map(|start| start.then(&[turn])));
                self.enter(own, &longer, length - 1, finish).transpose()
            };
            return following(&starts[0].front).find_map(after).transpose();
        }
        let (phase, mut found) = (&self.phases[0], None);
        let question = phase.assumptions(
            &self.position(&starts[0]),
            length,
            [following(&starts[0].front), LEAVING_H],
        );
        let steps = &phase.unrolling.steps[FIRST_STEPS - length..];
        phase.engine(own, self.runner)?.all(&question, steps, |engine| {
            let path = engine.moves(steps, &[]);
            found = starts
                .iter()
                .find_map(|start| finish(&start.then(&path)).transpose())
                .transpose()?;
            Ok(found.is_none())
        })?;
        Ok(found)
    }

    /// A whole solution, if exactly `length` moves of H join the ends.
    fn finish(
        &self,
        own: &mut Option<Engine>,
        ends: &Ends,
        length: usize,
    ) -> Result<Option<Sequence>> {
        let (phase, Ends { view, front, back }) = (&self.phases[1], ends);
        let leads_back =
            |&last: &Move| back.first().is_none_or(|&next| MoveSet::after(last).contains(next));
        let lasts = MoveSet::H.filter(leads_back).collect();
        let engine = phase.engine(own, self.runner)?;
        let is_solved = engine.solve(&phase.assumptions(
            &self.position(ends),
            length,
            [following(front), lasts],
        ))?;
        Ok(is_solved.then(|| {
            let middle = engine.moves(&phase.unrolling.steps[SECOND_STEPS - length..], &[]);
            View::translate(
                self.views[*view].number,
                [&front[..], &middle, back].concat().into_iter(),
            )
        }))
    }
}

fn following(moves: &[Move]) -> MoveSet {
    moves.last().map_or(MoveSet::ALL, |&last| MoveSet::after(last))
}

/// The canonical sequences of so many moves that start with one of the `first`.
fn sequences(length: usize, first: MoveSet) -> Vec<Vec<Move>> {
    (0..length).fold(vec![Vec::new()], |shorter, _| {
        let longer = |moves: Vec<Move>| {
            let next = if moves.is_empty() { first } else { following(&moves) };
            next.map(move |turn| [&moves[..], &[turn]].concat())
        };
        shorter.into_iter().flat_map(longer).collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Control;
    use crate::cube::tests::sequence;
    use crate::solve::korf::tests::RUNTIME;

    #[test]
    fn a_path_longer_than_the_formula_is_listed() {
        let (path, control) = (sequence("B' U2 R D' F L2 U R' F"), Control::new());
        let (cube, runner) = (path.cube().inverse(), TaskRunner::new(&RUNTIME, 1, &control, None));
        let relay = Relay::new(&cube, &Options::default(), &runner).unwrap();
        let (start, mut paths) =
            (Ends { view: 0, front: Vec::new(), back: Vec::new() }, Vec::new());
        let mut keep = |ends: &Ends| {
            paths.push(ends.front.clone());
            Ok(None)
        };
        relay.enter(&mut None, &[start], FIRST_STEPS + 1, &mut keep).unwrap();
        assert!(paths.contains(&path.to_vec()));
        let coset = |cube: Cube| Vec::from_iter(bits::coset().iter().map(|bit| bit.holds(&cube)));
        assert!(paths.iter().all(|path| coset(cube.after(path)) == coset(Cube::SOLVED)));
    }
}
