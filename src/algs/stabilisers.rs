//! Whether any sequence of the moves reaches a goal, decided by a stabiliser chain.
//!
//! No sequence of `R` and `U` solves a T permutation, but IDA* would deepen for ever without showing
//! that. The group of the moves is also too large to list.
//!
//! So the slots are put in an order, and the Schreier-Sims algorithm finds a short list of *choices*
//! for each (a transversal): elements that leave all earlier slots alone, one for each piece and
//! orientation that can be brought to this slot. Each element of the group is exactly one product of a
//! choice for each slot, so settling the slots one by one misses none. Where the pattern fixes a piece,
//! at most one choice fits, and this is the usual membership test. Where it fixes only a colour or an
//! orientation, the search backtracks.

use rustc_hash::FxHashSet;

use super::centres::{CORNER_SLOTS, CubeWithCentres, EDGE_SLOTS, SLOTS};
use super::labels::Labels;
use super::pattern::{Pattern, Subgroup};
use crate::control::Control;
use crate::cube::Face;
use crate::error::Result;

/// The most dead ends that one stage remembers, which bounds its memory.
const MOST_REMEMBERED: usize = 1_500_000;

pub struct StabiliserChain {
    levels: Vec<Level>,
}

/// One slot, and the subgroup that leaves all earlier slots alone.
struct Level {
    slot: usize,
    generators: Vec<CubeWithCentres>,
    /// For each piece and orientation that the generators can bring to the slot: an element that does
    /// so, and its inverse.
    choices: Vec<(CubeWithCentres, CubeWithCentres)>,
}

impl Level {
    /// Divides `element` by the choice that agrees with it in this slot. None if no choice does.
    fn sift(&self, element: &CubeWithCentres) -> Option<CubeWithCentres> {
        let is_alike =
            |(choice, _): &&(CubeWithCentres, _)| choice.at(self.slot) == element.at(self.slot);
        self.choices.iter().find(is_alike).map(|&(_, inverse)| inverse * *element)
    }
}

impl StabiliserChain {
    /// The chain of a group, by Knuth's form of the Schreier-Sims algorithm. `first` slots come first.
    pub fn new(generators: impl IntoIterator<Item = CubeWithCentres>, first: &[usize]) -> Self {
        let slots = first.iter().copied().chain((0..SLOTS).filter(|slot| !first.contains(slot)));
        let level = |slot| Level {
            slot,
            generators: Vec::new(),
            choices: vec![(CubeWithCentres::SOLVED, CubeWithCentres::SOLVED)],
        };
        let mut chain = Self { levels: slots.map(level).collect() };
        generators.into_iter().for_each(|generator| chain.add(0, generator));
        chain
    }

    /// Makes `element` a generator at this depth, unless it is in the subgroup already.
    fn add(&mut self, depth: usize, element: CubeWithCentres) {
        let mut levels = self.levels[depth..].iter();
        if levels.try_fold(element, |element, level| level.sift(&element)).is_none() {
            self.levels[depth].generators.push(element);
            for at in 0..self.levels[depth].choices.len() {
                self.extend(depth, element * self.levels[depth].choices[at].0);
            }
        }
    }

    /// Makes `element` a choice if it brings something new to the slot. Otherwise what is left after
    /// sifting leaves the slot alone, and belongs to the next level.
    fn extend(&mut self, depth: usize, element: CubeWithCentres) {
        if let Some(rest) = self.levels[depth].sift(&element) {
            return self.add(depth + 1, rest);
        }
        self.levels[depth].choices.push((element, element.inverse()));
        for at in 0..self.levels[depth].generators.len() {
            self.extend(depth, self.levels[depth].generators[at] * element);
        }
    }

    #[cfg(test)]
    pub fn order(&self) -> u128 {
        self.levels.iter().map(|level| level.choices.len() as u128).product()
    }
}

/// Tests whether the moves of one group can make a cube meet one pattern.
pub struct Reachability {
    pattern: Pattern,
    labels: Labels,
    /// The test has three stages: the edges alone, the corners alone, and both. Each has a stabiliser
    /// chain, and the number of its slots that must be settled. Most impossible requests fail on the
    /// edges or the corners alone, where there is far less to try.
    stages: [(StabiliserChain, usize); 3],
}

impl Reachability {
    pub fn new(pattern: Pattern, generators: &[CubeWithCentres]) -> Self {
        let stages = [EDGE_SLOTS, CORNER_SLOTS, 0..20].map(|slots| {
            let mut slots = Vec::from_iter(slots.filter(|&slot| pattern.choices(slot) < 24));
            slots.sort_by_key(|&slot| {
                (pattern.choices(slot) > 1, slot >= 12, pattern.choices(slot))
            });
            let centres = (20..SLOTS).filter(|slot| pattern.shows(Face::ALL[slot - 20]));
            let first = Vec::from_iter(centres.chain(slots));
            (StabiliserChain::new(generators.iter().copied(), &first), first.len())
        });
        // Whether pieces are in a subgroup depends on which is which, so those keep their own labels.
        let solved = Pattern::solved();
        let named = Pattern::new(|slot, byte| match pattern.subgroup {
            Some(Subgroup::Squares) if slot < 12 => pattern.allows(slot, byte),
            Some(_) => solved.allows(slot, byte),
            None => pattern.allows(slot, byte),
        });
        Self { pattern, labels: Labels::new(&named), stages }
    }

    /// Whether some element of the group takes the cube to one that meets the pattern as it is held.
    pub fn is_possible(&self, cube: CubeWithCentres, control: &Control) -> Result<bool> {
        for (stage, (chain, slots)) in self.stages.iter().enumerate() {
            let mut failed = FxHashSet::default();
            if !self.settle(stage, &chain.levels[..*slots], cube, &mut failed, control)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether some choice at each of these levels puts something allowed in its slot.
    fn settle(
        &self,
        stage: usize,
        levels: &[Level],
        cube: CubeWithCentres,
        failed: &mut FxHashSet<CubeWithCentres>,
        control: &Control,
    ) -> Result<bool> {
        let Some((level, rest)) = levels.split_first() else {
            return Ok(match stage {
                0 => true,
                1 => self.pattern.allows_corners(&cube),
                _ => self.pattern.allows_pieces(&cube),
            });
        };
        // Cubes that differ only in what this stage ignores succeed or fail alike, so they share a key
        // among the dead ends. A spare byte of the key holds the level.
        let mut key = self.labels.tidied(self.labels.names * cube);
        [CORNER_SLOTS, EDGE_SLOTS, 0..0][stage].clone().for_each(|slot| key.set(slot, 0));
        key.0.edges[15] = levels.len() as u8;
        if failed.contains(&key) {
            return Ok(false);
        }
        control.check()?;
        for next in level.choices.iter().map(|&(choice, _)| cube * choice) {
            let fits = match level.slot {
                slot @ ..20 => self.pattern.allows(slot, next.at(slot)),
                centre => next.at(centre) == CubeWithCentres::SOLVED.at(centre),
            };
            if fits && self.settle(stage, rest, next, failed, control)? {
                return Ok(true);
            }
        }
        if failed.len() < MOST_REMEMBERED {
            failed.insert(key);
        }
        Ok(false)
    }
}
