//! `toliman generate`

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::Args;

use super::output::{OutputFile, print};
use crate::{Error, Recipe, generate};

const EXAMPLES: &str = "\
Examples:
  toliman generate --objects 20 --lines 3 --seed 1
  toliman generate --objects 2000 --lines 20 --seed 1 --finals 0.05 --times 100..5000 --transport-times 1..500 -o big.txt";

/// Write a random instance; the same flags give the same file everywhere
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// How many objects, finals included
    #[arg(long, value_name = "N")]
    objects: usize,
    /// How many assembly lines
    #[arg(long, value_name = "M")]
    lines: usize,
    /// Which of the instances with these settings
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// The share of the objects that are finals, from 0 to 1
    #[arg(long, value_name = "SHARE", default_value = "0.4")]
    finals: f64,
    /// The range of production times
    #[arg(long, value_name = "LOW..HIGH", default_value = "5..20", value_parser = parse_range)]
    times: RangeInclusive<u32>,
    /// The range of transport times
    #[arg(long, value_name = "LOW..HIGH", default_value = "1..8", value_parser = parse_range)]
    transport_times: RangeInclusive<u32>,
    /// The most dependencies of a final; an intermediate has one fewer at most
    #[arg(long, value_name = "N", default_value_t = 3)]
    dependencies: u32,
    /// From 0, generous deadlines, to 1, where each final has only the time of its longest chain
    #[arg(long, value_name = "SHARE", default_value = "0.3")]
    tightness: f64,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "INSTANCE")]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<(), Error> {
    let output = arguments.output.as_ref().map(|path| OutputFile::new(path, [])).transpose()?;
    let mut recipe = Recipe::new(arguments.objects, arguments.lines);
    recipe.seed = arguments.seed;
    recipe.finals = arguments.finals;
    recipe.times = arguments.times.clone();
    recipe.transport_times = arguments.transport_times.clone();
    recipe.dependencies = arguments.dependencies;
    recipe.tightness = arguments.tightness;
    let text = generate(&recipe)?.to_string();
    output.map_or_else(|| print(&text), |file| file.write(&text))
}

fn parse_range(text: &str) -> Result<RangeInclusive<u32>, String> {
    let (low, high) = text.split_once("..").or_else(|| text.split_once('-')).unwrap_or((text, text));
    match (low.parse::<u32>(), high.parse::<u32>()) {
        (Ok(low), Ok(high)) => Ok(low..=high),
        _ => Err("expected whole numbers, the lower first, as in 5..20".to_owned()),
    }
}
