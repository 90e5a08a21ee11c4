//! Multipliers as plain lists, for another process. Any multipliers give a bound, so nothing here affects validity.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::solver::bounds::forest::{Cells, Forest, Grid, Layout, Multipliers, Strip, Table};

#[derive(Clone, Serialize, Deserialize)]
pub struct SavedMultipliers {
    /// For each line and cell.
    #[serde(rename = "worths")]
    lines: Vec<Vec<f32>>,
    places: Vec<SavedPlace>,
}

#[derive(Clone, Serialize, Deserialize)]
struct SavedPlace {
    vertex: usize,
    /// For each line: its cells, and a share for each of them. There are none for a vertex that shares no cost.
    starts: Vec<Cells>,
    #[serde(rename = "weights")]
    shares: Vec<Vec<f32>>,
    /// The same, or nothing at all.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    premiums: Vec<Vec<f32>>,
}

impl SavedMultipliers {
    pub fn new(forest: &Forest, grid: &Grid, multipliers: &Multipliers) -> Self {
        let lines = multipliers.lines.chunks_exact(grid.stride()).map(|line| numbers(&line[..grid.cells])).collect();
        let mut places = Vec::new();
        for (vertex, rows) in multipliers.layout.all() {
            if !forest.is_shared(forest.vertices[vertex].object) {
                continue;
            }
            let starts: Vec<Cells> = (0..grid.lines()).map(|line| multipliers.used_cells(rows.share, line)).collect();
            let save = |strip: Strip| {
                let row = |(line, &cells): (usize, &Cells)| {
                    if cells.is_empty() { Vec::new() } else { numbers(&multipliers.shares[strip.entries(line, cells)]) }
                };
                starts.iter().enumerate().map(row).collect()
            };
            let shares = save(rows.share);
            let premiums = rows.premium.map(save).unwrap_or_default();
            places.push(SavedPlace { vertex, starts, shares, premiums });
        }
        Self { lines, places }
    }

    /// For the forest and grid that they were saved from.
    pub fn restored(&self, forest: &Forest, grid: &Grid) -> Multipliers {
        let mut lines = Table::zeros(grid.lines() * grid.stride());
        for (line, saved) in lines.chunks_exact_mut(grid.stride()).zip(&self.lines) {
            line[..saved.len()].copy_from_slice(saved);
        }
        let mut layout = Layout::empty(forest.vertices.len(), grid.lines());
        for place in &self.places {
            let span = place.starts.iter().copied().fold(Cells::NONE, Cells::spanning);
            if !span.is_empty() {
                layout.add(place.vertex, span, !place.premiums.is_empty());
            }
        }
        let mut shares = Table::zeros(layout.length());
        for place in &self.places {
            let strips =
                layout.rows(place.vertex).into_iter().flat_map(|rows| [Some(rows.share), rows.premium]).flatten();
            for (strip, saved) in strips.zip([&place.shares, &place.premiums]) {
                for (line, row) in saved.iter().enumerate().filter(|(_, row)| !row.is_empty()) {
                    shares[strip.entries(line, place.starts[line])].copy_from_slice(row);
                }
            }
        }
        Multipliers { lines, shares, layout: Arc::new(layout) }
    }
}

/// JSON has no form for what is not a number.
fn numbers(entries: &[f32]) -> Vec<f32> {
    entries.iter().map(|&entry| if entry.is_finite() { entry } else { 0.0 }).collect()
}
