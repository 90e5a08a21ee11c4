//! A maximisation program: good_lp's variables and constraints, kept as a sparse matrix.

use std::fmt;

use good_lp::{Constraint, Expression, IntoAffineExpression, ProblemVariables, Variable, VariableDefinition};
use rustc_hash::FxHashMap;

/// HiGHS works to tolerances near 1e-7. Its bounds are raised by this much,
/// and by this share of the objective's summed coefficients, before rounding down.
const ABSOLUTE_MARGIN: f64 = 0.01;
const RELATIVE_MARGIN: f64 = 1e-7;

/// Every variable has finite limits, and every row is `≤` or `=`.
#[derive(Default)]
pub struct Program {
    variables: ProblemVariables,
    columns: FxHashMap<Variable, usize>,
    pub(super) costs: Vec<f64>,
    pub(super) lower: Vec<f64>,
    pub(super) upper: Vec<f64>,
    pub(super) integrality: Vec<i32>,
    pub(super) constant: f64,
    pub(super) row_lower: Vec<f64>,
    pub(super) row_upper: Vec<f64>,
    pub(super) row_starts: Vec<i32>,
    pub(super) entry_columns: Vec<i32>,
    pub(super) entry_values: Vec<f64>,
    /// The names of columns and of rows; only a program to be exported keeps them.
    names: Option<[Vec<String>; 2]>,
}

/// A row's sum is at most this value, or equal to it.
#[derive(PartialEq)]
pub struct RowLimit {
    pub is_equality: bool,
    pub value: f64,
}

impl Program {
    pub fn named() -> Self {
        Self { names: Some(Default::default()), ..Self::default() }
    }

    pub fn add_variable(&mut self, name: fmt::Arguments, definition: VariableDefinition) -> Variable {
        self.costs.push(0.0);
        self.lower.push(definition.get_min());
        self.upper.push(definition.get_max());
        self.integrality.push(definition.is_integer().into());
        if let Some([columns, _]) = &mut self.names {
            columns.push(name.to_string());
        }
        let variable = self.variables.add(definition);
        self.columns.insert(variable, self.costs.len() - 1);
        variable
    }

    /// Returns its position. A row without variables that holds anyway is left out.
    pub fn add_constraint(&mut self, name: fmt::Arguments, constraint: Constraint) -> Option<usize> {
        let terms = constraint.expression().linear_coefficients().filter(|&(_, factor)| factor != 0.0);
        let mut entries: Vec<(usize, f64)> = terms.map(|(variable, factor)| (self.column(variable), factor)).collect();
        let limit = 0.0 - constraint.expression().constant();
        if entries.is_empty() && (limit == 0.0 || (limit > 0.0 && !constraint.is_equality())) {
            return None;
        }
        entries.sort_unstable_by_key(|&(column, _)| column);
        self.row_starts.push(self.entry_values.len() as i32);
        self.entry_columns.extend(entries.iter().map(|&(column, _)| column as i32));
        self.entry_values.extend(entries.iter().map(|&(_, factor)| factor));
        self.row_lower.push(if constraint.is_equality() { limit } else { f64::NEG_INFINITY });
        self.row_upper.push(limit);
        if let Some([_, rows]) = &mut self.names {
            rows.push(name.to_string());
        }
        Some(self.row_count() - 1)
    }

    pub fn maximise(&mut self, objective: &Expression) {
        self.constant = objective.constant();
        for (variable, factor) in objective.linear_coefficients() {
            let column = self.column(variable);
            self.costs[column] = factor;
        }
    }

    /// Lets a variable that is fixed at 1 fall to 0, at this cost. Every solution stays one, and keeps its objective.
    pub fn soften(&mut self, variable: Variable, cost: f64) {
        let column = self.column(variable);
        self.lower[column] = 0.0;
        self.costs[column] += cost;
        self.constant -= cost;
    }

    /// A variable's place in a vector of values.
    pub fn column(&self, variable: Variable) -> usize {
        self.columns[&variable]
    }

    /// The names of the columns and of the rows; none unless the program is named.
    pub fn names(&self) -> [&[String]; 2] {
        self.names.as_ref().map_or([&[], &[]], |[columns, rows]| [columns, rows])
    }

    pub fn cost(&self, column: usize) -> f64 {
        self.costs[column]
    }

    pub fn is_integer(&self, column: usize) -> bool {
        self.integrality[column] != 0
    }

    /// Whether the row is an equality, and its right-hand side.
    pub fn row_limit(&self, row: usize) -> RowLimit {
        RowLimit { is_equality: self.row_lower[row].is_finite(), value: self.row_upper[row] }
    }

    pub fn column_count(&self) -> usize {
        self.costs.len()
    }

    pub fn row_count(&self) -> usize {
        self.row_upper.len()
    }

    pub fn entry_count(&self) -> usize {
        self.entry_values.len()
    }

    /// How far HiGHS's view of the objective may be off.
    pub fn margin(&self) -> f64 {
        ABSOLUTE_MARGIN
            + RELATIVE_MARGIN * (self.costs.iter().map(|cost| cost.abs()).sum::<f64>() + self.constant.abs() * 1e-6)
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        let end = self.row_starts.get(row + 1).map_or(self.entry_count(), |&start| start as usize);
        (self.row_starts[row] as usize..end).map(|entry| (self.entry_columns[entry] as usize, self.entry_values[entry]))
    }

    /// If the row says that a column is at least the one before it: that column.
    pub(super) fn rising_column(&self, row: usize) -> Option<usize> {
        let mut entries = self.row(row);
        let (Some((earlier, 1.0)), Some((later, -1.0)), None) = (entries.next(), entries.next(), entries.next()) else {
            return None;
        };
        (earlier + 1 == later && self.row_limit(row) == RowLimit { is_equality: false, value: 0.0 }).then_some(later)
    }

    /// Each column's lower and upper limit.
    pub fn limits(&self) -> Vec<(f64, f64)> {
        self.lower.iter().copied().zip(self.upper.iter().copied()).collect()
    }

    /// Whether the values keep every limit and row.
    pub fn admits(&self, values: &[f64]) -> bool {
        self.admits_within(values, 1e-6, |_| true)
    }

    /// Passes over the limits and rows of columns whose value is not known.
    pub fn admits_within(&self, values: &[f64], tolerance: f64, is_known: impl Fn(usize) -> bool) -> bool {
        let is_within = |value: f64, lower: f64, upper: f64| (lower - tolerance..=upper + tolerance).contains(&value);
        let activity = |row| self.row(row).map(|(column, factor)| factor * values[column]).sum();
        let mut columns = (0..self.column_count()).filter(|&column| is_known(column));
        let mut rows = (0..self.row_count()).filter(|&row| self.row(row).all(|(column, _)| is_known(column)));
        columns.all(|column| is_within(values[column], self.lower[column], self.upper[column]))
            && rows.all(|row| is_within(activity(row), self.row_lower[row], self.row_upper[row]))
    }

    pub fn objective(&self, values: &[f64]) -> f64 {
        self.constant + self.costs.iter().zip(values).map(|(cost, value)| cost * value).sum::<f64>()
    }
}
