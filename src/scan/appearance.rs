//! How a sticker of each colour looks on each face, and so what it costs to give a sticker a colour.
//!
//! A sticker is expected to show its *paint* times its face's *light*, channel by channel. It strays from
//! that in three ways: shade scales it, glare adds white, and noise moves it any way. The first two are
//! common and large, so a difference along them costs little, and a difference of hue costs much. The cost
//! has the heavy tails of Student's distribution, so one spoiled sticker does not sway the fit. A sticker in
//! deep shadow is judged by its hue alone, since it would otherwise pass for the darkest colour.

use std::array::from_fn;

use super::{Costs, Labels, Rgb, least};

/// How far a sticker strays, relative to the scan's mean brightness, to its own colour, and to that mean again.
const NOISE: f32 = 0.035;
const SHADE: f32 = 0.10;
const GLARE: f32 = 0.06;
/// How far the logarithm of a face's brightness strays, and of each channel beyond that.
const BRIGHTNESS: f32 = 0.25;
const TINT: f32 = 0.07;
/// The degrees of freedom of the distribution. Fewer make its tails heavier.
const FREEDOM: f32 = 4.0;
/// A finger or the scanner may cast a deep shadow on a sticker, which costs this much.
const SHADOW: f32 = 5.0;
/// One centre may bear a logo of any colour, which costs this much.
const LOGO: f32 = 7.0;
/// No scan is taken to be cleaner than this share of the usual variance.
const LEAST_VARIANCE: f32 = 0.3;

#[derive(Clone)]
pub struct Appearance {
    /// The scan, scaled to a mean of 1.
    seen: [Rgb; 54],
    paints: [Rgb; 6],
    lights: [Rgb; 6],
    /// How unclean this scan is, as a multiple of the usual variance.
    pub variance: f32,
}

fn dot(a: Rgb, b: Rgb) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// The squared Mahalanobis distance of a colour from an expected one, and the logarithm of the determinant
/// of the covariance. That is the noise's plus two terms of rank one, so Woodbury's identity inverts it.
fn distance(seen: Rgb, expected: Rgb) -> (f32, f32) {
    let error = from_fn(|channel| (seen[channel] - expected[channel]) / NOISE);
    let (shade, glare) = (expected.map(|value| value * SHADE / NOISE), [GLARE / NOISE; 3]);
    let (a, b, c) = (1.0 + dot(shade, shade), dot(shade, glare), 1.0 + dot(glare, glare));
    let (x, y, determinant) = (dot(error, shade), dot(error, glare), a * c - b * b);
    let explained = (c * x * x - 2.0 * b * x * y + a * y * y) / determinant;
    ((dot(error, error) - explained).max(0.0), determinant.ln())
}

fn cost_of_centres(misfits: [f32; 6]) -> f32 {
    misfits.iter().sum::<f32>() - (misfits.into_iter().fold(LOGO, f32::max) - LOGO)
}

impl Appearance {
    /// First the centres as the paints. Then, in case a centre bears a logo, each in turn gives way to the
    /// colour that the other five explain least.
    pub fn guesses(colours: &[Rgb; 54]) -> Vec<Self> {
        let mean = colours.as_flattened().iter().sum::<f32>() / 162.0;
        let seen = colours.map(|colour| colour.map(|value| value / mean.max(f32::MIN_POSITIVE)));
        let plain = Self {
            seen,
            paints: from_fn(|face| seen[9 * face + 4]),
            lights: [[1.0; 3]; 6],
            variance: 4.0,
        };
        let without = |face: usize| {
            let nearest = |colour: &Rgb| {
                let others = (0..6).filter(|&other| other != face);
                others
                    .map(|other| distance(*colour, plain.paints[other]).0)
                    .fold(f32::MAX, f32::min)
            };
            // The missing colour has eight stickers, and the middle one of them is no outlier.
            let mut by_distance = seen.map(|colour| (nearest(&colour), colour));
            by_distance.sort_by(|a, b| b.0.total_cmp(&a.0));
            let mut guess = plain.clone();
            guess.paints[face] = by_distance[4].1;
            guess
        };
        [plain.clone()].into_iter().chain((0..6).map(without)).collect()
    }

    /// The same paints, dealt to the centres in the few ways that suit them best. A logo or poor light can
    /// make a centre look like another's colour, and then only the cube's rules tell which is whose.
    pub fn dealings(&self) -> impl Iterator<Item = Self> {
        const TRIED: usize = 6;
        let misfits: [[f32; 6]; 6] =
            from_fn(|face| from_fn(|label| self.misfit(9 * face + 4, label)));
        let dealing = |mut number: usize| {
            let mut labels = Vec::from_iter(0..6);
            let labels: [usize; 6] = from_fn(|face| {
                let place = number % (6 - face);
                number /= 6 - face;
                labels.remove(place)
            });
            (cost_of_centres(from_fn(|face| misfits[face][labels[face]])), labels)
        };
        let mut dealings = Vec::from_iter((0..720).map(dealing));
        (0..TRIED).map(move |_| {
            let (_, labels) = dealings.swap_remove(least(0..dealings.len(), |&at| dealings[at].0));
            Self { paints: labels.map(|label| self.paints[label]), ..self.clone() }
        })
    }

