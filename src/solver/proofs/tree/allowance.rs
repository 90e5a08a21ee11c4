//! How one worker's memory is divided, and the finest relaxation that fits it.

use super::case::Case;
use super::domain::Domain;
use super::parameters::{CELLS_PER_PAIR, FEWEST_CELLS, LEAST_CELLS, MOST_OBJECT_CELLS, UNFOLDED_VERTICES};
use super::path::Level;
use crate::solver::bounds::forest::parameters::TREE_TABLES;
use crate::solver::bounds::forest::{Forest, Grid};
use crate::solver::engine::{StandDown, require_memory};
use crate::solver::presolve::{Reduced, Windows};
use crate::units::Bytes;

/// Tables with rows for all vertices: those that a relaxation holds, with those that exist while multipliers are
/// improved; and those of one dual.
const WORKING_TABLES: usize = 22;
const DUAL_TABLES: usize = 4;
/// The tables may take one of this many parts of the memory.
const PARTS_FOR_TABLES: usize = 2;
/// The rest is cut into this many portions. The path, its duals, the cases and their duals get one each. The table of
/// states gets one and a half, which leaves some for the path of a share that is on offer.
const PORTIONS: usize = 6;
const HALF_PORTIONS_FOR_STATES: usize = 3;
/// The path's portion must hold this many levels for each object.
const LEAST_LEVELS_PER_OBJECT: usize = 2;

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
    fn new(reduced: &Reduced, forest: &Forest, grid: &Grid, memory: Bytes) -> Result<Self, StandDown> {
        let table = grid.bytes_per_vertex() * (forest.vertices.len() + 2);
        let largest_tree = (0..forest.roots.len()).map(|target| forest.tree(target).len()).max().unwrap_or(0);
        let tables = WORKING_TABLES * table + TREE_TABLES * grid.bytes_per_vertex() * largest_tree;
        let domain = Domain::bytes(reduced, forest);
        let level = Level::bytes(reduced) + domain;
        let least_portion = LEAST_LEVELS_PER_OBJECT * reduced.objects().len() * level;
        require_memory(PARTS_FOR_TABLES * tables.max(PORTIONS * least_portion), memory)?;
        let portion = (memory - tables) / PORTIONS;
        let duals = portion / (DUAL_TABLES * table);
        Ok(Self {
            tables,
            memo: portion * HALF_PORTIONS_FOR_STATES / 2,
            depth: portion / level,
            duals_on_path: duals,
            cases: portion / (size_of::<Case>() + domain),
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
