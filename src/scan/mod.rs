//! The colour resolver: from 54 colours, as a camera or a sensor saw them, to the likeliest legal cube.
//!
//! The nearest centre is often the wrong colour for a sticker: red is near orange, and the light differs
//! from face to face. But a cube has each piece once, so the clear stickers settle the unclear ones. Two
//! steps therefore take turns, as in k-means, until nothing changes:
//!
//! | file | step |
//! | --- | --- |
//! | `appearance.rs` | given each sticker's colour, fit the six colours and the light on each face |
//! | `assignment.rs` | given what each colour would cost at each sticker, find the cheapest legal cube |
//!
//! A cost is a negative log-likelihood. A sticker is in doubt if a cube in which it differs costs little more.
//! Colours are known only by their centres, so no colour scheme and no way of holding is assumed.

mod appearance;
mod assignment;
#[cfg(test)]
mod tests;

use std::array::from_fn;

use appearance::Appearance;
pub use assignment::forced;

/// Red, green and blue, on any scale that starts at 0.
pub type Rgb = [f32; 3];
/// For each sticker, the number of the face whose centre has its colour.
pub type Labels = [usize; 54];
/// For each sticker, what it costs to give it each label.
type Costs = [[f32; 6]; 54];

/// Another reading is a rival unless it costs this much more, and so is 400 times less likely.
const MARGIN: f32 = 6.0;
/// The stickers clearly show an impossible cube if every legal one costs this much more.
const CLEARLY_IMPOSSIBLE: f32 = 12.0;
const MOST_ROUNDS: usize = 8;
const RIVALS: usize = 3;

pub enum Resolved {
    /// The likeliest legal cube, and the stickers that may well have another colour.
    Legal { labels: Labels, doubtful: Vec<usize> },
    /// The colours are clear, with nine of each, but no cube looks like that.
    Impossible(Labels),
}

/// A reading, and the appearance that suits it best.
#[derive(Clone)]
struct Fit {
    labels: Labels,
    appearance: Appearance,
    cost: f32,
}

impl Fit {
    /// Takes turns at the two steps, of which `assign` is the second.
    fn settled(mut appearance: Appearance, assign: fn(&Costs) -> Labels) -> Self {
        let mut labels = assign(&appearance.costs());
        for _ in 0..MOST_ROUNDS {
            appearance.fit(&labels);
            let next = assign(&appearance.costs());
            if std::mem::replace(&mut labels, next) == next {
                break;
            }
        }
        Self { labels, cost: appearance.cost(&labels), appearance }
    }

    /// The next cheapest cubes, each with an appearance of its own. This one's appearance has been fitted
    /// to it, which makes them look worse than they are.
    fn rivals(&self) -> Vec<Self> {
        let costs = self.appearance.costs();
        let mut totals = assignment::cheapest_with_each_label(&costs);
        let mut last = self.labels;
        let mut next = || {
            // Each rival must have a label that none before it has.
            (0..54).for_each(|at| totals[at][last[at]] = f32::INFINITY);
            let (at, label) =
                least((0..54 * 6).map(|pair| (pair / 6, pair % 6)), |&(at, label)| {
                    totals[at][label]
                });
            let (mut pinned, mut appearance) = (costs, self.appearance.clone());
            pinned[at] = from_fn(|own| if own == label { 0.0 } else { f32::INFINITY });
            last = assignment::cheapest(&pinned);
            (0..2).for_each(|_| appearance.fit(&last));
            Self { labels: last, cost: appearance.cost(&last), appearance }
        };
        (0..RIVALS).map(|_| next()).collect()
    }
}

/// Each sticker's cheapest label, whatever the others have.
fn each_alone(costs: &Costs) -> Labels {
    from_fn(|at| least(0..6, |&label| costs[at][label]))
}

fn least<T>(items: impl IntoIterator<Item = T>, cost: impl Fn(&T) -> f32) -> T {
    items.into_iter().min_by(|a, b| cost(a).total_cmp(&cost(b))).expect("there are some")
}

pub fn resolve(colours: &[Rgb; 54]) -> Resolved {
    // The steps find only a local optimum, so they start from several guesses.
    let guesses = Appearance::guesses(colours).into_iter();
    let mut free: Vec<Fit> = Vec::new();
    for fit in guesses.map(|guess| Fit::settled(guess, each_alone)) {
        match free.iter_mut().find(|earlier| earlier.labels == fit.labels) {
            Some(same) if fit.cost < same.cost => *same = fit,
            Some(_) => {}
            None => free.push(fit),
        }
    }
    let freest = least(&free, |fit| fit.cost);
    let starts = free.iter().map(|fit| fit.appearance.clone()).chain(freest.appearance.dealings());
    let mut legal = Vec::from_iter(starts.map(|start| Fit::settled(start, assignment::cheapest)));
    legal.extend(least(&legal, |fit| fit.cost).rivals());
    let best = least(&legal, |fit| fit.cost);

    let has_nine_each =
        (0..6).all(|label| freest.labels.iter().filter(|&&own| own == label).count() == 9);
    if has_nine_each && best.cost > freest.cost + CLEARLY_IMPOSSIBLE {
        return Resolved::Impossible(freest.labels);
    }
    Resolved::Legal { labels: best.labels, doubtful: doubtful(best, &legal) }
}

/// The stickers of the `best` reading that may well have another colour.
fn doubtful(best: &Fit, rivals: &[Fit]) -> Vec<usize> {
    let costs = best.appearance.costs();
    let totals = assignment::cheapest_with_each_label(&costs);
    // On a face with few colours, a tint can explain almost anything. So the reading must also hold without.
    let untinted =
        assignment::cheapest_with_each_label(&best.appearance.without_tints(&best.labels).costs());
    // The model fits an unclean scan less well, so its odds are trusted less.
    let margin = MARGIN * best.appearance.variance.sqrt().max(1.0);
    let is_doubtful = |&at: &usize| {
        let own = best.labels[at];
        let mut others = (0..6).filter(|&label| label != own);
        // A sticker that plainly shows another colour is overruled by the rest, but the user should know.
        others.any(|label| {
            totals[at][label] < totals[at][own] + margin
                || untinted[at][label] < untinted[at][own] + MARGIN
                || costs[at][label] + MARGIN < costs[at][own]
        }) || rivals.iter().any(|rival| rival.labels[at] != own && rival.cost < best.cost + margin)
    };
    (0..54).filter(is_doubtful).collect()
}
