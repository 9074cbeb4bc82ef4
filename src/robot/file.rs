//! Reading a robot's description, and checking that it makes sense.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::Action;
use super::holds::HOLDS;
use crate::cube::{AxisMove, Cube, Symmetry};
use crate::error::{Error, ErrorKind, Result};
use crate::notation::{self, Layers, perform};

pub const MOST_BYTES: u64 = 64 << 10;
const MOST_STATES: usize = 32;
const MOST_ACTIONS: usize = 128;
const MOST_STEPS: usize = 8;
const MOST_TIME: f64 = 1e9;

#[derive(Deserialize)]
struct Versioned {
    format: Option<i64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Description {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(default)]
    states: Vec<String>,
    start: Option<String>,
    end: Option<Vec<String>>,
    #[serde(default)]
    parallel: bool,
    actions: Vec<Described>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Described {
    name: Option<String>,
    #[serde(default)]
    effect: String,
    time: f64,
    next: Option<BTreeMap<String, String>>,
}

/// An action, and what the search needs of it.
pub struct Rule {
    pub action: Action,
    /// Its effect is these turns, and then a change of hold.
    pub turn: AxisMove,
    pub hold: usize,
    /// By state, the state after it, if it may be done there.
    pub next: Vec<Option<usize>>,
}

pub struct Automaton {
    pub start: usize,
    /// By state, whether the robot may stop there.
    pub ends: Vec<bool>,
    pub rules: Vec<Rule>,
}

pub fn bad(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::BadRobot, message)
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    toml::from_str(text).map_err(|error| {
        let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
        bad(format!("line {}: {}", before.matches('\n').count() + 1, error.message()))
    })
}

impl Automaton {
    pub fn read(text: &str) -> Result<Self> {
        if text.len() as u64 > MOST_BYTES {
            return Err(Error::new(
                ErrorKind::TooLarge,
                "a robot's description has at most 64 KiB",
            ));
        }
        // A later format may have other keys, so the version is read first.
        match parse::<Versioned>(text)?.format {
            Some(1) => {}
            Some(later @ 2..) => {
                return Err(bad(format!("format {later} needs a newer superflip")));
            }
            _ => return Err(bad("a robot's description starts with the line: format = 1")),
        }
        let description: Description = parse(text)?;
        let Description { states, start, end, parallel, actions, .. } = &description;
        if states.len() > MOST_STATES || actions.len() > MOST_ACTIONS {
            let message =
                format!("a robot has at most {MOST_STATES} states and {MOST_ACTIONS} actions");
            return Err(Error::new(ErrorKind::TooLarge, message));
        } else if let Some(twice) = (0..states.len()).find(|&at| states[..at].contains(&states[at]))
        {
            return Err(bad(format!("the state {:?} is listed twice", states[twice])));
        }
        let start = match start {
            Some(start) => description.state(start).map_err(|error| error.at("start"))?,
            None if states.len() <= 1 => 0,
            None => return Err(bad("say in which state the robot starts, with the key start")),
        };
        let mut ends = vec![end.is_none(); states.len().max(1)];
        for name in end.iter().flatten() {
            ends[description.state(name).map_err(|error| error.at("end"))?] = true;
        }
        let rule = |(number, action): (usize, _)| {
            description.rule(action).map_err(|error| error.at(&format!("action {number}")))
        };
        let mut rules = (1..).zip(actions).map(rule).collect::<Result<Vec<_>>>()?;
        if *parallel {
            rules.extend(in_parallel(&rules)?);
        }
        Ok(Self { start, ends, rules })
    }
}

impl Description {
    fn state(&self, name: &str) -> Result<usize> {
        let number = self.states.iter().position(|state| state == name);
        number.ok_or_else(|| bad(format!("{name:?} is not among the states")))
    }

    fn rule(&self, Described { name, effect, time, next }: &Described) -> Result<Rule> {
        if !(0.0..=MOST_TIME).contains(time) {
            return Err(bad(format!("its time must be from 0 to {MOST_TIME}")));
        }
        let (effect, turn, hold) = read_effect(effect)?;
        let name = name.clone().unwrap_or_else(|| effect.clone());
        if name.is_empty() {
            return Err(bad("an action with no effect needs a name"));
        }
        let stays = (0..self.states.len().max(1)).map(|state| next.is_none().then_some(state));
        let mut states = Vec::from_iter(stays);
        for (from, to) in next.iter().flatten() {
            states[self.state(from)?] = Some(self.state(to)?);
        }
        Ok(Rule { action: Action { name, effect, time: *time }, turn, hold, next: states })
    }
}

/// An effect in its usual notation, and as turns that are followed by a change of hold.
fn read_effect(text: &str) -> Result<(String, AxisMove, usize)> {
    let steps = notation::steps(text).map_err(|error| bad(format!("its effect: {error}")))?;
    let mut hold = Symmetry::IDENTITY;
    for step in steps.iter().filter(|step| step.layers != Layers::Outer) {
        let back = Symmetry::rotation(step.turn.face().opposite());
        hold = (0..step.turn.quarters()).fold(hold, |hold, _| back.then(hold));
    }
    let made = hold.cube(&perform(Cube::SOLVED, &steps));
    let turn = AxisMove::all().chain([AxisMove::NONE]).find(|turn| turn.cube() == made);
    let turn = turn.filter(|_| steps.len() <= MOST_STEPS).ok_or_else(|| {
        bad(format!("its effect must turn the layers of one axis, in at most {MOST_STEPS} moves"))
    })?;
    Ok((Vec::from_iter(steps.iter().map(ToString::to_string)).join(" "), turn, HOLDS.number(hold)))
}

/// An action for each two that turn opposite faces and change nothing else. It takes the longer time.
fn in_parallel(rules: &[Rule]) -> Result<Vec<Rule>> {
    let keeps_all = |rule: &&Rule| {
        rule.hold == 0
            && rule.next.iter().enumerate().all(|(own, next)| next.is_none_or(|next| next == own))
    };
    let of_side = |side: usize| {
        let turns_only_it =
            move |rule: &&Rule| rule.turn.quarters().map(|it| it > 0) == [side == 0, side == 1];
        rules.iter().filter(keeps_all).filter(turns_only_it)
    };
    let both = |(first, second): (&Rule, &Rule)| {
        let (turn, [a, b]) = (first.turn.and(second.turn)?, [&first.action, &second.action]);
        let (name, effect) =
            (format!("{} & {}", a.name, b.name), format!("{} {}", a.effect, b.effect));
        let next = first.next.iter().zip(&second.next).map(|(a, b)| a.and(*b)).collect();
        Some(Rule {
            action: Action { name, effect, time: a.time.max(b.time) },
            turn,
            hold: 0,
            next,
        })
    };
    let pairs = of_side(0).flat_map(|first| of_side(1).map(move |second| (first, second)));
    match Vec::from_iter(pairs.filter_map(both)) {
        pairs if pairs.len() <= MOST_ACTIONS => Ok(pairs),
        _ => Err(Error::new(
            ErrorKind::TooLarge,
            format!("at most {MOST_ACTIONS} pairs can be parallel"),
        )),
    }
}
