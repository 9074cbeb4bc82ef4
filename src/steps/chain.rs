//! The declarations of steps, and the chains that they make.

use super::{StepMethod, StepOptions};
use crate::algs::AlgGoal::{self, *};
use crate::error::{Error, Result};
use crate::names::Named;

pub const FACE_TURNS: &str = "U R F D L B";
const MOST_STEPS: usize = 12;

pub struct Rule {
    pub name: String,
    pub goal: AlgGoal,
    /// If None, it has the moves of the step before, less any that would undo a [reduction](Self::is_reduction).
    pub moves: Option<&'static str>,
    pub most_moves: Option<usize>,
    /// Where its goal may be, unless it is the first step.
    pub sides: &'static str,
    /// Whether the table of the last layer answers it, with no search.
    pub is_looked_up: bool,
}

impl Rule {
    fn new(name: &str, goal: AlgGoal) -> Self {
        Self {
            name: name.to_owned(),
            goal,
            moves: None,
            most_moves: None,
            sides: "D",
            is_looked_up: false,
        }
    }

    fn of(goal: AlgGoal) -> Self {
        Self::new(&goal.to_string(), goal)
    }

    fn using(self, moves: &'static str) -> Self {
        Self { moves: Some(moves), ..self }
    }

    fn looked_up(self) -> Self {
        Self { is_looked_up: true, ..self.using(FACE_TURNS) }
    }

    /// Whether the moves that keep its goal can solve every cube that meets it.
    pub fn is_reduction(&self) -> bool {
        self.goal == Eo || self.leaves_few_positions()
    }

    /// Whether a search for a whole solution from its goal is quick.
    pub fn leaves_few_positions(&self) -> bool {
        matches!(self.goal, Dr | Htr | Fr)
    }

    /// The most moves that a person would look through. More are tried only if so many are not enough.
    pub fn usual_moves(&self) -> Option<usize> {
        (self.goal == Eo && self.most_moves.is_none()).then_some(5)
    }
}

pub fn rules(options: &StepOptions) -> Result<Vec<Rule>> {
    let last_layer = [Rule::of(Oll).looked_up(), Rule::new("pll", Solved).looked_up()];
    Ok(match options.method {
        Some(_) if !options.chain.is_empty() || options.niss => {
            return Err(Error::usage(
                "a method has steps of its own, and takes no chain and no NISS",
            ));
        }
        Some(StepMethod::Cfop) => {
            [Cross, Pair, Pair, Pair, Pair].map(Rule::of).into_iter().chain(last_layer).collect()
        }
        Some(StepMethod::Zz) => {
            let blocks = [Rule::of(EoLine), Rule::of(Block2x2x3).using("L U R"), Rule::of(F2l)];
            blocks.into_iter().chain(last_layer).collect()
        }
        Some(StepMethod::Roux) => vec![
            Rule::of(FirstBlock).using("U R F D L B r M"),
            Rule::of(SecondBlock).using("U R r M"),
            Rule::of(Cmll).using(FACE_TURNS),
            Rule::new("lse", Solved).using("U M"),
        ],
        None if options.chain.is_empty() => read("eo dr htr finish")?,
        None => read(&options.chain)?,
    })
}

fn read(text: &str) -> Result<Vec<Rule>> {
    let words = text.split([' ', ',', '>']).filter(|word| !word.is_empty());
    let rules = words.take(MOST_STEPS + 1).map(read_step).collect::<Result<Vec<_>>>()?;
    if !(1..=MOST_STEPS).contains(&rules.len()) {
        return Err(Error::usage(format!("a chain has from 1 to {MOST_STEPS} steps")));
    } else if rules[..rules.len() - 1].iter().any(|rule| rule.goal == Solved) {
        return Err(Error::usage("no step can follow the finish"));
    }
    Ok(rules)
}

fn read_step(word: &str) -> Result<Rule> {
    let lower = word.to_ascii_lowercase();
    let (name, limit) =
        lower.split_once(':').map_or((&*lower, None), |(name, limit)| (name, Some(limit)));
    let goal = if ["finish", "pll", "lse"].contains(&name) { Ok(Solved) } else { name.parse() }
        .map_err(|_| {
            let names = Vec::from_iter(
                AlgGoal::all().filter(|&goal| goal != Solved).map(|goal| goal.to_string()),
            );
            Error::usage(format!("{word:?} is no step; choose from {}, finish", names.join(", ")))
        })?;
    let most_moves = limit.map(str::parse).transpose().map_err(|_| {
        Error::usage(format!(
            "{word:?} has no number after its colon; write the most moves, as in {name}:5"
        ))
    })?;
    Ok(Rule { most_moves, sides: "all", ..Rule::new(name, goal) })
}
