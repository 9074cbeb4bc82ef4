//! The post-pass, which drops the cosets that later ones made needless.
//!
//! Computing all bounds again without each coset would be slow. Instead each entry counts how often
//! the balls visit it. Taking one ball away then shows which entries only it covered, and the coset
//! is needed exactly if one of those holds a position whose other two cosets are uncovered too.

use rayon::prelude::*;

use super::axes::Axes;
use super::bounds::EntrySet;
use super::coset_graph::{Coset, CosetGraph};
use crate::control::{Control, Event};
use crate::coord::h_cosets::COUNT;
use crate::error::Result;
use crate::platform::Buffer;
use crate::simd::prefetch;

/// Given cosets that prove the claim, tells for each whether it is kept. It tries the last first.
pub fn needed(
    (graph, axes): (&CosetGraph, &Axes<'_>),
    cosets: &[(Coset, u8)],
    claim: u8,
    control: &Control,
) -> Result<Vec<bool>> {
    // For each entry, how often the balls visit it.
    let mut visits = Buffer::<u32>::zeroed(COUNT)?;
    let mut open = EntrySet(vec![u64::MAX; COUNT / 64]);
    // Adds a ball or takes it away, and returns the entries that this uncovers.
    let mut change = |open: &mut EntrySet, (centre, bound): (Coset, u8), by: i32| {
        let mut uncovered = Vec::new();
        let count = |entries: &[u32], _| {
            entries.iter().for_each(|&entry| prefetch(&visits, entry as usize));
            for &entry in entries {
                let old = visits[entry as usize];
                let new = old.wrapping_add_signed(by);
                visits[entry as usize] = new;
                if old == 0 || new == 0 {
                    open.toggle(entry);
                    uncovered.extend((new == 0).then_some(entry));
                }
            }
        };
        graph.ball(centre, (claim - bound).into(), control, count).map(|()| uncovered)
    };
    let report = |done: usize| {
        let share = done as f64 / (2 * cosets.len()) as f64;
        control.report(Event::Proving { stage: "dropping needless cosets", share });
    };
    for (at, &coset) in cosets.iter().enumerate() {
        report(at);
        change(&mut open, coset, 1)?;
    }
    let mut needed = vec![true; cosets.len()];
    for (at, &coset) in cosets.iter().enumerate().rev() {
        report(2 * cosets.len() - at);
        // A position that only this coset covers has one of its three among these.
        let uncovered = change(&mut open, coset, -1)?;
        needed[at] =
            uncovered.par_iter().any(|&entry| axes.has_uncovered_position_in(&open, entry));
        if needed[at] {
            change(&mut open, coset, 1)?;
        }
    }
    Ok(needed)
}
