//! The part of the free MPS format on which all readers agree: it minimises, and has no constant.

use std::fmt::{self, Write};

use crate::solver::milp::highs::Program;

pub fn write(text: &mut String, program: &Program) -> fmt::Result {
    let [columns, rows] = program.names();
    text.push_str("NAME toliman FREE\nROWS\n N minus_score\n");
    for (row, name) in rows.iter().enumerate() {
        writeln!(text, " {} {name}", if program.row_limit(row).is_equality { 'E' } else { 'L' })?;
    }
    write_columns(text, program)?;
    text.push_str("RHS\n");
    for (row, name) in rows.iter().enumerate().filter(|&(row, _)| program.row_limit(row).value != 0.0) {
        writeln!(text, " limit {name} {}", program.row_limit(row).value)?;
    }
    text.push_str("BOUNDS\n");
    for (name, (lower, upper)) in columns.iter().zip(program.limits()) {
        writeln!(text, " {} range {name} {upper}", if lower == upper { "FX" } else { "UP" })?;
    }
    writeln!(text, "ENDATA")
}

fn write_columns(text: &mut String, program: &Program) -> fmt::Result {
    let [columns, rows] = program.names();
    let mut entries = vec![Vec::new(); columns.len()];
    for row in 0..rows.len() {
        for (column, factor) in program.row(row) {
            entries[column].push((row, factor));
        }
    }
    text.push_str("COLUMNS\n");
    for (column, name) in columns.iter().enumerate() {
        let is_integer =
            |column: Option<usize>| column.is_some_and(|column| column < columns.len() && program.is_integer(column));
        if is_integer(Some(column)) && !is_integer(column.checked_sub(1)) {
            writeln!(text, " begin{column} 'MARKER' 'INTORG'")?;
        }
        if program.cost(column) != 0.0 || entries[column].is_empty() {
            writeln!(text, " {name} minus_score {}", 0.0 - program.cost(column))?;
        }
        for &(row, factor) in &entries[column] {
            writeln!(text, " {name} {} {factor}", rows[row])?;
        }
        if is_integer(Some(column)) && !is_integer(Some(column + 1)) {
            writeln!(text, " end{column} 'MARKER' 'INTEND'")?;
        }
    }
    Ok(())
}
