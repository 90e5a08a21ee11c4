//! What the other engines can take from a solved relaxation.

use crate::engines::{Guide, Intent, LineRates, Narrowing};
use crate::highs::SafeDual;
use crate::milp::{Model, Relaxation, Series};
use crate::problem::Time;
use crate::units::Real;

/// Reduced-cost fixing: the starts of each final that do not by themselves cost all that the bound has to spare.
pub fn narrowing(relaxation: &Relaxation, incumbent: i64) -> Narrowing {
    let shipped = &relaxation.model.variables.shipped;
    let starts = shipped.iter().map(|by_line| relaxation.open_starts(by_line, incumbent + 1)).collect();
    Narrowing { starts }
}

pub fn guide(model: &Model, values: &[f64]) -> Guide {
    let intent = |by_line: &Vec<Series>| {
        let mut made = 0.0;
        let mut start = 0.0;
        let mut distance = 0.0;
        for (own_distance, series) in by_line.iter().rev().enumerate() {
            let mut before = 0.0;
            for (tick, variable) in series.iter() {
                let share = values[model.program.column(variable)] - before;
                before += share;
                made += share;
                start += share * (tick * model.grid.unit).real();
                distance += share * own_distance.real();
            }
        }
        Intent { made, start: start / made.max(1e-9), distance: Some(distance / made.max(1e-9)) }
    };
    Guide { intents: model.variables.shipped.iter().map(intent).collect() }
}

pub fn line_rates(model: &Model, dual: &SafeDual) -> Option<LineRates> {
    let cell: Time = model.grid.unit;
    let rate = |row: &Option<usize>| row.map_or(0.0, |row| dual.multiplier(row) / cell.real());
    LineRates::new(cell, model.capacity_rows.iter().map(|rows| rows.iter().map(rate).collect()).collect())
}
