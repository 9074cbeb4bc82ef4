//! The cases of OLL, PLL, ZBLL and 1LLL, each with a shortest algorithm.
//!
//! The table has positions, but cubers learn cases: a turn of U before or after an algorithm is free,
//! and makes no new case. So a case is up to 16 positions, and its algorithm is the shortest of their
//! solutions. For OLL only the orientations count, so a case is every position that shows them,
//! whatever its permutation.

use std::collections::BTreeMap;

use super::{LastLayer, number};
use crate::algs::Algorithm;
use crate::cube::{Cube, Face, Move, orientation};
use crate::error::Result;
use crate::names::named;
use crate::notation::{Layers, Step};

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
    /// The usual name, if it is a PLL.
    pub name: Option<&'static str>,
    /// The number of the position that shows it.
    pub number: usize,
    /// That position.
    pub cube: Cube,
    /// The algorithm, with its length in the table's metric.
    pub algorithm: Algorithm,
}

/// Each PLL is known by the algorithm that most cubers learn for it.
const PLLS: [(&str, &str); 21] = [
    ("Aa", "x R' U R' D2 R U' R' D2 R2 x'"),
    ("Ab", "x R2 D2 R U R' D2 R U' R x'"),
    ("E", "x' R U' R' D R U R' D' R U R' D R U' R' D' x"),
    ("F", "R' U' F' R U R' U' R' F R2 U' R' U' R U R' U R"),
    ("Ga", "R2 U R' U R' U' R U' R2 U' D R' U R D'"),
    ("Gb", "R' U' R U D' R2 U R' U R U' R U' R2 D"),
    ("Gc", "R2 U' R U' R U R' U R2 U D' R U' R' D"),
    ("Gd", "R U R' U' D R2 U' R U' R' U R' U R2 D'"),
    ("H", "M2 U M2 U2 M2 U M2"),
    ("Ja", "R' U L' U2 R U' R' U2 R L U'"),
    ("Jb", "R U R' F' R U R' U' R' F R2 U' R' U'"),
    ("Na", "R U R' U R U R' F' R U R' U' R' F R2 U' R' U2 R U' R'"),
    ("Nb", "R' U R U' R' F' U' F R U R' F R' F' R U' R"),
    ("Ra", "R U' R' U' R U R D R' U' R D' R' U2 R' U'"),
    ("Rb", "R' U2 R U2 R' F R U R' U' R' F' R2 U'"),
    ("T", "R U R' U' R' F R2 U' R' U' R U R' F'"),
    ("Ua", "M2 U M U2 M' U M2"),
    ("Ub", "M2 U' M U2 M' U' M2"),
    ("V", "R' U R' U' R D' R' D R' U D' R2 U' R2 D R2"),
    ("Y", "F R U' R' U' R U R' F' R U R' U' R' F R F'"),
    ("Z", "M2 U M2 U M' U2 M2 U2 M' U2"),
];

fn up(quarters: u8) -> Cube {
    if quarters == 0 { Cube::SOLVED } else { *Move::new(Face::U, quarters).cube() }
}

fn orientations(cube: &Cube) -> [[usize; 16]; 2] {
    [cube.edges.map(orientation), cube.corners.map(orientation)]
}

/// The free turns before and after, and the position that is left to solve between them.
fn variants(cube: Cube) -> impl Iterator<Item = (u8, Cube, u8)> {
    (0..16).map(move |at| (at % 4, up(at / 4) * cube * up(at % 4), at / 4))
}

impl LastLayer {
    /// The cases of a set: those with names in the order of their names, and then the others by length.
    pub fn cases(&self, set: CaseSet) -> Result<Vec<Case>> {
        let positions = (0..Self::POSITIONS).map(number::cube);
        let mut cases = match set {
            CaseSet::Oll => self.orientation_cases(positions)?,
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
        let least = |cube| variants(cube).map(|(_, variant, _)| number::of(&variant)).min();
        let mut named = BTreeMap::new();
        for (name, moves) in PLLS {
            let cube = moves.parse::<Cube>()?.inverse();
            named.insert(least(cube), (Some(name), cube));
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
        positions.filter(|&cube| least(cube) == Some(number::of(&cube))).map(case).collect()
    }

    /// The OLL cases. A solution of one position orients every position with the same orientations, so
    /// the shortest among them is a shortest algorithm for the case. A case is shown as the position
    /// that this algorithm solves, so it needs no free turn.
    fn orientation_cases(&self, positions: impl Iterator<Item = Cube>) -> Result<Vec<Case>> {
        let mut best = BTreeMap::new();
        for cube in positions {
            let key = (0..4).map(|quarters| orientations(&(cube * up(quarters)))).min();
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
        Ok(best.into_values().collect())
    }

    fn algorithm(&self, before: u8, cube: &Cube, after: u8) -> Result<Algorithm> {
        let moves = self.solution(cube)?;
        let steps = Vec::from_iter(moves.iter().map(|&turn| Step { turn, layers: Layers::Outer }));
        Ok(Algorithm {
            length: self.metric.length(&moves),
            ..Algorithm::new(before, &steps, after)
        })
    }
}

/// Algorithms are preferred by length, then by effort, then by needing no free turns.
fn rank(algorithm: &Algorithm) -> (usize, usize, bool, bool) {
    (algorithm.length, algorithm.effort, algorithm.before != 0, algorithm.after != 0)
}
