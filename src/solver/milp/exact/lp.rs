//! The part of the LP format on which all readers agree: no constant, no empty section, short rows.

use std::fmt::{self, Write};

use crate::solver::milp::highs::Program;

/// Some readers cut rows at 255 characters, and a term takes up to 120.
const WIDTH: usize = 120;

pub fn write(text: &mut String, program: &Program) -> fmt::Result {
    let [columns, rows] = program.names();
    text.push_str("Maximize\n score:");
    terms(text, (0..columns.len()).map(|column| (&columns[column], program.cost(column))))?;
    text.push_str("\nSubject To\n");
    for (row, name) in rows.iter().enumerate() {
        write!(text, " {name}:")?;
        terms(text, program.row(row).map(|(column, factor)| (&columns[column], factor)))?;
        let limit = program.row_limit(row);
        writeln!(text, " {} {}", if limit.is_equality { "=" } else { "<=" }, limit.value)?;
    }
    text.push_str("Bounds\n");
    for (column, (lower, upper)) in
        program.limits().into_iter().enumerate().filter(|&(column, _)| !program.is_integer(column))
    {
        writeln!(text, " {lower} <= {} <= {upper}", columns[column])?;
    }
    let mut binaries = (0..columns.len()).filter(|&column| program.is_integer(column)).peekable();
    text.push_str(if binaries.peek().is_some() { "Binary\n" } else { "" });
    for column in binaries {
        writeln!(text, " {}", columns[column])?;
    }
    writeln!(text, "End")
}

/// Only the last term may be 0, so that no sum is empty.
fn terms<'name>(text: &mut String, terms: impl Iterator<Item = (&'name String, f64)>) -> fmt::Result {
    let mut row_start = text.rfind('\n').unwrap_or(0);
    let mut terms = terms.peekable();
    while let Some((name, factor)) = terms.next() {
        if factor == 0.0 && terms.peek().is_some() {
            continue;
        }
        if text.len() - row_start > WIDTH {
            row_start = text.len();
            text.push_str("\n ");
        }
        write!(text, " {} {} {name}", if factor < 0.0 { '-' } else { '+' }, factor.abs())?;
    }
    Ok(())
}
