//! The moves of each cost and set of faces.
//!
//! A *step* is an axis move that costs 1. Any other is a few steps on its axis, in one fixed way: in
//! `axial-qtm`, `U2 D'` is the step `U D'` and then the step `U`. A step is numbered by the axis move that it
//! completes, so the last step alone says which may follow, and each sequence is met once.
//!
//! With five faces, the cube is first turned so that B is the missing one.

use std::sync::OnceLock;

use crate::cube::{AxisMove, Cost, Cube, Face, MoveSet, Symmetry};
use crate::names::Named;
use crate::search::step_set::{StepSet, Steps};
use crate::simd::bits;

pub const NO_STEP: usize = Steps::NO_STEP;
/// Each cost, with six faces and with five.
pub const KINDS: usize = 2 * Cost::CHOICES.len();

pub struct StepTables {
    /// How many symmetries keep both H and the faces. They are the first ones.
    pub symmetries: usize,
    /// By step, its move and the position that it makes, and the inverse of that.
    pub moves: Vec<AxisMove>,
    pub cubes: [Cube; 64],
    pub inverses: [Cube; 64],
    /// By step, or [`NO_STEP`], those that may follow it, and those that may follow it to end a path into H.
    pub followers: [Steps; 64],
    pub last_followers: [Steps; 64],
    /// By step, its *twins*: the steps that differ from it by a move of H on the same axis, such as `R` and `R'`.
    pub twins: [Steps; 64],
    /// Of those that may end a path, the first of each set of twins.
    pub endings: [Steps; 64],
    /// The axis moves of H, each with its cost and the position that it makes.
    pub of_h: Vec<(AxisMove, usize, Cube)>,
}

fn is_in_h(turn: AxisMove) -> bool {
    turn.moves().all(|turn| MoveSet::H.contains(turn))
}

impl StepTables {
    pub fn kind(cost: Cost, without: Option<Face>) -> usize {
        2 * cost as usize + usize::from(without.is_some())
    }

    pub fn of(kind: usize) -> &'static Self {
        static ALL: [OnceLock<Box<StepTables>>; KINDS] = [const { OnceLock::new() }; KINDS];
        ALL[kind].get_or_init(|| Box::new(Self::new(Cost::CHOICES[kind / 2].0, kind % 2 == 1)))
    }

    fn new(cost: Cost, lacks_b: bool) -> Self {
        let all =
            AxisMove::all().filter(|turn| !lacks_b || turn.moves().all(|it| it.face() != Face::B));
        // Each axis move is a cheaper one, or none, and then the first step that fits.
        let cost = |turn| cost.of_axis_move(turn);
        let last_step = |turn: AxisMove| {
            let before = |step: AxisMove| turn.and(step.inverse());
            let fits = |&step: &_| {
                cost(step) == 1 && before(step).is_some_and(|it| cost(it) + 1 == cost(turn))
            };
            all.clone()
                .find(fits)
                .and_then(|step| Some((before(step)?, step)))
                .expect("steps make every move")
        };
        let (states, parts) =
            (Vec::from_iter(all.clone()), Vec::from_iter(all.clone().map(last_step)));
        let those = |wanted: &dyn Fn(usize) -> bool| {
            Steps((0..states.len()).filter(|&step| wanted(step)).map(|step| 1 << step).sum())
        };
        let follows = |last: usize, step: usize| match (states.get(last), parts[step].0) {
            (None, before) => before == AxisMove::NONE,
            (Some(state), AxisMove::NONE) => state.axis() != states[step].axis(),
            (Some(&state), before) => state == before,
        };
        // If a move of H can be split off a path's last axis move at no cost, phase two makes it instead.
        let can_end = |turn: AxisMove| {
            let rest = |part: AxisMove| turn.and(part.inverse()).map(cost);
            !all.clone().any(|part| {
                is_in_h(part) && rest(part).is_some_and(|rest| rest + cost(part) == cost(turn))
            })
        };
        let are_twins = |a: usize, b: usize| {
            parts[a].0 == parts[b].0
                && states.get(a).and_then(|a| a.and(states[b].inverse())).is_some_and(is_in_h)
        };
        let moves = Vec::from_iter(parts.iter().map(|part| part.1));
        let cubes =
            std::array::from_fn(|step| moves.get(step).map_or(Cube::SOLVED, |turn| turn.cube()));
        let last_followers =
            std::array::from_fn(|last| those(&|step| follows(last, step) && can_end(states[step])));
        let twins: [Steps; 64] =
            std::array::from_fn(|a| those(&|b| a < states.len() && are_twins(a, b)));
        Self {
            symmetries: if lacks_b { 4 } else { Symmetry::OF_H },
            inverses: cubes.map(|cube| cube.inverse()),
            followers: std::array::from_fn(|last| those(&|step| follows(last, step))),
            last_followers,
            twins,
            endings: last_followers
                .map(|all| those(&|step| all.and(twins[step]).0.trailing_zeros() as usize == step)),
            of_h: all
                .clone()
                .filter(|&turn| is_in_h(turn))
                .map(|turn| (turn, cost(turn), turn.cube()))
                .collect(),
            moves,
            cubes,
        }
    }

    /// By length, about how many cosets of H a path of at most that length reaches.
    pub fn cosets_within(&self) -> impl Iterator<Item = f64> {
        let (mut paths, mut total) = ([0.0; 64], 1.0);
        paths[NO_STEP] = 1.0;
        std::iter::repeat_with(move || {
            let (within, mut longer) = (total, [0.0; 64]);
            for (last, count) in paths.into_iter().enumerate() {
                total += count * f64::from(self.endings[last].0.count_ones());
                bits(self.followers[last].0).for_each(|step| longer[step] += count);
            }
            paths = longer;
            within
        })
    }

    /// By cost up to `most`, how many sequences of the moves of H have at most that cost. They make somewhat
    /// fewer positions.
    pub fn sequences_of_h(&self, most: usize) -> Vec<f64> {
        let (mut by_axis, mut within) = (vec![[0.0; 3]], vec![1.0]);
        for total in 1..=most {
            let mut counts = [0.0; 3];
            for &(turn, cost, _) in self.of_h.iter().filter(|turn| turn.1 <= total) {
                let before: [f64; 3] = by_axis[total - cost];
                counts[turn.axis()] +=
                    before.iter().sum::<f64>() - before[turn.axis()] + f64::from(cost == total);
            }
            by_axis.push(counts);
            within.push(within[total - 1] + counts.iter().sum::<f64>());
        }
        within
    }
}
