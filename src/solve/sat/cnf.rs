//! Clauses, and the usual ways to make them.

/// A variable, or with a minus sign its negation, as in DIMACS.
pub type Literal = i32;

/// The literal that is true when `literal` has this value.
pub fn is(literal: Literal, value: bool) -> Literal {
    if value { literal } else { -literal }
}

#[derive(Default)]
pub struct Cnf {
    pub variables: usize,
    pub clause_count: usize,
    /// Each clause ends with a 0.
    literals: Vec<Literal>,
}

impl Cnf {
    pub fn variable(&mut self) -> Literal {
        self.variables += 1;
        self.variables as Literal
    }

    pub fn variables(&mut self, count: usize) -> Vec<Literal> {
        (0..count).map(|_| self.variable()).collect()
    }

    pub fn add(&mut self, clause: impl IntoIterator<Item = Literal>) {
        self.literals.extend(clause.into_iter().chain([0]));
        self.clause_count += 1;
    }

    pub fn clauses(&self) -> impl Iterator<Item = &[Literal]> {
        self.literals.split(|&literal| literal == 0).take(self.clause_count)
    }

    /// `a` equals `b`, unless one of the `exceptions` is true.
    pub fn equal_unless(&mut self, exceptions: &[Literal], a: Literal, b: Literal) {
        for pair in [[a, -b], [-a, b]] {
            self.add(exceptions.iter().copied().chain(pair));
        }
    }

    pub fn at_most_one(&mut self, literals: &[Literal]) {
        for (at, &a) in literals.iter().enumerate() {
            literals[..at].iter().for_each(|&b| self.add([-a, -b]));
        }
    }

    /// Chen's two-product at-most-one, which needs far fewer clauses than one for each pair. The
    /// literals lie in a grid, each implies its row and its column, and at most one row and one column
    /// are true.
    pub fn two_product(&mut self, literals: &[Literal]) {
        let height = (literals.len() - 1).isqrt() + 1;
        let (rows, columns) =
            (self.variables(height), self.variables(literals.len().div_ceil(height)));
        for (at, &literal) in literals.iter().enumerate() {
            self.add([-literal, rows[at / columns.len()]]);
            self.add([-literal, columns[at % columns.len()]]);
        }
        self.at_most_one(&rows);
        self.at_most_one(&columns);
    }
}
