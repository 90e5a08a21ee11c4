//! Another solver's solution of the exported model. The files of HiGHS, SCIP, CBC, Gurobi, CPLEX and GLPK differ
//! in everything but this: a column's name is followed by its value, and a column left out is 0.

use rustc_hash::FxHashMap;

use super::export::CONSTANT_PREFIX;
use crate::problem::Error;
use crate::solver::milp::highs::Program;

const COLUMN_PREFIXES: [&str; 5] = ["started(", "begun(", "shipped(", "on_time(", CONSTANT_PREFIX];
/// How the solvers say, in their first rows, that they have no solution.
const NO_SOLUTION: [&str; 6] =
    ["infeasible", "no solution", "no integer solution", "integer undefined", "integer empty", "status:     undefined"];
/// Solvers accept values about ten times closer than this.
const TOLERANCE: f64 = 1e-4;

/// A value for each column, which together are a solution of the program.
pub fn read_solution(text: &str, program: &Program) -> Result<Vec<f64>, Error> {
    let says_none = |row: &str| {
        NO_SOLUTION.iter().any(|words| row.to_lowercase().contains(words)) && !row.contains('(')
            || row.contains("(no integer")
    };
    let names_the_model = |row: &str| row.starts_with("# Solution for") || row.contains("problemName=");
    if let Some((row, _)) = (1..=8).zip(text.lines()).find(|(_, row)| says_none(row) && !names_the_model(row)) {
        return Err(Error::input("the solver found no solution, so there is no plan to decode").at(row));
    }
    let names = &program.names()[0];
    let columns: FxHashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
    let mut values = vec![None; names.len()];
    for (row, name, value) in entries(text) {
        let other_model = || {
            format!("this solution belongs to another model: the one for this instance and these rules has no {name}")
        };
        let column = *columns.get(name).ok_or_else(|| Error::input(other_model()).at(row))?;
        let value =
            value.ok_or_else(|| Error::input(format!("{name} has no value; is the file cut short?")).at(row))?;
        values[column].get_or_insert(value);
    }
    if values.iter().all(Option::is_none) {
        return Err(Error::input(
            "it holds no solution: no column of the model is named (with glpsol, use -o and not -w)",
        ));
    }
    // A MIP start holds the whole columns and no others. They alone make the plan.
    let is_start = values.iter().enumerate().all(|(column, value)| value.is_some() == program.is_integer(column));
    // Models from release 0.1.0 had no column for the constant, which is the last.
    values.last_mut().map(|constant| constant.get_or_insert(1.0));
    checked(values.into_iter().map(|value| value.unwrap_or(0.0)).collect(), program, is_start)
}

fn checked(values: Vec<f64>, program: &Program, is_start: bool) -> Result<Vec<f64>, Error> {
    let is_fraction =
        |&column: &usize| program.is_integer(column) && (values[column] - values[column].round()).abs() > TOLERANCE;
    if let Some(column) = (0..values.len()).find(is_fraction) {
        let name = &program.names()[0][column];
        return Err(Error::input(format!(
            "it holds no whole solution, as {name} is {}; solve the model as a MIP",
            values[column]
        )));
    }
    match program.admits_within(&values, TOLERANCE, |column| !is_start || program.is_integer(column)) {
        true => Ok(values),
        false => {
            Err(Error::input("its values break the model's rows: the file is cut short, or belongs to another model"))
        }
    }
}

/// Each mention of a column in the primal solution, with its row and its value.
fn entries(text: &str) -> impl Iterator<Item = (usize, &str, Option<f64>)> {
    let primal = ["# Dual solution values", "# Basis"]
        .iter()
        .fold(text, |text, heading| text.split(heading).next().unwrap_or(text));
    let following = primal.lines().skip(1).map(Some).chain([None]);
    primal.lines().zip(following).enumerate().flat_map(|(index, (row, next_row))| {
        let own = words(row);
        let names =
            own.iter().enumerate().filter(|(_, word)| COLUMN_PREFIXES.iter().any(|prefix| word.starts_with(prefix)));
        let entry = |(position, &name)| (index + 1, name, value(&own, position, next_row));
        names.map(entry).collect::<Vec<_>>()
    })
}

/// Gurobi's JSON and CPLEX's XML are read by the same rule, once their quotes are taken for blanks.
fn words(row: &str) -> Vec<&str> {
    let words = row.split(|character: char| character.is_whitespace() || "\"{}[]:".contains(character));
    words.map(|word| word.trim_matches(',')).filter(|word| !word.is_empty()).collect()
}

fn value(own: &[&str], position: usize, next_row: Option<&str>) -> Option<f64> {
    let number = |word: &&str| word.parse::<f64>().ok();
    let following = |words: &[&str]| words.iter().take(2).find_map(number).filter(|value| value.is_finite());
    match &own[position + 1..] {
        // CPLEX's XML has the index before the value.
        ["index=", _, rest @ ..] => following(&rest[rest.iter().position(|&word| word == "value=")?..]),
        // HiGHS's table has the name last, after the index, the limits and the value.
        [] if own.len() > 4 => own.iter().filter_map(number).nth(3),
        // GLPK breaks the row after a long name.
        [] => following(&words(next_row?)),
        rest => following(rest),
    }
}
