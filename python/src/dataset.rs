//! Random positions with their solutions, as the bytes of the arrays of `superflip.dataset`.

use superflip::request;
use superflip::{Control, Options, Result, Scrambler, Solver};

/// So many cubes are solved at a time, so that only their bytes pile up.
const BATCH: u64 = 1 << 16;

/// 54 stickers for each cube; the numbers of all the moves, one solution after another; and how many
/// moves each solution has.
pub type Arrays = (Vec<u8>, Vec<u8>, Vec<u8>);

pub fn make(
    solver: &Solver,
    scrambler: &Scrambler,
    count: u64,
    options: &Options,
    control: &Control,
) -> Result<Arrays> {
    let (mut stickers, mut moves, mut lengths) = Arrays::default();
    solver.prepare(count, options, control)?;
    for first in (0..count).step_by(BATCH as usize) {
        let cubes = Vec::from_iter(
            (first..count.min(first + BATCH)).map(|number| Ok(scrambler.position(number))),
        );
        stickers
            .extend(cubes.iter().flatten().flat_map(|cube| cube.stickers()).map(|face| face as u8));
        let solutions = request::solve_many(solver, &cubes, options, true, control)?;
        if control.is_cancelled() {
            break;
        }
        for solution in solutions {
            let solution = solution?.moves;
            moves.extend(solution.iter().map(|turn| 3 * turn.face() as u8 + turn.quarters() - 1));
            lengths.push(solution.len() as u8);
        }
    }
    Ok((stickers, moves, lengths))
}
