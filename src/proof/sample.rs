//! Testing the bounds of a certificate on random positions of its cosets.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::Job;
use crate::control::{Control, Event};
use crate::coset::leftovers;
use crate::cube::{Cube, MoveSet};
use crate::error::Result;
use crate::solve::Solver;

/// So many random moves of H give nearly each of its positions equally often. Its diameter is 18.
const MIXING_MOVES: usize = 100;
/// So many positions are drawn at a time.
const BATCH: usize = 1024;

/// The jobs, in an order that is random but for the `rank`.
pub fn shuffled<K: Ord>(jobs: &[Job], seed: u64, rank: impl Fn(&Job) -> K) -> Vec<&Job> {
    let (mut jobs, mut random) = (Vec::from_iter(jobs), ChaCha8Rng::seed_from_u64(seed));
    jobs.sort_by_cached_key(|job| (rank(job), random.next_u64()));
    jobs
}

pub fn refutation<'a>(
    jobs: &'a [Job],
    samples: usize,
    seed: u64,
    solver: &Solver,
    control: &Control,
) -> Result<Option<(&'a Job, Cube)>> {
    // The lower a bound is, the more positions would break it. So half of the draws go round the cosets of
    // the lowest bound, and the others round all the cosets, lowest bounds first.
    let jobs = shuffled(jobs, seed, |job| job.bound);
    let Some(lowest) = jobs.chunk_by(|a, b| a.bound == b.bound).next() else { return Ok(None) };
    let (turns, mut random) = (Vec::from_iter(MoveSet::H), ChaCha8Rng::seed_from_u64(!seed));
    let mut draw = |number: usize| {
        let among = if number.is_multiple_of(2) { &jobs[..] } else { lowest };
        let job = among[number / 2 % among.len()];
        let moves = [(); MIXING_MOVES].map(|()| turns[random.next_u32() as usize % turns.len()]);
        (job, Cube::SOLVED.after(&moves).after(&job.moves))
    };
    for first in (0..samples).step_by(BATCH) {
        control.report(Event::Proving { stage: "sampling", share: first as f64 / samples as f64 });
        let mut drawn = Vec::from_iter((first..samples).take(BATCH).map(&mut draw));
        drawn.sort_by_key(|(job, _)| job.bound);
        for group in drawn.chunk_by(|a, b| a.0.bound == b.0.bound) {
            let (cubes, bound) =
                (Vec::from_iter(group.iter().map(|&(_, cube)| cube)), group[0].0.bound);
            let beyond =
                leftovers::decide(solver, &cubes, (bound.into(), 1), &control.only_about_tables())?
                    .beyond;
            if let Some(&found) = group.iter().find(|(_, cube)| beyond.contains(cube)) {
                return Ok(Some(found));
            }
        }
    }
    Ok(None)
}
