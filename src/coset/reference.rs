//! The plain coset solver, which the fast one is tested against.
//!
//! It keeps the positions themselves in a hash set, and tries every canonical sequence. It shares no
//! coordinate, table or bitmap with the fast solver.

use std::collections::{HashMap, HashSet};

use crate::control::Control;
use crate::cube::{Cube, Move, MoveSet};
use crate::error::{Error, ErrorKind, Result};

const RADIUS: usize = 6;
const MOST_POSITIONS: u64 = 7_000_000;
/// The memory that listing the cubes within the radius takes, and the part of it that the list keeps.
pub const LISTING_BYTES: u64 = 270 << 20;
pub const LIST_BYTES: u64 = 140 << 20;
/// The most that a position takes, while its set grows or is copied.
const BYTES_A_POSITION: u64 = 160;

pub struct Reference {
    coset: Cube,
    /// The distance to H of each relabelled cube within [`RADIUS`].
    near: HashMap<Cube, usize>,
    pub reached: HashSet<Cube>,
    most_positions: usize,
}

/// The cube with its pieces told apart only by orientation, and by whether they are slice edges. All
/// of H then looks solved.
fn relabelled(cube: &Cube) -> Cube {
    Cube {
        edges: cube.edges.map(|edge| edge & 0x18),
        corners: cube.corners.map(|corner| corner & 0x30),
    }
}

impl Reference {
    /// Its positions take no more than `room` bytes.
    pub fn new(coset: &Cube, room: u64) -> Self {
        let mut near = HashMap::from([(relabelled(&Cube::SOLVED), 0)]);
        let mut frontier = vec![Cube::SOLVED];
        for distance in 1..=RADIUS {
            let next =
                frontier.iter().flat_map(|cube| MoveSet::ALL.map(|turn| cube.after(&[turn])));
            let is_new = |cube: &Cube| {
                let known = near.len();
                near.entry(relabelled(cube)).or_insert(distance);
                near.len() > known
            };
            frontier = next.filter(is_new).collect();
        }
        let most_positions = MOST_POSITIONS.min(room / BYTES_A_POSITION) as usize;
        Self { coset: *coset, near, reached: HashSet::new(), most_positions }
    }

    /// Adds the positions that `depth` moves solve, and returns how many are new. Without `search`,
    /// it only puts a move of H after the solutions that it has.
    pub fn deepen(&mut self, depth: usize, search: bool, control: &Control) -> Result<usize> {
        let known = self.reached.len();
        if search {
            self.search(self.coset, depth, &mut Vec::new(), control)?;
        } else {
            for position in self.reached.clone() {
                for turn in MoveSet::H {
                    self.add(*turn.inverse().cube() * position, control)?;
                }
            }
        }
        Ok(self.reached.len() - known)
    }

    fn search(
        &mut self,
        cube: Cube,
        togo: usize,
        path: &mut Vec<Move>,
        control: &Control,
    ) -> Result<()> {
        control.check()?;
        // A cube that is not listed is farther than the radius.
        if togo <= RADIUS
            && self.near.get(&relabelled(&cube)).is_none_or(|&distance| distance > togo)
        {
            return Ok(());
        }
        if togo == 0 {
            return self.add(Cube::SOLVED.after(path).inverse(), control);
        }
        for turn in path.last().map_or(MoveSet::ALL, |&last| MoveSet::after(last)) {
            path.push(turn);
            self.search(cube.after(&[turn]), togo - 1, path, control)?;
            path.pop();
        }
        Ok(())
    }

    fn add(&mut self, position: Cube, control: &Control) -> Result<()> {
        if self.reached.insert(position) && self.reached.len() > self.most_positions {
            let message =
                format!("the reference solver has room for only {} positions", self.most_positions);
            return Err(Error::new(ErrorKind::Memory, message));
        }
        control.check()
    }
}
