//! The quickest actions for some face turns.
//!
//! What is quickest for one turn depends on the next, since it leaves the robot in some state and the cube in
//! some hold. Call those two a *pose*. The translation is a shortest path through the poses, one axis move
//! after another. A search for many solutions translates thousands, so the *ways* to make each axis move are
//! found once, by Dijkstra's algorithm. They are found for the first hold only: in another, the robot makes
//! the same actions for the move that it then sees.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::file::Automaton;
use super::holds::{self, HOLDS};
use crate::cube::{AxisMove, Move};
use crate::error::{Error, ErrorKind, Result};

/// The ways of a robot have at most so many actions in all, which keeps every translation quick.
const MOST_ACTIONS: usize = 1 << 20;

/// `24 * state + hold`.
pub type Pose = usize;

/// Some actions from a state, and the pose to which they lead from the first hold.
struct Way {
    pose: Pose,
    time: f64,
    /// No robot has more than 256 rules.
    rules: Vec<u8>,
}

struct Ways {
    /// By axis move, the quickest way to each pose in which it can end.
    of_turn: Vec<Vec<Way>>,
    /// The quickest way to a state where the robot may stop.
    to_end: Option<Way>,
}

pub struct Translator {
    /// By state.
    ways: Vec<Ways>,
    pub start: Pose,
}

/// The end of a quickest path to a pose.
struct Node<'a> {
    pose: Pose,
    time: f64,
    last: Option<(usize, &'a Way)>,
}

fn followed(pose: Pose, way: &Way) -> Pose {
    let hold = HOLDS.after[pose % holds::COUNT][way.pose % holds::COUNT];
    way.pose - way.pose % holds::COUNT + usize::from(hold)
}

impl Ways {
    fn new(automaton: &Automaton, state: usize) -> Self {
        let Automaton { ends, rules, .. } = automaton;
        let index = |pose: Pose, turn: AxisMove| pose * AxisMove::INDICES + turn.index();
        let mut last = vec![None; ends.len() * holds::COUNT * AxisMove::INDICES];
        let mut soonest = vec![f64::INFINITY; last.len()];
        let (mut of_turn, mut to_end) =
            (Vec::from_iter((0..AxisMove::INDICES).map(|_| Vec::new())), None);
        // The bits of a time that is not negative are in the same order as the time.
        let mut open = BinaryHeap::from([Reverse((0, state * holds::COUNT, AxisMove::NONE))]);
        soonest[index(state * holds::COUNT, AxisMove::NONE)] = 0.0;
        while let Some(Reverse((time, pose, turn))) = open.pop() {
            let (time, at) = (f64::from_bits(time), index(pose, turn));
            let (state, hold) = (pose / holds::COUNT, pose % holds::COUNT);
            if time > soonest[at] {
                continue;
            }
            let way = || {
                let back =
                    std::iter::successors(last[at], |&(before, _): &(usize, usize)| last[before]);
                let mut rules = Vec::from_iter(back.map(|(_, rule)| rule as u8));
                rules.reverse();
                Way { pose, time, rules }
            };
            if turn == AxisMove::NONE {
                to_end = to_end.or_else(|| ends[state].then(way));
            } else if last[at].is_some_and(|(_, rule)| rules[rule].turn != AxisMove::NONE) {
                // Actions after the last turn can as well be the first of the next way.
                of_turn[turn.index()].push(way());
            }
            for (number, rule) in rules.iter().enumerate() {
                let turned = turn.and(HOLDS.at_start[hold][rule.turn.index()]);
                let (Some(state), Some(turn)) = (rule.next[state], turned) else { continue };
                let pose = state * holds::COUNT + usize::from(HOLDS.after[hold][rule.hold]);
                let (next, time) = (index(pose, turn), time + rule.action.time);
                if time < soonest[next] {
                    (soonest[next], last[next]) = (time, Some((at, number)));
                    open.push(Reverse((time.to_bits(), pose, turn)));
                }
            }
        }
        Self { of_turn, to_end }
    }
}

impl Translator {
    pub fn new(automaton: &Automaton) -> Result<Self> {
        let (mut ways, mut actions) = (Vec::new(), 0);
        for state in 0..automaton.ends.len() {
            ways.push(Ways::new(automaton, state));
            actions +=
                ways[state].of_turn.iter().flatten().map(|way| way.rules.len()).sum::<usize>();
            if actions > MOST_ACTIONS {
                let message =
                    "this robot has too many ways to make a turn; describe it with fewer states";
                return Err(Error::new(ErrorKind::TooLarge, message));
            }
        }
        Ok(Self { ways, start: automaton.start * holds::COUNT })
    }

    pub fn poses(&self) -> usize {
        self.ways.len() * holds::COUNT
    }

    pub fn can_end(&self, pose: Pose) -> bool {
        self.ways[pose / holds::COUNT].to_end.is_some()
    }

    /// The poses in which an axis move can end.
    pub fn after(&self, pose: Pose, turn: AxisMove) -> impl Iterator<Item = Pose> {
        self.ways_of(pose, turn).iter().map(move |way| followed(pose, way))
    }

    /// The least time for these moves, or infinity if that is not below `limit`.
    pub fn time(&self, moves: &[Move], limit: f64) -> f64 {
        self.path(moves, limit)
            .and_then(|mut nodes| nodes.pop())
            .map_or(f64::INFINITY, |end| end.time)
    }

    /// The numbers of the rules that make these moves in the least time.
    pub fn actions(&self, moves: &[Move]) -> Option<Vec<usize>> {
        let nodes = self.path(moves, f64::INFINITY)?;
        let back = std::iter::successors(nodes.last()?.last, |&(before, _)| nodes[before].last);
        Some(
            Vec::from_iter(back)
                .iter()
                .rev()
                .flat_map(|(_, way)| way.rules.iter().map(|&rule| rule.into()))
                .collect(),
        )
    }

    fn ways_of(&self, pose: Pose, turn: AxisMove) -> &[Way] {
        let seen = HOLDS.as_held[pose % holds::COUNT][turn.index()];
        &self.ways[pose / holds::COUNT].of_turn[seen.index()]
    }

    /// The nodes of all the layers, and last the end of the quickest path, if that is below `limit`.
    fn path(&self, moves: &[Move], limit: f64) -> Option<Vec<Node<'_>>> {
        let mut nodes = vec![Node { pose: self.start, time: 0.0, last: None }];
        let (mut layer, mut latest) = (0..1, vec![0; self.poses()]);
        for turn in AxisMove::all_in(moves) {
            for before in layer.clone() {
                let Node { pose, time, .. } = nodes[before];
                // The ways are in order of time.
                for way in self.ways_of(pose, turn).iter().take_while(|way| time + way.time < limit)
                {
                    let node = Node {
                        pose: followed(pose, way),
                        time: time + way.time,
                        last: Some((before, way)),
                    };
                    let at = &mut latest[node.pose];
                    if *at < layer.end {
                        *at = nodes.len();
                        nodes.push(node);
                    } else if node.time < nodes[*at].time {
                        nodes[*at] = node;
                    }
                }
            }
            layer = layer.end..nodes.len();
        }
        let ends = layer.filter_map(|before| {
            let Node { pose, time, .. } = nodes[before];
            let way = self.ways[pose / holds::COUNT].to_end.as_ref()?;
            Some(Node { pose, time: time + way.time, last: Some((before, way)) })
        });
        let end = ends.min_by(|a, b| a.time.total_cmp(&b.time)).filter(|end| end.time < limit)?;
        nodes.push(end);
        Some(nodes)
    }
}
