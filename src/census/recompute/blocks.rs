//! Which rows to make together.
//!
//! A row needs its 18 neighbours, so rows are best made in a *block* that has few neighbours besides. A block
//! that half turns do not leave has six for each of its rows, since U and U' then lead to the same ones.
//! And the corners have no centres to tell U from D, so if U·D' does not leave it either, it has only three.

use crate::census::grid::Grid;
use crate::cube::{Cube, Move, MoveSet};

pub const LARGEST_ORBIT: usize = 96;
pub const LARGEST_GROUP: usize = 6 * LARGEST_ORBIT;

/// Some rows that half turns join.
type Orbit = Vec<usize>;

/// All rows, in the groups of orbits that U·D' and its like join.
fn groups(grid: &Grid) -> Vec<Vec<Orbit>> {
    let after = |row: usize, cube: Cube| grid.locate(&(grid.rows[row].example * cube)).0;
    let rotation = |turn: Move| *turn.cube() * *Move::new(turn.face().opposite(), 3).cube();
    let (mut is_taken, mut groups) = (vec![false; grid.rows.len()], Vec::new());
    let mut is_new = |row: usize| !std::mem::replace(&mut is_taken[row], true);
    for first in 0..grid.rows.len() {
        let (mut group, mut starts) = (Vec::new(), vec![first]);
        while let Some(start) = starts.pop() {
            let (mut orbit, mut pending) = (Vec::new(), vec![start]);
            while let Some(row) = pending.pop() {
                if is_new(row) {
                    orbit.push(row);
                    pending.extend(MoveSet::HALF_TURNS.map(|turn| after(row, *turn.cube())));
                    starts.extend(MoveSet::CLOCKWISE.map(|turn| after(row, rotation(turn))));
                }
            }
            group.extend((!orbit.is_empty()).then_some(orbit));
        }
        groups.extend((!group.is_empty()).then_some(group));
    }
    groups
}

/// Packs some rows in blocks of at most `most`. It splits a group, or an orbit, only if that does not fit.
pub fn of(grid: &Grid, rows: &[usize], most: usize) -> Vec<Vec<usize>> {
    let (mut is_wanted, mut pieces) = (vec![false; grid.rows.len()], Vec::new());
    rows.iter().for_each(|&row| is_wanted[row] = true);
    for mut group in groups(grid) {
        group.iter_mut().for_each(|orbit| orbit.retain(|&row| is_wanted[row]));
        match group.concat() {
            whole if whole.len() <= most => pieces.push(whole),
            _ => pieces.extend(group.iter().flat_map(|orbit| orbit.chunks(most)).map(Vec::from)),
        }
    }
    let mut all: Vec<Vec<usize>> = Vec::new();
    for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
        match all.last_mut() {
            Some(last) if last.len() + piece.len() <= most => last.extend(piece),
            _ => all.push(piece),
        }
    }
    all
}
