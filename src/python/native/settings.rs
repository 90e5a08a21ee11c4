//! Keyword arguments as the library's settings. The Python side has checked their ranges.

use std::time::Duration;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use toliman::{Options, Recipe, Rules};

use crate::error::exception;
use crate::plan::Plan;

/// The values of `rules` and `transport`.
pub type RuleNames = (PyBackedStr, PyBackedStr);

pub fn rules_named((scoring, transport): &RuleNames) -> PyResult<Rules> {
    Rules::named([scoring, transport]).map_err(exception)
}

#[derive(FromPyObject)]
pub struct Settings {
    rules: RuleNames,
    time_limit: f64,
    threads: Option<usize>,
    seed: u64,
    memory_limit: Option<u64>,
    gap: u64,
    engine: String,
    only: Vec<String>,
    warm_start: Option<Py<Plan>>,
    highs_options: Vec<(String, String)>,
    highs_log: bool,
}

impl Settings {
    pub fn options(self) -> PyResult<Options> {
        self.options_for_each(1)
    }

    /// For each of some processes that run side by side.
    pub fn options_for_each(self, processes: usize) -> PyResult<Options> {
        let mut options = Options::default();
        options.rules = rules_named(&self.rules)?;
        options.time_limit = Duration::try_from_secs_f64(self.time_limit).unwrap_or(Duration::MAX);
        options.threads = self.threads.unwrap_or(options.threads);
        options.seed = self.seed;
        options.memory_limit = self.memory_limit.unwrap_or_else(|| options.memory_for_each(processes));
        options.gap = self.gap;
        options.engine = self.engine.parse().map_err(exception)?;
        options.only = self.only;
        options.warm_start = self.warm_start.map(|plan| toliman::Plan::clone(&plan.get().plan));
        options.highs_options = self.highs_options;
        options.highs_log = self.highs_log;
        Ok(options)
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Ingredients {
    objects: usize,
    lines: usize,
    seed: u64,
    finals: f64,
    times: [u32; 2],
    transport_times: [u32; 2],
    dependencies: u32,
    tightness: f64,
}

impl Ingredients {
    pub fn recipe(self) -> Recipe {
        let range = |[least, most]: [u32; 2]| least..=most;
        let mut recipe = Recipe::new(self.objects, self.lines);
        recipe.seed = self.seed;
        recipe.finals = self.finals;
        recipe.times = range(self.times);
        recipe.transport_times = range(self.transport_times);
        recipe.dependencies = self.dependencies;
        recipe.tightness = self.tightness;
        recipe
    }
}
