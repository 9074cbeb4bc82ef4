//! The search across steps.
//!
//! It is a beam search. For each step it takes the ways to get that far with the fewest moves in all, up to the
//! *width*, and goes on from all of them together. It starts with a width of one, which gives an answer at once, and
//! then repeats with a wider beam until its time is up. It never goes on from what is as long as the best whole.
//!
//! Most of the work would go to trying HTR and the finish for each DR, nearly always in vain. But those steps together
//! are some solution in the moves of DR, and one search by a pruning table tells whether any is short enough. So only the
//! few DRs that pass this test are taken further, and they are finished at once, which makes the test stricter.

use std::ops::ControlFlow::{Break, Continue};
use std::rc::Rc;

use super::StepFinder;
use super::progress::{Origin, Parts, Progress};
use super::stage::Stage;
use crate::algs::{AlgFinder, AlgGoal, Algorithm, CubeWithCentres, Way};
use crate::error::{Error, ErrorKind, Result};
use crate::notation::face_steps;
use crate::search::Tally;

/// The most states that are kept for the next step, and that are held from one search.
const MOST_KEPT: usize = 30_000;
/// A method takes the easiest of so many shortest ways to do a step.
const CHOICES: usize = 64;
/// The test of the rest is not made for a length that has more sequences than this, where it would cost more than it saves.
const MOST_TESTED: f64 = 2e9;
/// So many moves of the first step may cancel with a given start, so it may be that much longer.
const CANCELLATION: usize = 2;

pub struct Search<'f, 's, 't> {
    pub finder: &'f StepFinder<'s>,
    pub tally: Tally<'t>,
    pub width: usize,
    /// The work that is left, once there is an answer. Each search counts as the square root of its sequences.
    /// Unlike its nodes, that does not depend on the tables, so the answer repeats.
    pub effort: f64,
    pub best: Option<Rc<Progress<'f, 's>>>,
    /// Whether a wider beam would have held more.
    pub is_cut: bool,
    /// The number of the last step that was tried.
    pub furthest: usize,
}

