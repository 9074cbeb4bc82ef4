//! Every survivor, up to its images.
//!
//! Call a right coset of K *open* if its three views are uncovered. A position p is a survivor just if
//! K·p and K·p⁻¹ are both open. `search` finds the open cosets, and they are listed by their corners.
//! So for given corners of p, one list has the right cosets that its edges may be in, and the list of
//! the inverse corners has the left cosets. Their join is all the survivors with those corners.
//!
//! `search` finds only one of the 48 images of each open coset. So `list` looks up all 48 images of the corners,
//! and maps the edges back. For any corners the lists then lack only what `edges` rules out or `shared` clears, which
//! leaves the corners free to choose. Of a survivor's 96 images, take one whose corners have the least double coset,
//! and among those the least [`rank`]. Only such corners are tried, about a million of them.

use std::cell::LazyCell;
use std::collections::BTreeMap;

use rayon::prelude::*;

use super::cover::{Cover, Graph};
use super::cube::{ALL_SYMMETRIES, Corners, Edges, Position};
use super::edges;
use super::join::{DoubleCoset, KCoset, meet, pairs};
use super::progress::{Report, Stopped};
use super::search::Cases;
use super::shared::{self, Shared};

/// The most bytes for each coset that may be listed: its number, and one right and one left coset.
pub const MEMORY_A_COSET: u64 = 56;
/// The buffers of a [`Joiner`].
pub const MEMORY_A_THREAD: u64 = 24 << 20;
/// So many classes are searched at a time. One may have ten million open cosets.
const CLASSES_AT_ONCE: usize = 8;
/// So many edges are split by parity at a time, while they are in the cache. Survivors are handed on in far larger
/// numbers, which makes each lookup cheaper. The tests resume after every pair instead.
const MET_AT_ONCE: usize = if cfg!(test) { 1 } else { 512 };
const SURVIVORS_AT_ONCE: usize = if cfg!(test) { 1 } else { 1 << 19 };

/// Takes some survivors that have the same corners. A result ends the search.
pub type Visit<'a> = &'a (dyn Fn(&Corners, &mut Vec<Edges>) -> Option<Position> + Sync);

/// The open cosets of K.
pub struct Lists<'a> {
    cases: &'a Cases<'a>,
    /// By the number of the corners, the numbers of the edges. It has some image of each open coset
    /// that can hold a leftover, unless there are more than `most`.
    found: Vec<Vec<u32>>,
    most: usize,
    is_whole: bool,
}

/// A double coset of the corners that is the least of its images.
struct Part<'a> {
    /// A position for each of its right cosets, and for each of those of its inverse.
    rights: &'a [&'a Position],
    inverses: &'a [&'a Position],
    /// The numbers of the images that keep it.
    stabilizer: Vec<usize>,
}

fn double_coset(corners: &Position) -> DoubleCoset {
    KCoset::<8>::right(corners).labels
}

/// Orders the corners of a double coset. Those that share both cosets of K stay together, so that one join of
/// the edges serves them all.
fn rank(position: &Position) -> impl Ord + use<> {
    (KCoset::<8>::right(position), KCoset::<8>::left(position), Corners::of(position))
}

impl<'a> Lists<'a> {
    /// `covers[d]` has the cosets whose bound is at most the claim less d.
    pub fn new(
        graph: &Graph,
        cases: &'a Cases<'a>,
        covers: &[Cover],
        most: usize,
        report: Report,
    ) -> Result<Self, Stopped> {
        let cover = &covers[0];
        let shared = covers.get(shared::DEPTH).map(|cover| Shared::new(graph, cases, cover));
        let possible = edges::of_survivors(graph, cases, cover, &|_| report(0.0))?;
        // A class that has more than its part of the room gives what it has so far, as an error.
        let in_class = |class: usize| {
            let (gaps, mut open) = (Vec::from_iter(cover.0[class].list(false)), Vec::new());
            for edges in cases.open_edges(cover, class) {
                if possible.contains_key(&edges::double_coset(&edges.position)) {
                    let mut corners = cases.open_corners(&edges, &gaps);
                    shared.iter().for_each(|it| it.keep_uncleared(&edges.position, &mut corners));
                    open.extend(corners.iter().map(|&it| (it as u32, edges.number as u32)));
                }
                if open.len() > most / CLASSES_AT_ONCE {
                    return Err(open);
                }
            }
            Ok(open)
        };
        let (mut found, mut count) = (vec![Vec::new(); cases.corners.len()], 0);
        let classes = graph.representatives.len();
        for start in (0..classes).step_by(CLASSES_AT_ONCE) {
            report(start as f64 / classes as f64)?;
            let batch = (start..classes.min(start + CLASSES_AT_ONCE)).into_par_iter();
            for listed in batch.map(in_class).collect::<Vec<_>>() {
                let (Ok(open) | Err(open)) = &listed;
                open.iter().for_each(|&(corners, edges)| found[corners as usize].push(edges));
                count += open.len();
                if count > most || listed.is_err() {
                    return Ok(Self { cases, found, most, is_whole: false });
                }
            }
        }
        Ok(Self { cases, found, most, is_whole: true })
    }

