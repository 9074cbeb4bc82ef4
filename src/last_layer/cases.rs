//! The cases of OLL, PLL, ZBLL and 1LLL, each with a shortest algorithm.
//!
//! The table has positions, but cubers learn cases: a turn of U before or after an algorithm is free,
//! and makes no new case. So a case is up to 16 positions, and its algorithm is the shortest of their
//! solutions. For OLL only the orientations count, so a case is every position that shows them,
//! whatever its permutation.

use std::collections::BTreeMap;

use super::{LastLayer, number};
use crate::algs::Algorithm;
use crate::cube::{Cube, Face, Move, Sequence, orientation};
use crate::error::Result;
use crate::names::named;
use crate::notation::cases::{OLLS, PLLS, solved_by};
use crate::notation::face_steps;

/// A set of last-layer cases. The solved case is left out of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CaseSet {
    /// The 57 orientations, whatever the permutation.
    Oll,
    /// The 21 permutations of oriented pieces.
    Pll,
    /// The 493 cases whose edges are oriented.
    Zbll,
    /// All 3,915 cases: the last layer in one look.
    All,
}

named! { CaseSet, "set of cases":
    Oll = "oll", "The 57 orientations";
    Pll = "pll", "The 21 permutations";
    Zbll = "zbll", "The 493 cases with oriented edges";
    All = "1lll", "All 3,915 cases";
}

/// A case, and a shortest way to solve it, or for OLL to orient it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The usual name of a PLL, such as `Ja`, or of an OLL, such as `OLL 27`.
    pub name: Option<&'static str>,
    /// The number of the position that shows it.
    pub number: usize,
    /// That position.
    pub cube: Cube,
    /// The algorithm, with its length in the table's metric.
    pub algorithm: Algorithm,
}

fn up(quarters: u8) -> Cube {
    if quarters == 0 { Cube::SOLVED } else { *Move::new(Face::U, quarters).cube() }
}

fn orientations(cube: &Cube) -> [[usize; 16]; 2] {
    [cube.edges.map(orientation), cube.corners.map(orientation)]
}

/// What just the positions of one OLL case have in common.
pub(super) fn orientation_key(cube: Cube) -> Option<[[usize; 16]; 2]> {
    (0..4).map(|quarters| orientations(&(cube * up(quarters)))).min()
}

/// The same where the permutation counts too: the least number in the case.
pub(super) fn whole_key(cube: Cube) -> Option<usize> {
    variants(cube).map(|(_, variant, _)| number::of(&variant)).min()
}

/// The free turns before and after, and the position that is left to solve between them.
fn variants(cube: Cube) -> impl Iterator<Item = (u8, Cube, u8)> {
    (0..16).map(move |at| (at % 4, up(at / 4) * cube * up(at % 4), at / 4))
}

impl LastLayer {
    /// The cases of a set: those with names in their usual order, and then the others by length.
    pub fn cases(&self, set: CaseSet) -> Result<Vec<Case>> {
        let positions = (0..Self::POSITIONS).map(number::cube);
        let mut cases = match set {
            CaseSet::Oll => return self.orientation_cases(positions),
            _ => self.whole_cases(positions.filter(|cube| {
                let [flips, twists] = orientations(cube).map(|turns| turns != [0; 16]);
                set == CaseSet::All || !flips && (set == CaseSet::Zbll || !twists)
            }))?,
        };
        cases.retain(|case| case.algorithm.length > 0);
        cases.sort_by_key(|case| {
            (case.name.is_none(), case.name, case.algorithm.length, case.number)
        });
        Ok(cases)
    }

    /// The cases in which the permutation counts too. Each is found once, at its least number.
    fn whole_cases(&self, positions: impl Iterator<Item = Cube>) -> Result<Vec<Case>> {
        let mut named = BTreeMap::new();
        for (name, moves) in PLLS {
            let cube = solved_by(moves);
            named.insert(whole_key(cube), (Some(name), cube));
        }
        let case = |first: Cube| {
            let (name, cube) = *named.get(&Some(number::of(&first))).unwrap_or(&(None, first));
            let algorithms =
                variants(cube).map(|(before, left, after)| self.algorithm(before, &left, after));
            let algorithm = algorithms.collect::<Result<Vec<_>>>()?.into_iter().min_by_key(rank);
            Ok(Case {
                name,
                number: number::of(&cube),
                cube,
                algorithm: algorithm.expect("16 variants"),
            })
        };
        positions.filter(|&cube| whole_key(cube) == Some(number::of(&cube))).map(case).collect()
    }

    /// The OLL cases. A solution of one position orients every position with the same orientations, so
    /// the shortest among them is a shortest algorithm for the case. A case is shown as the position
    /// that this algorithm solves, so it needs no free turn.
    fn orientation_cases(&self, positions: impl Iterator<Item = Cube>) -> Result<Vec<Case>> {
        let mut best = BTreeMap::new();
        for cube in positions {
            let key = orientation_key(cube);
            let case = Case {
                name: None,
                number: number::of(&cube),
                cube,
                algorithm: self.algorithm(0, &cube, 0)?,
            };
            if best.get(&key).is_none_or(|old: &Case| rank(&case.algorithm) < rank(&old.algorithm))
            {
                best.insert(key, case);
            }
        }
        let named = OLLS.iter().filter_map(|&(name, moves)| {
            Some(Case { name: Some(name), ..best.remove(&orientation_key(solved_by(moves)))? })
        });
        Ok(named.collect())
    }

    /// A shortest way to orient the last layer of a cube whose first two layers are solved.
    pub(crate) fn orientation(&self, cube: &Cube) -> Result<Sequence> {
        Self::number(cube)?;
        // Moves orient a cube just if they solve one that has the same orientations.
        let positions = (0..Self::POSITIONS).map(number::cube);
        let alike = positions.filter(|other| orientations(other) == orientations(cube));
        let solutions = alike.map(|other| self.solution(&other)).collect::<Result<Vec<_>>>()?;
        let best = solutions
            .into_iter()
            .min_by_key(|moves| rank(&Algorithm::new(0, &face_steps(moves), 0)));
        Ok(best.expect("the cube is like itself"))
    }

    fn algorithm(&self, before: u8, cube: &Cube, after: u8) -> Result<Algorithm> {
        let moves = self.solution(cube)?;
        Ok(Algorithm {
            length: self.metric.length(&moves),
            ..Algorithm::new(before, &face_steps(&moves), after)
        })
    }
}

/// Algorithms are preferred by length, then by effort, then by needing no free turns.
fn rank(algorithm: &Algorithm) -> (usize, usize, bool, bool) {
    (algorithm.length, algorithm.effort, algorithm.before != 0, algorithm.after != 0)
}