impl<'f, 's> Search<'f, 's, '_> {
    /// The length that a whole must be under.
    fn bound(&self) -> usize {
        self.best.as_ref().map_or(usize::MAX / 2, |best| best.total)
    }

    /// Finishes the chain from these states, which all have the same step to come.
    pub fn run(&mut self, mut states: Vec<Rc<Progress<'f, 's>>>) -> Result<()> {
        let Some(first) = states.first().and_then(|state| state.next) else { return Ok(()) };
        let (rule, is_method) =
            (&self.finder.rules[first.number], self.finder.options.method.is_some());
        self.furthest = self.furthest.max(first.number);
        let (mut kept, mut tried) = (Vec::new(), 0);
        if rule.is_looked_up {
            states.iter().try_for_each(|state| self.look_up(state, first, &mut kept))?;
            return self.run(kept);
        }
        states.sort_by_key(|state| state.total);
        let (mut open, width) =
            (Vec::from_iter(states.iter().map(Some)), if is_method { CHOICES } else { self.width });
        for total in states[0].total.. {
            for slot in
                open.iter_mut().take_while(|slot| slot.is_none_or(|state| state.total <= total))
            {
                let Some((state, stage)) = slot.and_then(|state| Some((state, state.next?))) else {
                    continue;
                };
                let length = total - state.total;
                let slack = if stage.number == 0 && state.total > 0 { CANCELLATION } else { 0 };
                let is_unusual =
                    tried > 0 && rule.usual_moves().is_some_and(|usual| length > usual);
                if length > stage.most_moves || total >= self.bound() + slack || is_unusual {
                    *slot = None;
                    continue;
                }
                let ways = self.ways(state, stage, length, (width - tried).min(MOST_KEPT))?;
                // From a state that meets the goal already, any move would go on past it.
                *slot = slot.filter(|_| length > 0 || ways.is_empty());
                tried += ways.len();
                for Way { variant, paths, end } in ways {
                    let made = paths.map(|path| stage.finder.steps(&path));
                    self.offer(state, (stage, variant), made, end, &mut kept)?;
                }
                if tried == width {
                    break;
                }
            }
            self.is_cut |= tried == width && !is_method;
            if tried == width || is_method && tried > 0 || open.iter().all(Option::is_none) {
                break;
            }
        }
        if is_method {
            let rank = |state: &Rc<Progress<'_, '_>>| {
                (state.total, Algorithm::new(0, &state.made[0], 0).effort)
            };
            kept = kept.into_iter().min_by_key(rank).into_iter().collect();
        }
        self.run(kept)
    }

    /// Up to `most` ways to do a step in so many moves. Those that do not switch sides come first.
    fn ways(
        &mut self,
        state: &Progress<'f, 's>,
        stage: &Stage<'s>,
        length: usize,
        most: usize,
    ) -> Result<Vec<Way>> {
        let (goal, can_switch) =
            (self.finder.rules[stage.number].goal, self.finder.options.niss && stage.is_reversible);
        let mut on_inverse = vec![if can_switch && state.is_on_inverse() { length } else { 0 }];
        // A finish is equally long on both sides. People switch within the first step, and otherwise between steps.
        if can_switch && goal != AlgGoal::Solved && length > 0 {
            on_inverse.push(length - on_inverse[0]);
            on_inverse.extend((1..length).filter(|_| stage.number == 0));
        }
        let (active, mut ways) = (stage.finder.goal.variants_for(&state.cube), Vec::new());
        for inverse in on_inverse {
            self.spend(&stage.finder, length)?;
            let take = &mut |way| {
                ways.push(way);
                if ways.len() < most { Continue(()) } else { Break(()) }
            };
            if stage
                .finder
                .each_way(
                    (state.cube, &active),
                    [length - inverse, inverse],
                    &mut self.tally,
                    take,
                )?
                .is_break()
            {
                break;
            }
        }
        Ok(ways)
    }

    fn spend(&mut self, finder: &AlgFinder<'_>, length: usize) -> Result<()> {
        if self.best.is_some() {
            self.effort -= finder.turns.counts[length].sqrt() + 500.0;
        }
        if self.effort < 0.0 {
            Err(Error::new(ErrorKind::Timeout, "the effort is spent"))
        } else {
            Ok(())
        }
    }

    fn look_up(
        &mut self,
        state: &Rc<Progress<'f, 's>>,
        stage: &'f Stage<'s>,
        kept: &mut Vec<Rc<Progress<'f, 's>>>,
    ) -> Result<()> {
        let (table, cube) = (&self.finder.last_layer, state.cube.0);
        let is_whole = self.finder.rules[stage.number].goal == AlgGoal::Solved;
        let moves = if is_whole { table.solution(&cube)? } else { table.orientation(&cube)? };
        self.offer(
            state,
            (stage, 0),
            [face_steps(&moves), Vec::new()],
            CubeWithCentres(cube.after(&moves)),
            kept,
        )
    }

    /// Takes the state after a step as an answer, finishes it, keeps it for the next step, or drops it.
    fn offer(
        &mut self,
        earlier: &Rc<Progress<'f, 's>>,
        (stage, variant): (&'f Stage<'s>, usize),
        made: Parts,
        cube: CubeWithCentres,
        kept: &mut Vec<Rc<Progress<'f, 's>>>,
    ) -> Result<()> {
        let next = stage.after(variant, &self.finder.rules)?;
        let state = Progress::new(Some(earlier), Origin::Found(stage, variant), made, cube, next);
        let Some(togo) = self.bound().checked_sub(state.total + 1) else { return Ok(()) };
        let is_worth = |rest: &&AlgFinder<'_>| {
            rest.turns.counts.get(togo).is_some_and(|&count| count <= MOST_TESTED)
        };
        match next.map(|next| next.rest.as_ref().filter(is_worth)) {
            None => self.best = Some(Rc::new(state)),
            // The later steps together solve the cube in these moves, so they cannot do so in fewer than that takes.
            Some(Some(rest)) if self.best.is_some() => {
                self.spend(rest, togo)?;
                if rest.is_within(cube, togo, &mut self.tally)? {
                    self.run(vec![Rc::new(state)])?;
                }
            }
            Some(_) if kept.len() < MOST_KEPT => kept.push(Rc::new(state)),
            Some(_) => {}
        }
        Ok(())
    }
}
