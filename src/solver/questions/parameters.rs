//! The questions that `explain` asks, and how it shares out its time.

use std::time::Duration;

/// By how much all deadlines are put off, each in percent of itself.
pub const LATER_PERCENTS: [u32; 2] = [10, 25];
/// The part of the time that the optimum gets at first. Every other figure is a difference from it.
pub const OPTIMUM_SHARE: f64 = 1.0 / 3.0;
/// The part of the remaining time that the first turns of all other questions take together.
pub const FIRST_TURNS_SHARE: f64 = 0.5;
/// A shorter turn would end before the engines have started.
pub const SHORTEST_TURN: Duration = Duration::from_millis(100);
/// A solve cannot be resumed, so each turn of a question is this many times as long as its earlier ones together.
pub const TURN_GROWTH: u32 = 2;
/// Places in a plan at which the steps for a required final are tried.
pub const INSERTION_PLACES: usize = 8;
