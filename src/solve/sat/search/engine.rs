//! CaDiCaL, loaded with a formula.

use std::sync::Arc;

use super::runner::check;
use crate::cube::Move;
use crate::error::{Error, ErrorKind, Result};
use crate::search::Limits;
use crate::solve::sat::cnf::{Cnf, Literal};
use crate::solve::sat::formula;
use crate::solve::sat::steps::Step;

/// What CaDiCaL calls while it runs.
struct Callbacks(Arc<Limits>);

impl cadical::Callbacks for Callbacks {
    fn terminate(&mut self) -> bool {
        self.0.check(0).is_break()
    }

    // Each conflict teaches one clause, so hearing of them all counts the conflicts.
    fn max_length(&self) -> i32 {
        i32::MAX
    }

    fn learn(&mut self, _: &[Literal]) {
        self.0.add_nodes(1);
    }
}

pub struct Engine {
    solver: cadical::Solver<Callbacks>,
    limits: Arc<Limits>,
}

impl Engine {
    pub fn new(cnf: &Cnf, limits: &Arc<Limits>) -> Result<Self> {
        // Simplifying takes the tables apart, and is undone by each new set of assumptions.
        let mut solver = cadical::Solver::with_config("plain")
            .map_err(|error| Error::new(ErrorKind::Internal, format!("CaDiCaL: {error}")))?;
        solver.set_callbacks(Some(Callbacks(limits.clone())));
        solver.reserve(cnf.variables as Literal);
        for (number, clause) in cnf.clauses().enumerate() {
            if number % 1024 == 0 {
                check(limits)?;
            }
            solver.add_clause(clause.iter().copied());
        }
        Ok(Self { solver, limits: limits.clone() })
    }

    /// Whether there is a model in which the `assumptions` hold.
    pub fn solve(&mut self, assumptions: &[Literal]) -> Result<bool> {
        loop {
            check(&self.limits)?;
            if let Some(answer) = self.solver.solve_with(assumptions.iter().copied()) {
                return Ok(answer);
            }
        }
    }

    /// Whether the `assumptions` fail with next to no search.
    pub fn fails_at_once(&mut self, assumptions: &[Literal]) -> bool {
        // The limit is also met before the assumptions are made, so it cannot be 0.
        self.solver.set_limit("decisions", 1).expect("CaDiCaL has this limit");
        self.solver.solve_with(assumptions.iter().copied()) == Some(false)
    }

    /// The moves of the last model.
    pub fn moves(&self, steps: &[Step], stops: &[Literal]) -> Vec<Move> {
        formula::moves(steps.iter().map(|step| &step.moves[..]), stops, |literal| self.has(literal))
    }

    fn has(&self, variable: Literal) -> bool {
        self.solver.value(variable) == Some(true)
    }

    /// Shows `each` a model for every choice of these `steps` that fits the `assumptions`, until it
    /// returns false. It leaves the formula as it was.
    pub fn all(
        &mut self,
        assumptions: &[Literal],
        steps: &[Step],
        mut each: impl FnMut(&Self) -> Result<bool>,
    ) -> Result<()> {
        let (mut assumptions, mut switch) = (assumptions.to_vec(), None);
        while self.solve(&assumptions)? && each(self)? {
            let choices = steps.iter().flat_map(|step| step.moves.iter().map(|&(_, made)| made));
            let choices = choices.chain(steps.iter().filter_map(|step| step.idle));
            let others = Vec::from_iter(choices.filter(|&made| self.has(made)).map(|made| -made));
            // The clauses that bar the models so far hold only while a new variable is assumed.
            let switch = *switch.get_or_insert_with(|| {
                assumptions.push(self.solver.max_variable() + 1);
                self.solver.max_variable() + 1
            });
            self.solver.add_clause(others.into_iter().chain([-switch]));
        }
        switch.inspect(|switch| self.solver.add_clause([-switch]));
        Ok(())
    }
}
