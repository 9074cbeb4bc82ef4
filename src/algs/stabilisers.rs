//! Whether any sequence of the moves meets a pattern, by a chain of stabilisers.
//!
//! Put the slots in an order. Each element of the group is just one product of a choice for each slot,
//! in which later choices leave the earlier slots alone (Sims). So the slots can be settled one by one.
//! Where the pattern fixes a piece there is at most one choice, and this is the membership test. Where
//! it fixes only a colour or an orientation, the search backtracks.

use rustc_hash::FxHashSet;

use super::centres::{CORNER_SLOTS, CubeWithCentres, EDGE_SLOTS, SLOTS};
use super::goal::Pattern;
use super::labels::Labels;
use crate::control::Control;
use crate::error::Result;

const MOST_REMEMBERED: usize = 1_500_000;

pub struct StabiliserChain {
    links: Vec<Link>,
}

struct Link {
    slot: usize,
    generators: Vec<CubeWithCentres>,
    /// For each thing that they can bring to the slot, an element that does, and its inverse.
    choices: Vec<(CubeWithCentres, CubeWithCentres)>,
}

impl Link {
    fn undoing(&self, element: &CubeWithCentres) -> Option<CubeWithCentres> {
        let is_alike =
            |(choice, _): &&(CubeWithCentres, _)| choice.at(self.slot) == element.at(self.slot);
        self.choices.iter().find(is_alike).map(|&(_, inverse)| inverse * *element)
    }
}

impl StabiliserChain {
    /// The chain of a group, by Knuth's form of the Schreier-Sims algorithm. `first` slots come first.
    pub fn new(generators: impl IntoIterator<Item = CubeWithCentres>, first: &[usize]) -> Self {
        let slots = first.iter().copied().chain((0..SLOTS).filter(|slot| !first.contains(slot)));
        let link = |slot| Link {
            slot,
            generators: Vec::new(),
            choices: vec![(CubeWithCentres::SOLVED, CubeWithCentres::SOLVED)],
        };
        let mut chain = Self { links: slots.map(link).collect() };
        generators.into_iter().for_each(|generator| chain.add(0, generator));
        chain
    }

    fn add(&mut self, level: usize, element: CubeWithCentres) {
        let mut links = self.links[level..].iter();
        if links.try_fold(element, |element, link| link.undoing(&element)).is_none() {
            self.links[level].generators.push(element);
            for at in 0..self.links[level].choices.len() {
                self.extend(level, element * self.links[level].choices[at].0);
            }
        }
    }

    fn extend(&mut self, level: usize, element: CubeWithCentres) {
        if let Some(rest) = self.links[level].undoing(&element) {
            return self.add(level + 1, rest);
        }
        self.links[level].choices.push((element, element.inverse()));
        for at in 0..self.links[level].generators.len() {
            self.extend(level, self.links[level].generators[at] * element);
        }
    }

    #[cfg(test)]
    pub fn order(&self) -> u128 {
        self.links.iter().map(|link| link.choices.len() as u128).product()
    }
}

/// The test of one pattern and group.
pub struct Reachability {
    pattern: Pattern,
    labels: Labels,
    /// For the edges alone, the corners alone, and both: a chain, and how many of its slots count.
    /// Most requests that fail do so in one part, where there is far less to try.
    stages: [(StabiliserChain, usize); 3],
}

impl Reachability {
    pub fn new(pattern: Pattern, generators: &[CubeWithCentres]) -> Self {
        let stages = [EDGE_SLOTS, CORNER_SLOTS, 0..20].map(|slots| {
            let mut slots = Vec::from_iter(slots.filter(|&slot| pattern.choices(slot) < 24));
            slots.sort_by_key(|&slot| {
                (pattern.choices(slot) > 1, slot >= 12, pattern.choices(slot))
            });
            let first = Vec::from_iter((20..SLOTS).chain(slots));
            (StabiliserChain::new(generators.iter().copied(), &first), first.len())
        });
        // With square corners it matters which corner is which.
        let named = Pattern::new(|slot, byte| match pattern.has_square_corners && slot >= 12 {
            true => Pattern::solved().allows(slot, byte),
            false => pattern.allows(slot, byte),
        });
        Self { pattern, labels: Labels::new(&named), stages }
    }

    /// Whether some element takes the body to an upright one that meets the pattern.
    pub fn is_possible(&self, cube: CubeWithCentres, control: &Control) -> Result<bool> {
        for (stage, (chain, slots)) in self.stages.iter().enumerate() {
            let mut failed = FxHashSet::default();
            if !self.settle(stage, &chain.links[..*slots], cube, &mut failed, control)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn settle(
        &self,
        stage: usize,
        links: &[Link],
        cube: CubeWithCentres,
        failed: &mut FxHashSet<CubeWithCentres>,
        control: &Control,
    ) -> Result<bool> {
        let Some((link, rest)) = links.split_first() else {
            return Ok(stage == 0 || self.pattern.allows_corners(&cube));
        };
        // Bodies that differ only in what this stage ignores have the same future.
        let mut key = self.labels.tidied(self.labels.names * cube);
        [CORNER_SLOTS, EDGE_SLOTS, 0..0][stage].clone().for_each(|slot| key.set(slot, 0));
        key.0.edges[15] = links.len() as u8;
        if failed.contains(&key) {
            return Ok(false);
        }
        control.check()?;
        for next in link.choices.iter().map(|&(choice, _)| cube * choice) {
            let fits = match link.slot {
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