    /// The same under light that differs by face only in its brightness.
    pub fn without_tints(&self, labels: &Labels) -> Self {
        let mut plain = Self {
            lights: self.lights.map(|light| [light.iter().sum::<f32>() / 3.0; 3]),
            ..self.clone()
        };
        plain.paints = from_fn(|label| plain.fit_paint(label, labels, &self.weights(labels)));
        plain
    }

    fn expected(&self, at: usize, label: usize) -> Rgb {
        from_fn(|channel| self.paints[label][channel] * self.lights[at / 9][channel])
    }

    fn distance(&self, at: usize, label: usize) -> (f32, f32) {
        distance(self.seen[at], self.expected(at, label))
    }

    fn misfit(&self, at: usize, label: usize) -> f32 {
        self.of_distance(self.distance(at, label).0)
    }

    fn of_distance(&self, distance: f32) -> f32 {
        (FREEDOM + 3.0) / 2.0 * (distance / self.variance / FREEDOM).ln_1p()
    }

    fn sticker_cost(&self, at: usize, label: usize) -> f32 {
        let (seen, expected) = (self.seen[at], self.expected(at, label));
        let (lit, spread) = distance(seen, expected);
        let dimming =
            (dot(seen, expected) / dot(expected, expected).max(f32::MIN_POSITIVE)).min(1.0);
        let shadowed = distance(seen, expected.map(|value| value * dimming)).0;
        (spread + 3.0 * self.variance.ln()) / 2.0
            + self.of_distance(lit).min(SHADOW + self.of_distance(shadowed))
    }

    /// A centre has its own face's label by definition.
    pub fn costs(&self) -> Costs {
        let is_barred = |at: usize, label: usize| at % 9 == 4 && label != at / 9;
        from_fn(|at| {
            from_fn(
                |label| {
                    if is_barred(at, label) { f32::INFINITY } else { self.sticker_cost(at, label) }
                },
            )
        })
    }

    /// The cost of a whole reading, with that of needing unusual light.
    pub fn cost(&self, labels: &Labels) -> f32 {
        let of_light = |light: &Rgb| {
            let logs = light.map(f32::ln);
            let mean = logs.iter().sum::<f32>() / 3.0;
            let tints = logs.map(|log| (log - mean) / TINT);
            ((mean / BRIGHTNESS).powi(2) + dot(tints, tints)) / 2.0
        };
        let stickers = (0..54).map(|at| self.sticker_cost(at, labels[at]));
        let centres: [f32; 6] = from_fn(|face| self.misfit(9 * face + 4, face));
        let for_logo = cost_of_centres(centres) - centres.iter().sum::<f32>();
        stickers.chain(self.lights.iter().map(of_light)).sum::<f32>() + for_logo
    }

    /// Fits paints, lights and variance to a reading, by least squares in which outliers get little weight.
    pub fn fit(&mut self, labels: &Labels) {
        for _ in 0..3 {
            let weights = self.weights(labels);
            // The fit itself uses up 33 of the 162 numbers.
            let total: f32 = (0..54).map(|at| weights[at] * self.distance(at, labels[at]).0).sum();
            self.variance = (total / (162.0 - 33.0)).max(LEAST_VARIANCE);
            self.paints = from_fn(|label| self.fit_paint(label, labels, &weights));
            self.lights = from_fn(|face| self.fit_light(face, labels, &weights));
        }
    }

    fn weights(&self, labels: &Labels) -> [f32; 54] {
        from_fn(|at| (FREEDOM + 3.0) / (FREEDOM + self.distance(at, labels[at]).0 / self.variance))
    }

    fn fit_paint(&self, label: usize, labels: &Labels, weights: &[f32; 54]) -> Rgb {
        from_fn(|channel| {
            let sum = |value: &dyn Fn(usize) -> f32| -> f32 {
                (0..54).filter(|&at| labels[at] == label).map(|at| weights[at] * value(at)).sum()
            };
            sum(&|at| self.seen[at][channel]) / sum(&|at| self.lights[at / 9][channel])
        })
    }

    /// First the face's brightness, drawn toward 1, and then each channel, drawn toward that.
    fn fit_light(&self, face: usize, labels: &Labels, weights: &[f32; 54]) -> Rgb {
        let ratio = |channels: std::ops::Range<usize>, prior: f32, strength: f32| {
            let (mut seen, mut expected) = (prior * strength, strength);
            for at in 9 * face..9 * face + 9 {
                for channel in channels.clone() {
                    let paint = self.paints[labels[at]][channel];
                    seen += weights[at] * paint * self.seen[at][channel];
                    expected += weights[at] * paint * paint;
                }
            }
            seen / expected
        };
        let brightness = ratio(0..3, 1.0, self.variance * 3.0 * (SHADE / BRIGHTNESS).powi(2));
        from_fn(|channel| {
            ratio(channel..channel + 1, brightness, self.variance * (GLARE / TINT).powi(2))
        })
    }
}
