//! Which of the sequences that the search finds belong in the list.
//!
//! A Bloom pruning table admits some states in error, and may be built for a looser goal than the true
//! one. So each sequence is replayed on the real cube, and dropped if it does not reach the goal.
//!
//! Solutions that only repeat another are dropped too: those that go on after reaching the goal (unless
//! `past_goal` is set), and those that spend a move on what a free turn of U does. For example, if `R`
//! solves the cross then `R U` does too, and only `R` is listed. With `distinct`, so are those that end
//! anticlockwise where the clockwise turn works too, as `F'` and `F` both orient the edges.

use super::centres::CubeWithCentres;
use super::goal::Variant;
use super::turns::{START, Turns};
use crate::simd::{Path, Simd, with_simd};

/// The free turns of U (AUF), in clockwise quarters, in order of preference.
const FREE_TURNS: [u8; 4] = [0, 1, 3, 2];

pub struct SolutionFilter<'a> {
    pub simd: Path,
    pub turns: &'a Turns,
    pub variants: &'a [Variant],
    /// The variants that count, by number.
    pub active: &'a [usize],
    pub has_free_turns: bool,
    pub past_goal: bool,
    pub distinct: bool,
}

/// How a sequence ends: at which variant of the goal, after which free turn, and in which position.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub variant: usize,
    pub after: u8,
    pub cube: CubeWithCentres,
}

impl SolutionFilter<'_> {
    pub fn free_turns(&self) -> &'static [u8] {
        &FREE_TURNS[..if self.has_free_turns { 4 } else { 1 }]
    }

    fn arrival(&self, cube: CubeWithCentres) -> Option<Arrival> {
        let arrivals = self.free_turns().iter().filter_map(|&after| {
            let cube = if after == 0 { cube } else { cube * CubeWithCentres::up(after) };
            let &variant =
                self.active.iter().find(|&&at| self.variants[at].pattern.is_met(&cube))?;
            Some(Arrival { variant, after, cube })
        });
        arrivals.min_by_key(|arrival| arrival.variant)
    }

    /// How `path` reaches the goal after the free turn `before`, if it belongs in the list. The same
    /// moves may work after several free turns, and are listed only with the first.
    pub fn admit(&self, start: CubeWithCentres, before: u8, path: &[u8]) -> Option<Arrival> {
        let works = |&before: &u8| {
            let cube = if before == 0 { start } else { start * CubeWithCentres::up(before) };
            with_simd!(self.simd, simd => simd.enable(#[inline(always)] || self.replay(simd, cube, path)))
        };
        let mut earlier = self.free_turns().iter().take_while(|&&other| other != before);
        works(&before).filter(|_| !earlier.any(|other| works(other).is_some()))
    }

    #[inline(always)]
    fn replay(&self, simd: impl Simd, mut cube: CubeWithCentres, path: &[u8]) -> Option<Arrival> {
        let Turns { steps, effects, hides_free_turn, .. } = self.turns;
        let axis = |&turn: &u8| steps[usize::from(turn)].turn.face().axis();
        let (mut done, mut last) = (0, &path[..0]);
        for block in path.chunk_by(|a, b| axis(a) == axis(b)) {
            let is_at_an_end = done == 0 || done + block.len() == path.len();
            // Next to a free turn, a block that differs from an earlier spelling only by a turn of U
            // repeats the solution that has that spelling.
            if self.has_free_turns && is_at_an_end {
                let follow = |state, turn: &u8| {
                    Some(self.turns.after(state).iter().find(|next| next.0 == *turn)?.1)
                };
                if hides_free_turn[usize::from(block.iter().try_fold(START, follow)?)] {
                    return None;
                }
            }
            // A block is a run of moves on one axis. They commute, so the sequence goes on past the
            // goal if any proper subset of them already reaches it.
            let (start, whole) = (cube, (1 << block.len()) - 1);
            for chosen in if self.past_goal { whole } else { 0 }..=whole {
                cube = start;
                for (_, &turn) in block.iter().enumerate().filter(|(at, _)| chosen >> at & 1 == 1) {
                    cube.0 = simd.times(&cube.0, &effects[usize::from(turn)].0);
                }
                if chosen < whole && self.arrival(cube).is_some() {
                    return None;
                }
            }
            (done, last) = (done + block.len(), block);
        }
        let has_clockwise_twin = |&turn: &u8| {
            let effect = effects[usize::from(turn)];
            steps[usize::from(turn)].turn.quarters() == 3
                && self.arrival(cube * effect * effect).is_some()
        };
        self.arrival(cube).filter(|_| !self.distinct || !last.iter().any(has_clockwise_twin))
    }
}
