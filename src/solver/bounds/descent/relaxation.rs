//! What a relaxation must offer for its bound to be lowered.

use crate::problem::{Span, Time};
use crate::solver::engine::Intent;
use crate::units::{Bytes, Effort};

/// What an exact bound may take. The checker refuses a tree that needs twice this.
pub const MOST_BOUND_BYTES: Bytes = 256 << 20;
/// One final's soft choice in sum.
#[derive(Clone, Copy, Debug, Default)]
pub struct Answer {
    /// The share of it that is made, with its mean start and its mean distance from the last line.
    pub made: f32,
    pub start: f32,
    pub distance: f32,
}

impl From<Answer> for Intent {
    fn from(answer: Answer) -> Self {
        Self { made: answer.made.into(), start: answer.start.into(), distance: Some(answer.distance.into()) }
    }
}

/// How much of a final has started by each edge of the grid, and the work that hangs on it.
pub struct Starts {
    pub started: Vec<f32>,
    pub work: f32,
}

/// What some multipliers cost to hold and to work with.
#[derive(Clone, Copy)]
pub struct Size {
    /// The length of their cells, a power of two.
    pub cell: Time,
    pub bytes: Bytes,
    /// Of a descent on them, and one of its steps.
    pub descent_bytes: Bytes,
    pub step_effort: Effort,
    /// Of their exact bound, for each step into which a cell is divided.
    pub bound_effort: Effort,
    pub bound_bytes: Bytes,
}

/// Only [`Self::bound`] affects validity, and it must hold for any multipliers.
pub trait Relaxation: Send {
    const NAME: &'static str;
    type Multipliers: Clone + Send + Sync;
    type Descent: Send;

    /// When each final may start.
    fn spans(&self) -> &[Span];
    /// The bound without multipliers.
    fn first_bound(&self) -> i64;
    /// About how many smoothing widths the smoothed bound lies above the exact one.
    fn choices(&self) -> usize;

    /// On the coarsest grid.
    fn first_multipliers(&mut self) -> Self::Multipliers;
    /// The same on cells of half the length, unless a certificate could not hold so many.
    fn halved(&mut self, multipliers: &Self::Multipliers) -> Option<Self::Multipliers>;
    fn size(&self, multipliers: &Self::Multipliers) -> Size;

    fn begin(&self, multipliers: Self::Multipliers, spans: &[Span]) -> Self::Descent;
    /// Moves the multipliers, and returns the smoothed bound before that.
    fn step(&self, descent: &mut Self::Descent, width: f32) -> f64;
    fn answers(&self, descent: &Self::Descent) -> Vec<Answer>;
    fn starts(&self, descent: &Self::Descent, target: usize) -> Starts;
    fn finish(&self, descent: Self::Descent) -> Self::Multipliers;

    /// The exact bound, from starts that are looked at in steps of a cell halved this often.
    /// It is far below every score if the spans hold no schedule.
    fn bound(&self, multipliers: &Self::Multipliers, halvings: u32, spans: &[Span]) -> i64;
}

/// A row's value at one of twice as many cells.
pub fn between(row: &[f32], fine_cell: usize) -> f32 {
    row[fine_cell / 2].midpoint(row[fine_cell.div_ceil(2).min(row.len() - 1)])
}
