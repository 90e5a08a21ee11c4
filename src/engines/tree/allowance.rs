//! How one worker's memory is divided, and the finest relaxation that fits it.

use crate::engines::subsolver::{StandDown, require_memory};
use crate::forest::vector::WIDTH;
use crate::forest::{Cells, Forest, Grid};
use crate::parameters::tree::{CELLS_PER_PAIR, FEWEST_CELLS, LEAST_CELLS, MOST_OBJECT_CELLS, UNFOLDED_VERTICES};
use crate::presolve::{Reduced, Windows};
use crate::units::Bytes;

/// Tables with rows for all vertices: those that a relaxation holds, with those that exist while multipliers are
/// improved; and those of one dual. Tuning holds more with rows for one tree.
const WORKING_TABLES: usize = 22;
const DUAL_TABLES: usize = 4;
const TREE_TABLES: usize = 20;
/// A level of a dive, for each object and line: three times, the arrivals, and a branch.
const LEVEL_BYTES: Bytes = 64;

#[derive(Clone, Copy)]
pub struct Allowance {
    pub tables: Bytes,
    /// The table of states of a pass.
    pub memo: Bytes,
    /// The most levels of a dive, and the most of them with multipliers of their own.
    pub depth: usize,
    pub duals_on_path: usize,
    /// The most open cases, and the most of them that keep their multipliers.
    pub cases: usize,
    pub duals_in_cases: usize,
}

impl Allowance {
    /// The tables take at most half. The path, its duals, the cases and their duals take a sixth of the rest each.
    /// The table of states takes a quarter, which leaves some for the path of a share that is on offer.
    fn new(reduced: &Reduced, forest: &Forest, grid: &Grid, memory: Bytes) -> Result<Self, StandDown> {
        let objects = reduced.objects().len();
        let vertex = size_of::<f32>() * (grid.lines() + 1) * (grid.cells + 3 * WIDTH);
        let table = vertex * (forest.vertices.len() + 2);
        let largest_tree = (0..forest.roots.len()).map(|target| forest.tree(target).len()).max().unwrap_or(0);
        let tables = WORKING_TABLES * table + TREE_TABLES * vertex * largest_tree;
        let domain = (17 * reduced.targets.len() + size_of::<Cells>() * forest.vertices.len()) * reduced.lines;
        let level = LEVEL_BYTES * (objects + 1) * reduced.lines + domain;
        require_memory(2 * tables.max(6 * 2 * objects * level), memory)?;
        let sixth = (memory - tables) / 6;
        let duals = sixth / (DUAL_TABLES * table);
        Ok(Self {
            tables,
            memo: sixth * 3 / 2,
            depth: sixth / level,
            duals_on_path: duals,
            cases: sixth / (200 + domain),
            duals_in_cases: duals,
        })
    }
}

/// A relaxation's trees and grid, with the memory that is left beside them.
pub struct Fitting {
    pub forest: Forest,
    pub grid: Grid,
    pub allowance: Allowance,
}

impl Fitting {
    /// Gives up the repeated vertices and then halves the cells, until the tables fit.
    pub fn finest(reduced: &Reduced, cutoff: i64, memory: Bytes) -> Result<Self, StandDown> {
        let objects = reduced.objects().len();
        let most_cells = MOST_OBJECT_CELLS / (objects * reduced.lines).max(1);
        let mut cells = (objects * objects * CELLS_PER_PAIR).min(most_cells).max(FEWEST_CELLS);
        let mut vertices = UNFOLDED_VERTICES;
        loop {
            match Self::new(reduced, cutoff, cells, vertices, memory) {
                Err(_) if cells / 2 >= LEAST_CELLS && vertices > 0 => vertices = 0,
                Err(_) if cells / 2 >= LEAST_CELLS => cells /= 2,
                outcome => return outcome,
            }
        }
    }

    /// With about this many cells at most. Past its share of the vertices, a tree repeats no object.
    pub fn new(
        reduced: &Reduced,
        cutoff: i64,
        cells: usize,
        vertices: usize,
        memory: Bytes,
    ) -> Result<Self, StandDown> {
        let latest = Windows::new(reduced, cutoff + 1).latest;
        let horizon = reduced.objects().map(|object| latest[object] + reduced.production[object]).fold(0, i64::max);
        let grid = Grid::flat(reduced, horizon, cells);
        let forest =
            Forest::new(reduced, vertices / reduced.targets.len().max(1), usize::MAX).expect("there is no limit");
        let allowance = Allowance::new(reduced, &forest, &grid, memory)?;
        Ok(Self { forest, grid, allowance })
    }

    /// What saved cells and multipliers refer to.
    pub fn description(&self) -> String {
        let Self { forest, grid, .. } = self;
        let objects: Vec<usize> = forest.vertices.iter().map(|vertex| vertex.object).collect();
        format!("{} cells of {}, roots {:?}, vertices {objects:?}", grid.cells, grid.cell, forest.roots)
    }
}
