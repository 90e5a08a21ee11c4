//! Flags that several subcommands share.

use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, value_parser};

use crate::{Engine, Error, Options, Rules, engine_names};

#[derive(Args)]
pub struct EngineFlags {
    /// Run just these engines after the greedy start
    #[arg(long, value_name = "ENGINE,...", value_delimiter = ',', conflicts_with = "engine")]
    #[arg(value_parser = PossibleValuesParser::new(engine_names()))]
    only: Vec<String>,
    /// A fixed set of engines, named after its main one: `--engine tree` runs several, and `--only tree` the tree alone
    #[arg(long, value_name = "SET", default_value_t, value_parser = engine_sets())]
    engine: Engine,
}

impl EngineFlags {
    pub fn is_given(&self) -> bool {
        self.engine != Engine::Auto || !self.only.is_empty()
    }

    pub fn apply(&self, options: &mut Options) {
        options.engine = self.engine;
        options.only.clone_from(&self.only);
        let members = self.engine.members();
        // Beside the greedy start, a set of one needs no explaining.
        if self.engine != Engine::Auto && members.len() > 2 {
            log::info!("--engine {0} runs {1}; for {0} alone, give --only {0}", self.engine, members.join(", "));
        }
    }
}

fn engine_sets() -> impl TypedValueParser<Value = Engine> {
    let describe = |set: &Engine| PossibleValue::new(set.name()).help(set.members().join(", "));
    PossibleValuesParser::new(Engine::ALL.iter().map(describe)).try_map(|name| name.parse::<Engine>())
}

#[derive(Args)]
pub struct HighsFlags {
    /// Show HiGHS's own log on standard error
    #[arg(long)]
    highs_log: bool,
    /// Set an option in every copy of HiGHS, as in mip_heuristic_effort=0.3; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = parse_option)]
    highs_option: Vec<(String, String)>,
}

impl HighsFlags {
    /// A wrong option is refused before anything is read.
    pub fn apply(&self, options: &mut Options) -> Result<(), Error> {
        options.highs_log = self.highs_log;
        options.highs_options.clone_from(&self.highs_option);
        options.wishes().map(drop)
    }
}

fn parse_option(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE, as in presolve=off")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}

#[derive(Args)]
pub struct MemoryFlag {
    /// Memory for the whole process, in megabytes or with a unit, as in 4G [default: 2000, or what ulimit and the control group allow]
    #[arg(long, value_name = "MB", value_parser = parse_memory)]
    memory_limit: Option<u64>,
}

impl MemoryFlag {
    /// For each of some processes that run side by side.
    pub fn options(&self, rules: Rules, threads: usize, processes: usize) -> Options {
        let mut options = Options { rules, threads, ..Options::default() };
        options.memory_limit = self.memory_limit.unwrap_or_else(|| options.memory_for_each(processes));
        options
    }
}

#[derive(Args)]
pub struct BudgetFlags {
    /// Wall-clock limit for the whole run; may be 0 or fractional [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    /// Working threads, up to the number of cores or four [default: 2, or 1 on a single core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=256))]
    pub threads: Option<u16>,
    /// Seed for the searches; with --threads 1, a run that ends in a proof repeats
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    #[command(flatten)]
    pub memory: MemoryFlag,
}

impl BudgetFlags {
    /// For each of some processes that run side by side.
    pub fn options(&self, rules: Rules, processes: usize) -> Options {
        let threads = self.threads.map_or(Options::default().threads, usize::from);
        let usual = self.memory.options(rules, threads, processes);
        Options { time_limit: self.time_limit.unwrap_or(usual.time_limit), seed: self.seed, ..usual }
    }

    pub fn is_given(&self) -> bool {
        self.time_limit.is_some() || self.threads.is_some() || self.seed != 0 || self.memory.memory_limit.is_some()
    }
}

pub fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds >= 0.0);
    seconds
        .map(|seconds| Duration::from_secs_f64(seconds.min(1e9)))
        .ok_or_else(|| "expected seconds, 0 or more, as in 30 or 0.5".to_owned())
}

pub fn parse_memory(text: &str) -> Result<u64, String> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let megabytes = match (number.trim().parse::<f64>(), unit.to_lowercase().as_str()) {
        (Ok(number), "" | "m" | "mb" | "mib") => number,
        (Ok(number), "g" | "gb" | "gib") => number * 1024.0,
        _ => 0.0,
    };
    if megabytes >= 1.0 {
        Ok((megabytes.min(1e12) as u64) << 20)
    } else {
        Err("expected at least 1 megabyte, as in 500 or 4G".to_owned())
    }
}
