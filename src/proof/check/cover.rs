//! The graph of cosets, and the part of it that a certificate covers.
//!
//! A coset is a pair: its *row*, which depends only on the edges, and its *twist*, which depends only
//! on the corners. Moves and symmetries act on each separately. The 16 symmetries keep every bound, and
//! sort the rows into 64,430 *classes*. So it is enough to store the covered twists of one row of each
//! class, its *representative*.

use std::array::from_fn;
use std::iter::successors;

use rayon::prelude::*;

use super::Certificate;
use super::cube::{MOVES, Position, ROW_LIMIT, SYMMETRIES, TWISTS, one_of_each};
use super::parse::Bounded;
use super::progress::{BATCH, Report, Stopped};

/// A permutation of the twists, as a table.
type TwistMap = Vec<u16>;

/// The entry of a number that is no row. Its class does not exist.
const NO_ROW: (u16, u8) = (u16::MAX, 0);

/// How moves and symmetries act on cosets.
pub struct Graph {
    /// For each class, a legal position whose row is the representative.
    pub representatives: Vec<Position>,
    /// For each row, its class and a symmetry that takes it to the representative.
    rows: Vec<(u16, u8)>,
    /// For each class, the row to which each symmetry takes its representative. The first does nothing.
    images: Vec<[u32; 16]>,
    /// For each twist, a legal position that has it.
    pub twisted: Vec<Position>,
    /// What each symmetry does to twists.
    by_symmetry: [TwistMap; 16],
    /// At `[m][s]`: what move m and then symmetry s do to twists, and the inverse of that.
    by_step: [[(TwistMap, TwistMap); 16]; 18],
}

impl Graph {
    pub fn new(report: Report) -> Result<Self, Stopped> {
        let inverses = SYMMETRIES.map(|symmetry| symmetry.inverse());
        let mut rows = vec![NO_ROW; ROW_LIMIT];
        let mut representatives = Vec::new();
        // A row that has no class yet becomes the representative of a new one.
        let mut admit = |position: Position, representatives: &mut Vec<Position>| {
            if rows[position.row()] == NO_ROW {
                let class = representatives.len() as u16;
                for (s, inverse) in (0..).zip(&inverses) {
                    rows[position.conjugate(inverse).row()] = (class, s);
                }
                representatives.push(position);
            }
        };
        admit(Position::solved(), &mut representatives);
        let mut done = 0;
        while let Some(&position) = representatives.get(done) {
            if done % BATCH == 0 {
                report(0.0)?;
            }
            MOVES.iter().for_each(|m| admit(position.then(m), &mut representatives));
            done += 1;
        }
        assert_eq!(rows.iter().filter(|&&row| row != NO_ROW).count(), 495 * 2048);
        let images = |position: &Position| SYMMETRIES.map(|s| position.conjugate(&s).row() as u32);
        let images = representatives.par_iter().map(images).collect();

        let mut twisted = one_of_each(&*MOVES, Position::twist);
        twisted.sort_by_key(Position::twist);
        assert_eq!(twisted.len(), TWISTS);
        let tabulate = |action: &dyn Fn(&Position) -> Position| -> TwistMap {
            twisted.iter().map(|position| action(position).twist() as u16).collect()
        };
        let by_symmetry = SYMMETRIES.map(|s| tabulate(&|position| position.conjugate(&s)));
        let by_step = from_fn(|m| {
            from_fn(|s| {
                let (turn, undo) = (&MOVES[m], MOVES[m].inverse());
                let forth = tabulate(&|position| position.then(turn).conjugate(&SYMMETRIES[s]));
                (forth, tabulate(&|position| position.conjugate(&inverses[s]).then(&undo)))
            })
        });
        Ok(Self { representatives, rows, images, twisted, by_symmetry, by_step })
    }

    /// The class of a coset's row, and the twist that its image has there.
    #[inline]
    pub fn reduce(&self, row: usize, twist: usize) -> (u16, u16) {
        let (class, symmetry) = self.rows[row];
        (class, self.by_symmetry[usize::from(symmetry)][twist])
    }

    /// The least image of a twist, and a symmetry that makes it.
    pub fn least_twist(&self, twist: usize) -> (usize, usize) {
        let images = self.by_symmetry.iter().map(|map| usize::from(map[twist]));
        images.zip(0..).min().expect("there are 16")
    }

    /// The class of a row, and a map from its twists to the representative's.
    #[inline]
    pub fn locate(&self, row: usize) -> (usize, &[u16]) {
        let (class, symmetry) = self.rows[row];
        (class.into(), &self.by_symmetry[usize::from(symmetry)])
    }
}

/// The covered twists of one row.
#[derive(Clone)]
pub struct Twists {
    bits: [u64; TWISTS.div_ceil(64)],
    /// How many twists are not covered.
    pub gaps: usize,
}

impl Twists {
    pub const NONE: Self = Self { bits: [0; _], gaps: TWISTS };

    #[inline]
    pub fn covers(&self, twist: u16) -> bool {
        self.bits[usize::from(twist / 64)] >> (twist % 64) & 1 == 1
    }

