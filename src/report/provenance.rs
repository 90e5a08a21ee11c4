//! What it takes to repeat a run.

use serde::Serialize;

use crate::solver::Options;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(Debug, Serialize)]
pub struct Provenance {
    version: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    checksum: Option<String>,
    pub options: Settings,
}

#[derive(Debug, Serialize)]
pub struct Settings {
    rules: &'static str,
    transport: &'static str,
    /// The value of `--engine`, or `only` and the engines named.
    pub engine: String,
    pub seed: u64,
    pub threads: usize,
    pub time_limit: f64,
    pub memory_limit: u64,
    gap: u64,
    warm_start: bool,
}

impl Provenance {
    pub fn new(options: &Options, checksum: Option<String>) -> Self {
        let [rules, transport] = options.rules.names();
        let engine = if options.only.is_empty() {
            options.engine.name().to_owned()
        } else {
            format!("only {}", options.only.join(" "))
        };
        let options = Settings {
            rules,
            transport,
            engine,
            seed: options.seed,
            threads: options.usable_threads(),
            time_limit: options.time_limit.as_secs_f64(),
            memory_limit: options.memory_limit >> 20,
            gap: options.gap,
            warm_start: options.warm_start.is_some(),
        };
        Self { version: VERSION, checksum, options }
    }
}
