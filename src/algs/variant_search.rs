//! What is needed to search for one variant of a goal, and the sharing of that between variants.
//!
//! A variant is searched as its shape, with the moves turned to match. Where the moves then look the same as for
//! another variant, as all face turns do from every side, the two need only one pruning table.

use std::sync::{Arc, Mutex, OnceLock};

use super::centres::CubeWithCentres;
use super::goal::Variant;
use super::labels::Labels;
use super::pattern::Pattern;
use super::reduction::SymmetryReduction;
use super::search::{Frame, Node};
use super::stabilisers::Reachability;
use super::tables::AlgTables;
use super::turns::{State, Turns};
use crate::control::Control;
use crate::error::Result;
use crate::pruning::TableCache;

pub struct VariantSearch {
    pattern: Pattern,
    rotation: CubeWithCentres,
    pub frame: Arc<Frame>,
    pub shared: Arc<Shared>,
    /// A solution may leave the cube rotated, and short of a free turn of U. So it ends at a goal state times one
    /// of these. Each has its test of whether that can be reached.
    endings: Vec<(CubeWithCentres, OnceLock<Reachability>)>,
}

/// The tables for one shape, moves and endings.
pub struct Shared {
    key: Key,
    frame: Arc<Frame>,
    pub tables: TableCache<AlgTables>,
    /// Whether the tables are built for a looser goal than the true one.
    pub is_loose: bool,
}

/// A shape, with the moves and the endings in order.
type Key = (Pattern, [Vec<CubeWithCentres>; 2]);

/// All the tables that a finder and its relatives have asked for.
#[derive(Clone, Default)]
pub struct Pool(Arc<Mutex<Vec<Arc<Shared>>>>);

impl VariantSearch {
    pub fn new(variant: &Variant, turns: &Arc<Turns>, has_free_turns: bool, pool: &Pool) -> Self {
        let Variant { pattern, shape, ref rotations, .. } = *variant;
        let holds = if pattern.shown_centres.is_some() {
            vec![CubeWithCentres::SOLVED]
        } else {
            turns.rotations()
        };
        let frees = 0..if has_free_turns { 4 } else { 1 };
        let ends = |&hold: &CubeWithCentres| {
            frees.clone().map(move |quarters| hold * CubeWithCentres::up(quarters))
        };
        let endings = Vec::from_iter(holds.iter().flat_map(ends));
        let seen = |cubes: &[CubeWithCentres], rotation| {
            Vec::from_iter(cubes.iter().map(|cube| cube.seen_by(rotation)))
        };
        let key = |rotation| {
            let lists = [&turns.effects, &endings].map(|cubes| {
                let mut cubes = seen(cubes, rotation);
                cubes.sort_by_key(|cube| (cube.0.edges, cube.0.corners));
                cubes
            });
            (shape, lists)
        };
        let frame = |rotation, labels, reduction| {
            Arc::new(Frame::new(turns.clone(), seen(&turns.effects, rotation), labels, reduction))
        };

        let mut pool = pool.0.lock().expect("no panic");
        let twin = rotations.iter().find_map(|&rotation| {
            let key = key(rotation);
            Some((rotation, pool.iter().find(|shared| shared.key == key)?.clone()))
        });
        let (rotation, shared) = twin.unwrap_or_else(|| {
            let (rotation, (labels, goals, is_loose)) = (rotations[0], Labels::with_states(shape));
            let key = key(rotation);
            let [effects, ends] = &key.1;
            let can_reduce = shape == Pattern::solved() && holds.len() == 1;
            let reduction = can_reduce.then(|| SymmetryReduction::new(effects, ends)).flatten();
            let frame = frame(rotation, labels, reduction.map(Arc::new));
            let ended = goals.iter().flat_map(|&goal| ends.iter().map(move |&end| goal * end));
            let tables = TableCache::new(AlgTables::new(frame.clone(), ended));
            pool.push(Arc::new(Shared { key, frame, tables, is_loose }));
            (rotation, pool[pool.len() - 1].clone())
        });
        let frame = frame(rotation, shared.frame.labels, shared.frame.reduction.clone());
        let endings = endings.iter().map(|&ending| (ending, OnceLock::new())).collect();
        Self { pattern, rotation, frame, shared, endings }
    }

    /// The root of a search from this cube.
    pub fn root(&self, cube: CubeWithCentres, state: State) -> Node {
        Node {
            cube: self.frame.labels.names * cube.seen_by(self.rotation),
            state,
            path: Vec::new(),
        }
    }

    /// Whether any sequence of the moves takes the cube to the variant.
    pub fn is_possible(&self, cube: CubeWithCentres, control: &Control) -> Result<bool> {
        for (ending, test) in &self.endings {
            // The question is whether cube·g·e⁻¹ meets the pattern, for some g in the group and the ending e.
            // That product is (cube·e⁻¹)·(e·g·e⁻¹), so the test is made from cube·e⁻¹, in the conjugate group.
            let back = ending.inverse();
            let generators =
                || Vec::from_iter(self.frame.turns.effects.iter().map(|turn| turn.seen_by(back)));
            let test = test.get_or_init(|| Reachability::new(self.pattern, &generators()));
            if test.is_possible(cube * back, control)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
