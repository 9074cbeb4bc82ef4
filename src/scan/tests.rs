use std::array::from_fn;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::*;
use crate::cube::{Cube, Face};
use crate::scramble::Scrambler;

/// Simulates a camera. It differs from the resolver's model on purpose: it works in linear light, mixes its
/// channels, and clips.
struct Camera(ChaCha8Rng);

/// Usual stickers, dull ones, and the plastic of a speed cube.
const PAINTS: [[Rgb; 6]; 3] = [
    [
        [245., 245., 245.],
        [185., 20., 45.],
        [5., 150., 75.],
        [250., 210., 10.],
        [250., 90., 10.],
        [10., 70., 170.],
    ],
    [
        [220., 215., 200.],
        [150., 30., 30.],
        [30., 110., 70.],
        [215., 190., 50.],
        [205., 70., 30.],
        [25., 55., 120.],
    ],
    [
        [240., 240., 235.],
        [230., 45., 45.],
        [60., 205., 70.],
        [225., 235., 55.],
        [250., 115., 40.],
        [30., 120., 225.],
    ],
];

impl Camera {
    fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    fn uniform(&mut self) -> f32 {
        self.0.next_u32() as f32 / u32::MAX as f32
    }

    fn normal(&mut self, deviation: f32) -> f32 {
        ((0..12).map(|_| self.uniform()).sum::<f32>() - 6.0) * deviation
    }

    fn gains(&mut self, deviation: f32) -> Rgb {
        from_fn(|_| self.normal(deviation).exp())
    }

    /// A `harshness` of 1 is a poor webcam in a room.
    fn scan(&mut self, labels: &Labels, harshness: f32) -> [Rgb; 54] {
        let mut paints = PAINTS[self.0.next_u32() as usize % 3];
        (1..6).for_each(|at| paints.swap(at, self.0.next_u32() as usize % (at + 1)));
        let (cast, exposure) = (self.gains(0.3), 0.3 + self.uniform());
        let mixing = 0.1 * self.uniform() - 0.04;
        let faces: [_; 6] = from_fn(|_| {
            let slope = [self.normal(0.12 * harshness), self.normal(0.12 * harshness)];
            (self.normal(0.35 * harshness), self.gains(0.1 * harshness), slope)
        });
        let logo = (self.uniform() < 0.3).then(|| 9 * (self.0.next_u32() as usize % 6) + 4);
        from_fn(|at| {
            let (level, tint, [across, down]) = faces[at / 9];
            let place = across * (at % 3) as f32 + down * (at % 9 / 3) as f32 - across - down;
            let shadow = if self.uniform() < 0.01 * harshness { 0.3 * self.uniform() } else { 1.0 };
            let light = exposure * shadow * (level + place + self.normal(0.08 * harshness)).exp();
            let glare =
                self.uniform() * harshness * if self.uniform() < 0.02 { 0.3 } else { 0.012 };
            let paint = if logo == Some(at) {
                from_fn(|_| 255.0 * self.uniform())
            } else {
                paints[labels[at]]
            };
            let linear: Rgb =
                from_fn(|c| ((paint[c] / 255.0).powf(2.2) + glare) * light * cast[c] * tint[c]);
            let grey = linear.iter().sum::<f32>() / 3.0;
            linear.map(|value| {
                let value = (value + mixing * (grey - value)).max(0.0).powf(1.0 / 2.2);
                (255.0 * value + self.normal(3.0 * harshness)).clamp(0.0, 255.0).round()
            })
        })
    }
}

fn labels_of(cube: &Cube) -> Labels {
    cube.stickers().map(|face| face as usize)
}

/// How many scans are right, right but doubted, wrong with a warning, and wrong in silence.
fn outcomes(seeds: std::ops::Range<u64>, harshness: f32) -> [usize; 4] {
    let mut counts = [0; 4];
    for seed in seeds {
        // A quarter of the cubes are near solved, where a face shows few colours.
        let mut scrambler = Scrambler::new(seed);
        scrambler.length = (seed % 4 == 0).then_some(seed as usize / 4 % 5);
        let truth = labels_of(&scrambler.position(0));
        counts[match resolve(&Camera::new(seed).scan(&truth, harshness)) {
            Resolved::Legal { labels, doubtful } if labels == truth => {
                usize::from(!doubtful.is_empty())
            }
            Resolved::Legal { doubtful, .. } if doubtful.is_empty() => 3,
            _ => 2,
        }] += 1;
    }
    counts
}