    /// Visits some image of every survivor that `shared` does not clear, and returns the first result.
    /// If the lists are not whole, it returns a result or fails.
    pub fn find_survivor(&self, visit: Visit, report: Report) -> Result<Option<Position>, Stopped> {
        let mut by_double_coset = BTreeMap::<_, Vec<_>>::new();
        for corners in &self.cases.corners {
            by_double_coset.entry(double_coset(corners)).or_default().push(corners);
        }
        // A symmetry or inversion takes a double coset to a double coset, so one position shows where.
        let parts = Vec::from_iter(by_double_coset.iter().filter_map(|(&own, rights)| {
            let image = |number| double_coset(&rights[0].image(number));
            (0..96).all(|number| image(number) >= own).then(|| Part {
                rights,
                inverses: &by_double_coset[&double_coset(&rights[0].inverse())],
                stabilizer: (0..96).filter(|&number| image(number) == own).collect(),
            })
        }));
        if !self.is_whole {
            // Such lists prove nothing, but their first part may still have a leftover to name.
            return self
                .search(&parts[0], visit, &|_| report(0.0))?
                .map(Some)
                .ok_or(Stopped::TooMany);
        }
        let work = |part: &Part<'_>| part.rights.len() as f64 / part.stabilizer.len() as f64;
        let (total, mut done) = (parts.iter().map(work).sum::<f64>(), 0.0);
        for part in &parts {
            if let Some(found) = self.search(part, visit, &|_| report(done / total))? {
                return Ok(Some(found));
            }
            done += work(part);
        }
        Ok(None)
    }

    fn search(
        &self,
        part: &Part<'_>,
        visit: Visit,
        report: Report,
    ) -> Result<Option<Position>, Stopped> {
        for all in [part.rights, part.inverses] {
            let lists = all.iter().flat_map(|corners| self.images(corners));
            if lists.map(|(_, list)| list.len()).sum::<usize>() > self.most {
                return Err(Stopped::TooMany);
            }
        }
        let as_left = |inverse: &Position| KCoset::left(&inverse.inverse());
        let lefts = part
            .inverses
            .par_iter()
            .map(|inverse| (KCoset::<8>::left(&inverse.inverse()), self.list(inverse, as_left)));
        let lefts: Vec<_> = lefts.collect();
        let is_least = |corners: &Corners| {
            let position = Position::from_pieces(&Edges::of(&Position::solved()), corners);
            let own = rank(&position);
            part.stabilizer.iter().all(|&number| rank(&position.image(number)) >= own)
        };
        let found = part.rights.par_iter().with_max_len(1).find_map_first(|right| {
            // Most right cosets have no least corners, and so need no list.
            let rights = LazyCell::new(|| self.list(right, KCoset::right));
            let (right, mut joiner) = (KCoset::<8>::right(right), Joiner::default());
            lefts.iter().filter(|(_, lefts)| !lefts.is_empty()).find_map(|(left, lefts)| {
                let mut corners = Vec::new();
                meet(&right, left, &mut corners);
                corners.retain(is_least);
                if corners.is_empty() {
                    return None;
                }
                joiner.join(&corners, &rights, lefts, visit, report).transpose()
            })
        });
        found.transpose()
    }

    /// What was found for each image of some corners, with the symmetry that makes that image.
    fn images(&self, corners: &Position) -> impl Iterator<Item = (&Position, &[u32])> {
        ALL_SYMMETRIES.iter().map(|symmetry| {
            let number = self.cases.number_of_corners(&corners.conjugate(symmetry));
            (symmetry, &self.found[number][..])
        })
    }

    /// The edges of the open cosets that have these corners and can hold a leftover, in some form, and sorted.
    fn list(&self, corners: &Position, form: impl Fn(&Position) -> KCoset<12>) -> Vec<KCoset<12>> {
        let mut list = Vec::new();
        for (symmetry, numbers) in self.images(corners) {
            let back = symmetry.inverse();
            let edges = numbers.iter().map(|&number| self.cases.edges(number as usize));
            list.extend(edges.map(|edges| form(&edges.conjugate(&back))));
        }
        list.sort_unstable();
        list.dedup();
        list.shrink_to_fit();
        list
    }
}

/// The buffers of a join, which are large, and so are kept for the next.
#[derive(Default)]
struct Joiner {
    met: Vec<Edges>,
    by_parity: [Vec<Edges>; 2],
    copy: Vec<Edges>,
}

impl Joiner {
    /// Visits the legal positions that have one of these `corners`, and edges in both lists.
    fn join(
        &mut self,
        corners: &[Corners],
        rights: &[KCoset<12>],
        lefts: &[KCoset<12>],
        visit: Visit,
        report: Report,
    ) -> Result<Option<Position>, Stopped> {
        let (Self { met, by_parity, copy }, mut pairs) = (self, pairs(rights, lefts));
        let mut is_done = false;
        while !is_done {
            report(0.0)?;
            by_parity.iter_mut().for_each(Vec::clear);
            while !is_done && by_parity[0].len() + by_parity[1].len() < SURVIVORS_AT_ONCE {
                is_done = pairs.all(|(right, left)| {
                    meet(right, left, met);
                    met.len() < MET_AT_ONCE
                });
                for (edges, is_odd) in by_parity.iter_mut().zip([false, true]) {
                    extend_with_parity(edges, met, is_odd);
                }
                met.clear();
            }
            for (at, own) in corners.iter().enumerate() {
                let mut legal = &mut by_parity[usize::from(own.is_odd)];
                // A visit uses up its edges.
                if corners[at + 1..].iter().any(|later| later.is_odd == own.is_odd) {
                    copy.clone_from(legal);
                    legal = copy;
                }
                if let Some(found) = visit(own, legal) {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }
}

/// Adds those of `more` that have this parity. It has no branch on that, which would often be guessed wrong.
fn extend_with_parity(edges: &mut Vec<Edges>, more: &[Edges], is_odd: bool) {
    let mut end = edges.len();
    edges.extend_from_slice(more);
    let room = &mut edges[..];
    for one in more {
        room[end] = *one;
        end += usize::from(one.is_odd == is_odd);
    }
    edges.truncate(end);
}
