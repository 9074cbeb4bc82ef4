//! `superflip tables`

use crate::request::{self, Named};
use crate::{ErrorKind, Metric, StoredTable, TableKind};
use clap::{Subcommand, ValueEnum};
use indicatif::HumanBytes;
use serde::Serialize;

use crate::command::arguments::choice;
use crate::command::context::Context;
use crate::command::output::{Failure, Status};

#[derive(Subcommand)]
pub enum Args {
    /// List the stored tables
    List {
        /// A family (two-phase, optimal, korf, coset, squares, algs) or one table
        name: Option<String>,
    },
    /// Build a table and store it
    Build {
        name: Family,
        /// Build the largest table of the family that fits this size [default: 2GiB, or what fits in memory]
        #[arg(long, value_parser = request::size)]
        size: Option<u64>,
        /// The metric of an optimal table
        #[arg(long, default_value = "htm", value_parser = choice::<Metric>())]
        metric: Metric,
    },
    /// Check every byte of the stored tables
    Verify {
        /// A family (two-phase, optimal, korf, coset, squares, algs) or one table
        name: Option<String>,
    },
    /// Delete stored tables
    Remove {
        /// A family (two-phase, optimal, korf, coset, squares, algs) or one table
        name: String,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Family {
    TwoPhase,
    Optimal,
    Korf,
    Coset,
    Squares,
    #[value(hide = true)]
    Algs,
}

impl Family {
    fn kind(self, metric: Metric) -> TableKind {
        match self {
            Self::TwoPhase => TableKind::TwoPhase,
            Self::Optimal => TableKind::Optimal(metric),
            Self::Korf => TableKind::Korf,
            Self::Coset => TableKind::Coset,
            Self::Squares => TableKind::Squares,
            Self::Algs => TableKind::Algs,
        }
    }

    /// The kinds of the family with this name, if there is one.
    fn kinds(name: &str) -> Vec<TableKind> {
        let kinds = |family: Self| Metric::all().map(move |metric| family.kind(metric));
        Self::from_str(name, false).into_iter().flat_map(kinds).collect()
    }
}

#[derive(Serialize)]
struct Row<'a> {
    name: &'a str,
    bytes: u64,
    path: String,
    status: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure>,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, .. } = context;
    match args {
        Args::List { name } => {
            stored(name.as_deref(), context)?
                .iter()
                .for_each(|table| print(table, "stored", None, context));
        }
        Args::Build { name, size, metric } => {
            if let Family::Coset = name {
                print(
                    &solver.build_table(TableKind::TwoPhase, None, control)?,
                    "ok",
                    None,
                    context,
                );
            }
            let table = solver.build_table(name.kind(*metric), *size, control)?;
            print(&table, "ok", None, context);
        }
        Args::Verify { name } => return verify(name.as_deref(), context),
        Args::Remove { name } => {
            for table in stored(Some(name), context)? {
                solver.remove_table(&table, control)?;
                print(&table, "removed", None, context);
            }
            Family::kinds(name)
                .into_iter()
                .try_for_each(|kind| solver.remove_tables(kind, control))?;
        }
    }
    Ok(Status::Done)
}

fn verify(name: Option<&str>, context: &Context) -> Result<Status, Failure> {
    let tables = stored(name, context)?;
    // A table that was asked for by name and is not there has not passed.
    let mut status =
        if tables.is_empty() && name.is_some() { Status::NoAnswer } else { Status::Done };
    for table in &tables {
        match context.solver.verify_table(table, &context.control) {
            Ok(()) => print(table, "ok", None, context),
            Err(fault) if fault.kind() == ErrorKind::BadTable => {
                print(table, "bad", Some(fault.into()), context);
                status = Status::NoAnswer;
            }
            Err(error) => return Err(error.into()),
        }
    }
    Ok(status)
}

/// The stored tables that a name stands for.
fn stored(name: Option<&str>, context: &Context) -> Result<Vec<StoredTable>, Failure> {
    let mut tables = context.solver.stored_tables();
    if let Some(name) = name {
        let kinds = Family::kinds(name);
        tables.retain(|table| table.name == name || kinds.contains(&table.kind));
        if tables.is_empty() && kinds.is_empty() {
            let message = format!(
                "{name} is neither a stored table nor one of two-phase, optimal, korf, coset, squares and algs"
            );
            return Err(Failure::bad_input(ErrorKind::Usage, message));
        }
    }
    if let (true, Some(folder)) = (tables.is_empty(), context.solver.table_folder()) {
        let which = if name.is_some() { "such " } else { "" };
        context.progress.note(&format!("no {which}table is stored in {}", folder.display()));
    }
    Ok(tables)
}

fn print(table: &StoredTable, status: &str, error: Option<Failure>, context: &Context) {
    let path = table.path.display().to_string();
    let detail = error.as_ref().map_or(&path, |error| &error.message);
    let size = HumanBytes(table.bytes).to_string();
    let text = format!("{:<20} {size:>11}  {status:<7}  {detail}", table.name);
    let row = Row { name: &table.name, bytes: table.bytes, path, status, error };
    context.output.for_verdict().print(&context.output.line(&row, || text));
}