#[test]
fn simulated_scans_are_read_and_none_is_wrong_in_silence() {
    let [right, doubted, _, silent] = outcomes(0..200, 1.0);
    assert!(right + doubted >= 194 && doubted <= 30 && silent == 0, "{right}, {doubted}, {silent}");
    let [.., warned, silent] = outcomes(200..300, 3.0);
    assert!(warned > 0 && silent == 0, "{warned}, {silent}");
}

#[test]
#[ignore = "it prints the figures of docs/benchmarks.md"]
fn many_simulated_scans() {
    for harshness in [0.5, 1.0, 2.0, 3.0] {
        let counts = outcomes(100_000..102_000, harshness);
        println!("harshness {harshness}: right, doubted, warned, silent: {counts:?}");
        assert!(counts[3] <= 2);
    }
}

#[test]
fn a_twisted_corner_is_never_put_right_in_silence() {
    let mut named = 0;
    for seed in 0..40 {
        let mut labels = labels_of(&Scrambler::new(seed).position(0));
        (labels[8], labels[9], labels[20]) = (labels[9], labels[20], labels[8]);
        match resolve(&Camera::new(seed).scan(&labels, 1.0)) {
            Resolved::Impossible(seen) => named += usize::from(seen == labels),
            Resolved::Legal { doubtful, .. } => assert!(!doubtful.is_empty(), "{seed}"),
        }
    }
    assert!(named >= 30, "only {named} were seen to be twisted");
}

/// The last layer's positions are few enough to try, and the other stickers are pinned.
#[test]
fn the_assignment_is_the_cheapest_of_all_cubes_tried_one_by_one() {
    let cubes = Vec::from_iter(
        (0..crate::LastLayer::POSITIONS)
            .map(|at| labels_of(&crate::LastLayer::position(at).unwrap())),
    );
    let mut camera = Camera::new(1);
    for _ in 0..5 {
        let is_pinned = |at: usize| at >= 9 && (at % 9 >= 3 || at / 9 == 3);
        let costs: Costs = from_fn(|at| {
            from_fn(|label| match is_pinned(at) && label != at / 9 {
                true => f32::INFINITY,
                false => (camera.0.next_u32() % 1000) as f32,
            })
        });
        let cost = |labels: &Labels| {
            (0..54).filter(|at| at % 9 != 4).map(|at| costs[at][labels[at]]).sum::<f32>()
        };
        let mut totals = [[f32::INFINITY; 6]; 54];
        for labels in &cubes {
            let cost = cost(labels);
            (0..54)
                .filter(|at| at % 9 != 4)
                .for_each(|at| totals[at][labels[at]] = totals[at][labels[at]].min(cost));
        }
        assert_eq!(assignment::cheapest_with_each_label(&costs), totals);
        let cheapest = assignment::cheapest(&costs);
        assert!(
            cubes.contains(&cheapest) && cubes.iter().all(|other| cost(other) >= cost(&cheapest))
        );
    }
}

#[test]
fn only_what_is_forced_is_filled_in() {
    let solved = Cube::SOLVED.stickers().map(Some);
    let without =
        |hidden: &[usize]| from_fn::<_, 54, _>(|at| solved[at].filter(|_| !hidden.contains(&at)));
    assert_eq!(forced(&without(&[8, 9, 20, 7, 19])), Some(solved));
    // Two hidden edges may both be flipped.
    assert_eq!(forced(&without(&[7, 19, 5, 10, 0])), Some(without(&[7, 19, 5, 10])));
    let mut impossible = without(&[0, 1, 2]);
    impossible[19] = Some(Face::D);
    assert_eq!(forced(&impossible), None);
}
