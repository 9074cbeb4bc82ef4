//! The sizes of the pruning table: what each holds, what it costs to build, and how fast it searches.
//!
//! A table has three parts:
//!
//! | part | holds | use |
//! | --- | --- | --- |
//! | outer filter | the cosets of K within the radius | it takes nearly all the lookups, and most of the room |
//! | inner filter | the cosets within one move less | it weeds out most of what the outer one admits |
//! | position filters | the whole positions within a few moves | they prune the last moves of a search |

use super::coset_filter::{FEWEST_LINES, FilterLayout};
use super::position_filter;
use crate::cube::Metric;
use crate::error::Result;
use crate::pruning::{TableSpec, bloom};

/// Changing a size, or a count that it is derived from, changes the stored files.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub metric: Metric,
    pub mebibytes: usize,
    /// The radius of the outer filter.
    pub radius: usize,
    /// The radius of the widest position filter.
    pub near: usize,
}

/// MiB, then the radius and the near radius in half turns, and in quarter turns.
const FAMILY: [(usize, [usize; 2], [usize; 2]); 12] = [
    (14, [8, 6], [9, 7]),
    (30, [9, 6], [10, 7]),
    (60, [9, 7], [10, 8]),
    (120, [9, 7], [10, 8]),
    (240, [9, 8], [11, 8]),
    (480, [10, 7], [11, 8]),
    (900, [10, 7], [11, 8]),
    (1800, [10, 8], [12, 9]),
    (3800, [10, 8], [12, 9]),
    (7600, [11, 8], [12, 9]),
    (15200, [11, 8], [13, 9]),
    (60800, [12, 8], [14, 9]),
];

const ALL_KEYS: f64 = 3393.0 * 34650.0 * 2048.0;

/// About how many keys of cosets lie within each radius.
fn keys(metric: Metric, radius: usize) -> f64 {
    let counts: &[f64] = match metric {
        Metric::HalfTurn => {
            &[1., 2., 6., 40., 400., 4e3, 5e4, 6e5, 7.4e6, 8.9e7, 1.08e9, 1.25e10, 1e11]
        }
        Metric::QuarterTurn => &[
            1., 2., 4., 23., 160., 1.2e3, 1.1e4, 9.6e4, 8.5e5, 7.7e6, 7e7, 6.2e8, 5.4e9, 4.2e10,
            1.8e11,
        ],
    };
    counts[radius]
}

impl Size {
    /// Smallest first.
    pub fn family(metric: Metric) -> impl DoubleEndedIterator<Item = Self> + Clone {
        FAMILY.into_iter().filter(|&(mebibytes, ..)| mebibytes < usize::MAX >> 21).map(
            move |(mebibytes, halves, quarters)| {
                let [radius, near] = match metric {
                    Metric::HalfTurn => halves,
                    Metric::QuarterTurn => quarters,
                };
                Self { metric, mebibytes, radius, near }
            },
        )
    }

    /// The largest size of at most so many bytes.
    pub fn within(metric: Metric, bytes: u64) -> Result<Self> {
        let family: Vec<_> = Self::family(metric).collect();
        let specs: Vec<_> = family.iter().map(|size| size.spec()).collect();
        Ok(family[TableSpec::largest_within(&specs, bytes)?])
    }

    pub fn near_keys(self) -> &'static [usize] {
        &position_filter::keys(self.metric)[..=self.near]
    }

    /// The outer and the inner filter. The position filters follow them.
    pub fn layouts(self) -> [FilterLayout; 2] {
        let lines = ((self.mebibytes << 20) - bloom::bytes(self.near_keys())) / 64;
        // What the inner filter admits is costly, so it is served first, up to a third of the room.
        let wanted = keys(self.metric, self.radius - 1) as usize / 32;
        let boundary = lines - (FEWEST_LINES + wanted).min(lines / 3);
        [(self.radius, 0, boundary), (self.radius - 1, boundary, lines)].map(
            |(radius, start, end)| {
                let bits_a_key = 512.0 * (end - start) as f64 / keys(self.metric, radius);
                let more = [2.3, 4.0, 6.5, 10.0, 15.0].iter().filter(|&&least| bits_a_key >= least);
                FilterLayout { radius, start, end, bits: 1 + more.count() as u32 }
            },
        )
    }

    pub fn spec(self) -> TableSpec {
        let metric = match self.metric {
            Metric::HalfTurn => "",
            Metric::QuarterTurn => "qtm-",
        };
        let (outer_keys, near_keys) = (keys(self.metric, self.radius), self.near_keys()[self.near]);
        TableSpec {
            name: format!("optimal-{metric}{}mib", self.mebibytes),
            bytes: (64 * self.layouts()[1].end + bloom::bytes(self.near_keys())) as u64,
            scratch: 10 * keys(self.metric, self.radius - 2) as u64 + (4 << 20),
            seconds: 1.5e-8 * outer_keys + 8e-8 * near_keys as f64 + 4e-3 * self.mebibytes as f64,
            has_file: true,
        }
    }

    /// About how many lookups it takes to rule out every solution of `depth` moves.
    pub fn lookups(self, depth: usize) -> f64 {
        let [outer, inner] = self.layouts().map(|layout| {
            let keys = keys(self.metric, layout.radius);
            let mistaken = 0.65_f64.powf(512.0 * (layout.end - layout.start) as f64 / keys);
            mistaken + keys / ALL_KEYS
        });
        // The plan's lookups, as a share of a plain search's.
        let covering = match self.metric {
            Metric::HalfTurn => 0.2,
            Metric::QuarterTurn => 0.5,
        };
        let branching = self.metric.branching();
        let outer_lookups = covering * branching.powi(depth as i32 - self.radius as i32);
        // An admitted lookup costs one for each face, and then one for each move of a face that passes.
        let children = branching * (1.5 * outer).min(1.0);
        outer_lookups * (1.0 + outer * (4.5 + children * (1.0 + 12.0 * inner)))
    }
}
