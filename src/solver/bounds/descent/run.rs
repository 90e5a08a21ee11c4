//! One descent for one node: at each of some smoothing widths, until the smoothed bound stops falling.

use super::parameters::{BLOCK_STEPS, LEAST_BLOCKS, STALL, STRAY};
use crate::units::{Effort, Real};

/// How a descent is to go.
pub struct Cooling {
    /// The narrowest first, though it comes last.
    pub widths: Vec<f32>,
    /// At each of them.
    pub most_steps: usize,
}

/// How the smoothed bound went at the latest width.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Course {
    Falling,
    Stalled,
    /// It has risen again: the width is too narrow to hold the multipliers.
    Strayed,
}

pub struct Run<Descent> {
    pub node: usize,
    pub descent: Descent,
    pub effort: Effort,
    /// The smoothed bound at the latest step.
    pub smoothed: f64,
    pub course: Course,
    cooling: Cooling,
    stage: Stage,
}

/// The steps at one width.
struct Stage {
    steps: usize,
    /// The least smoothed bound so far, and before the present block of steps.
    least: f64,
    least_before: f64,
}

impl Stage {
    const NEW: Self = Self { steps: 0, least: f64::INFINITY, least_before: f64::INFINITY };
}

impl<Descent> Run<Descent> {
    pub fn new(node: usize, descent: Descent, cooling: Cooling) -> Self {
        Self { node, descent, effort: 0, smoothed: f64::INFINITY, course: Course::Falling, cooling, stage: Stage::NEW }
    }

    /// `None` once the run is over.
    pub fn width(&self) -> Option<f32> {
        self.cooling.widths.last().copied()
    }

    /// Takes note of a step's smoothed bound, which lies about `choices` widths above the exact one.
    pub fn note(&mut self, smoothed: f64, choices: usize) {
        let blur = f64::from(self.width().unwrap_or(0.0)) * choices.real();
        let stage = &mut self.stage;
        self.smoothed = smoothed;
        stage.steps += 1;
        stage.least = stage.least.min(smoothed);
        if !stage.steps.is_multiple_of(BLOCK_STEPS) {
            return;
        }
        let has_stalled = stage.steps >= LEAST_BLOCKS * BLOCK_STEPS && stage.least_before - stage.least < STALL * blur;
        self.course = if smoothed - stage.least > STRAY * blur {
            Course::Strayed
        } else if has_stalled {
            Course::Stalled
        } else {
            Course::Falling
        };
        stage.least_before = stage.least;
        if has_stalled || stage.steps >= self.cooling.most_steps {
            self.cooling.widths.pop();
            self.stage = Stage::NEW;
        }
    }

    pub fn end_early(&mut self) {
        self.cooling.widths.clear();
    }
}
