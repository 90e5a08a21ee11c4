//! Multipliers as plain lists, for another process. Any multipliers give a bound, so nothing here affects validity.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::frame::Frame;
use super::table::Table;
use super::{Cells, Forest, Multipliers};

#[derive(Clone, Serialize, Deserialize)]
pub struct SavedMultipliers {
    /// For each line and cell.
    worths: Vec<Vec<f32>>,
    places: Vec<SavedPlace>,
}

#[derive(Clone, Serialize, Deserialize)]
struct SavedPlace {
    vertex: usize,
    /// For each line: its cells, and a weight for each of them. There are none for a vertex that shares no cost.
    starts: Vec<Cells>,
    weights: Vec<Vec<f32>>,
}

impl Multipliers {
    pub fn saved(&self, forest: &Forest) -> SavedMultipliers {
        // JSON has no form for what is not a number.
        let numbers =
            |entries: &[f32]| entries.iter().map(|&entry| if entry.is_finite() { entry } else { 0.0 }).collect();
        let worths = self.cells.chunks_exact(forest.stride()).map(|line| numbers(&line[..forest.cells])).collect();
        let mut places = Vec::new();
        for (position, place) in self.frame.places.iter().enumerate() {
            let starts = self.frame.starts(position).to_vec();
            let is_shared = forest.appearances[place.object].len() > 1;
            let row = |(line, &cells): (usize, &Cells)| {
                if is_shared && !cells.is_empty() {
                    numbers(&self.weights[place.rows.entries(line, cells)])
                } else {
                    Vec::new()
                }
            };
            places.push(SavedPlace {
                vertex: place.vertex,
                weights: starts.iter().enumerate().map(row).collect(),
                starts,
            });
        }
        SavedMultipliers { worths, places }
    }

    /// For the forest that they were saved from.
    pub fn restored(forest: &Forest, saved: &SavedMultipliers) -> Self {
        let mut cells = Table::zeros(forest.lines * forest.stride());
        for (line, worths) in cells.chunks_exact_mut(forest.stride()).zip(&saved.worths) {
            line[..worths.len()].copy_from_slice(worths);
        }
        let mut frame = Frame::without_places(forest);
        for place in &saved.places {
            frame.add_lone_place(forest, place.vertex, &place.starts);
        }
        let mut weights = Table::zeros(frame.length);
        for (place, saved) in frame.places.iter().zip(&saved.places) {
            for (line, &starts) in saved.starts.iter().enumerate().filter(|(_, starts)| !starts.is_empty()) {
                let row = &mut weights[place.rows.entries(line, starts)];
                row.fill(1.0);
                row[..saved.weights[line].len()].copy_from_slice(&saved.weights[line]);
            }
        }
        Self { cells, weights, frame: Arc::new(frame) }
    }
}
