//! Replaying a sequence on the cube, to tell whether it belongs in the list.

use super::centres::CubeWithCentres;
use super::goal::Variant;
use super::turns::{START, Turns};

/// The free turns of U, in quarters, best first.
const FREE_TURNS: [u8; 4] = [0, 1, 3, 2];

pub struct SolutionFilter<'a> {
    pub turns: &'a Turns,
    pub variants: &'a [Variant],
    pub has_free_turns: bool,
    pub past_goal: bool,
}

/// How a sequence ends: at which variant of the goal, and after which free turn.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub variant: usize,
    pub after: u8,
}

impl SolutionFilter<'_> {
    pub fn free_turns(&self) -> &'static [u8] {
        &FREE_TURNS[..if self.has_free_turns { 4 } else { 1 }]
    }

    fn arrival(&self, cube: CubeWithCentres) -> Option<Arrival> {
        let arrivals = self.free_turns().iter().filter_map(|&after| {
            let cube = if after == 0 { cube } else { cube * CubeWithCentres::up(after) }.upright();
            let variant = self.variants.iter().position(|variant| variant.pattern.is_met(&cube))?;
            Some(Arrival { variant, after })
        });
        arrivals.min_by_key(|arrival| arrival.variant)
    }

    /// The same moves are listed only with the first free turn before them that works.
    pub fn admit(&self, start: CubeWithCentres, before: u8, path: &[u8]) -> Option<Arrival> {
        let works = |&before: &u8| self.replay(start * CubeWithCentres::up(before), path);
        let mut earlier = self.free_turns().iter().take_while(|&&other| other != before);
        works(&before).filter(|_| !earlier.any(|other| works(other).is_some()))
    }

    fn replay(&self, mut cube: CubeWithCentres, path: &[u8]) -> Option<Arrival> {
        let Turns { steps, effects, hides_free_turn, .. } = self.turns;
        let end = path.iter().fold(cube, |cube, &turn| cube * effects[usize::from(turn)]);
        let arrival = self.arrival(end)?;
        let axis = |&turn: &u8| steps[usize::from(turn)].turn.face().axis();
        let mut done = 0;
        for block in path.chunk_by(|a, b| axis(a) == axis(b)) {
            let is_at_an_end = done == 0 || done + block.len() == path.len();
            if self.has_free_turns && is_at_an_end {
                let follow = |state, turn: &u8| {
                    Some(self.turns.after(state).iter().find(|next| next.0 == *turn)?.1)
                };
                if hides_free_turn[usize::from(block.iter().try_fold(START, follow)?)] {
                    return None;
                }
            }
            // The moves of a block commute, so any of them could have come first.
            let part = |chosen: usize| {
                let moves = block.iter().enumerate().filter(|(at, _)| chosen >> at & 1 == 1);
                moves.fold(cube, |cube, (_, &turn)| cube * effects[usize::from(turn)])
            };
            let whole = (1 << block.len()) - 1;
            if !self.past_goal && (0..whole).any(|chosen| self.arrival(part(chosen)).is_some()) {
                return None;
            }
            (cube, done) = (part(whole), done + block.len());
        }
        Some(arrival)
    }
}
