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

    // CaDiCaL learns one clause for each conflict, so asking for clauses of any length counts them.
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
        // "plain" turns off simplification, which would take the clauses of the tables apart, and is
        // undone by each new set of assumptions.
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

    /// Makes these literals true for good. Unlike assumptions, they then drop out of all clauses.
    pub fn require(&mut self, literals: &[Literal]) {
        literals.iter().for_each(|&literal| self.solver.add_clause([literal]));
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
        // A limit of 0 would stop the solver before it had made the assumptions.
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

    /// Enumerates the models that fit the `assumptions`, one for each choice of moves in these `steps`,
    /// until `each` returns false. Afterwards the formula has the same models as before.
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
            // A blocking clause rules out this model. It holds only while a new variable, the switch,
            // is assumed, so one unit clause can retire all of them at the end.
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