    pub fn insert(&mut self, twist: u16) {
        self.gaps -= usize::from(!self.covers(twist));
        self.bits[usize::from(twist / 64)] |= 1 << (twist % 64);
    }

    /// The covered twists, or else the uncovered ones, in order.
    pub fn list(&self, covered: bool) -> impl Iterator<Item = usize> + use<> {
        let words = self.bits.map(|word| if covered { word } else { !word });
        let ones = words.into_iter().enumerate().flat_map(|(i, word)| {
            successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)))
                .take_while(|&rest| rest != 0)
                .map(move |rest| 64 * i + rest.trailing_zeros() as usize)
        });
        ones.filter(|&twist| twist < TWISTS)
    }
}

/// A set of cosets that the 16 symmetries keep: for each class, its representative's twists.
pub struct Cover(pub Vec<Twists>);

impl Cover {
    /// At `[d]`, the cosets whose bound is at most the claim less d, for d up to `depth`. The list is
    /// shorter if the rest would be empty, or if the first already holds every coset.
    pub fn of(
        graph: &Graph,
        certificate: &Certificate,
        depth: usize,
        report: Report,
    ) -> Result<Vec<Self>, Stopped> {
        let Certificate { claim, cosets, .. } = certificate;
        let mut covers = vec![Self::of_rows(graph, [])];
        let bounds = cosets.iter().map(|coset| coset.bound).fold(*claim, u8::min)..=*claim;
        let rounds = bounds.len() as f64;
        // After each round, the first cover holds just the cosets that the rules give at most `bound`.
        for (round, bound) in (0..).zip(bounds) {
            let report = |share| report((f64::from(round) + share) / rounds);
            let mut cover = covers[0].widened(graph, &report)?;
            for coset in cosets.iter().filter(|coset| coset.bound == bound) {
                cover.insert(graph, coset);
            }
            if cover.0.iter().all(|twists| twists.gaps == 0) {
                return Ok(vec![cover]);
            }
            covers.insert(0, cover);
            covers.truncate(depth.min(round as usize) + 1);
        }
        Ok(covers)
    }

    /// All the cosets of some rows, and their images.
    pub fn of_rows(graph: &Graph, rows: impl IntoIterator<Item = usize>) -> Self {
        let mut cover = Self(vec![Twists::NONE; graph.representatives.len()]);
        let all = Twists { bits: [u64::MAX; _], gaps: 0 };
        rows.into_iter().for_each(|row| cover.0[graph.locate(row).0] = all.clone());
        cover
    }

    /// Adds a coset and its images. A symmetric representative holds several of them.
    pub fn insert(&mut self, graph: &Graph, coset: &Bounded) {
        let (class, map) = graph.locate(coset.row as usize);
        let twist = usize::from(map[usize::from(coset.twist)]);
        let images = &graph.images[class];
        for (&image, map) in images.iter().zip(&graph.by_symmetry) {
            if image == images[0] {
                self.0[class].insert(map[twist]);
            }
        }
    }

    /// Gives `visit` every row, some of them twice or more, and whether it is covered with this twist.
    pub fn for_each_row(&self, graph: &Graph, twist: usize, mut visit: impl FnMut(u32, bool)) {
        let source = |map: &TwistMap| map.iter().position(|&image| usize::from(image) == twist);
        let sources = graph.by_symmetry.each_ref().map(|map| source(map).expect("a permutation"));
        for (twists, images) in self.0.iter().zip(&graph.images) {
            for (&row, source) in images.iter().zip(sources) {
                visit(row, twists.covers(source as u16));
            }
        }
    }

    /// These cosets and those that are one move from them.
    pub fn widened(&self, graph: &Graph, report: Report) -> Result<Self, Stopped> {
        let mut wider = Vec::with_capacity(self.0.len());
        for batch in graph.representatives.chunks(BATCH) {
            report(wider.len() as f64 / self.0.len() as f64)?;
            wider.par_extend(batch.par_iter().map(|position| self.widened_row(graph, position)));
        }
        Ok(Self(wider))
    }

    /// The twists of a representative that are covered or one move from a covered coset.
    fn widened_row(&self, graph: &Graph, representative: &Position) -> Twists {
        let mut row = self.0[graph.locate(representative.row()).0].clone();
        for (turn, by_symmetry) in MOVES.iter().zip(&graph.by_step) {
            let (class, symmetry) = graph.rows[representative.then(turn).row()];
            let neighbour = &self.0[usize::from(class)];
            let (forth, back) = &by_symmetry[usize::from(symmetry)];
            // Both loops add the same twists. Take the shorter, unless it is empty.
            let offered = TWISTS - neighbour.gaps;
            if offered == 0 || row.gaps == 0 {
                continue;
            } else if offered < row.gaps {
                neighbour.list(true).for_each(|twist| row.insert(back[twist]));
            } else {
                let gains = row.list(false).filter(|&twist| neighbour.covers(forth[twist]));
                gains.for_each(|twist| row.insert(twist as u16));
            }
        }
        row
    }
}
