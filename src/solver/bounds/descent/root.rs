//! How the root's descents follow each other: on which grid, at which widths, and whether they are still worth it.
//! Everything is measured against the gap, so the work becomes finer as the gap closes.

use super::parameters::{
    BLURS, FIRST_RUNS, GRID_LOSS_THAT_MATTERS, HOT_BLUR, LONG_RUN, MOST_RUNS_ON_A_GRID, ROOT_STEPS, SETTLED_FALL,
    SMOOTHING_FALL, STUCK_FALL, WIDTH_RATIO,
};
use super::run::{Cooling, Course};
use crate::units::{Effort, Real};

/// What one spell of work took, and what it took off the bound.
#[derive(Clone, Copy, Default)]
pub struct Spell {
    pub effort: Effort,
    pub fall: f64,
}

impl Spell {
    pub fn rate(self) -> f64 {
        self.fall / self.effort.max(1).real()
    }
}

pub struct RootTuning {
    runs: usize,
    runs_on_grid: usize,
    /// Of the latest run: its narrowest width, and how the descent went there.
    pub latest: Spell,
    width: f32,
    course: Course,
    /// How far its exact bound lay above its smoothed one, which is what tuning on its grid does not see.
    pub grid_loss: f64,
    /// The fall on the latest new grid, once falls no longer come from the first wide smoothing.
    refining_fall: f64,
}

impl RootTuning {
    pub fn new() -> Self {
        Self {
            runs: 0,
            runs_on_grid: 0,
            latest: Spell { effort: 0, fall: f64::INFINITY },
            width: f32::INFINITY,
            course: Course::Falling,
            grid_loss: 0.0,
            refining_fall: f64::INFINITY,
        }
    }

    /// The share of the gap that its next run may hope for.
    pub fn promise(&self, gap: f64) -> f64 {
        let is_grid_to_blame = self.runs_on_grid == 1 || self.grid_loss > gap;
        let on_a_finer_grid = if is_grid_to_blame { self.grid_loss } else { 0.0 };
        self.latest.fall.max(on_a_finer_grid) / gap
    }

    pub fn has_settled(&self, gap: f64) -> bool {
        self.runs >= FIRST_RUNS && self.promise(gap) <= SETTLED_FALL
    }

    /// Only where the grid loses a fair part of the gap, and not while narrower smoothing still closes that fast.
    pub fn wants_a_finer_grid(&self, gap: f64) -> bool {
        if self.course == Course::Strayed {
            return false;
        }
        // The first grid is worth a second run, unless that takes seconds.
        let has_had_its_run = self.runs_on_grid == 1 && (self.runs > 1 || self.latest.effort > LONG_RUN);
        let is_done_here = has_had_its_run || self.latest.fall < SMOOTHING_FALL * gap;
        is_done_here && self.grid_loss.max(self.refining_fall) > GRID_LOSS_THAT_MATTERS * gap
    }

    pub fn note_finer_grid(&mut self) {
        self.runs_on_grid = 0;
    }

    /// `None` once this grid has had all its runs. `gap_width` is the width that would blur the whole gap.
    pub fn next_cooling(&mut self, gap: f64, gap_width: f32) -> Option<Cooling> {
        if self.runs_on_grid >= MOST_RUNS_ON_A_GRID {
            return None;
        }
        // Multipliers move only a few widths in a step, so narrowing before they have arrived would freeze them.
        let wanted = match self.course {
            Course::Falling => self.width,
            Course::Stalled => self.width / 2.0,
            Course::Strayed => self.width * WIDTH_RATIO,
        };
        let narrowest = wanted.clamp(BLURS.start * gap_width, BLURS.end * gap_width);
        let is_stuck = self.runs_on_grid > 0 && self.latest.fall < STUCK_FALL * gap;
        let widest =
            if is_stuck { HOT_BLUR * gap_width } else { self.width.min(narrowest * WIDTH_RATIO.powi(3) * 1.1) };
        let mut widths = vec![narrowest, narrowest * WIDTH_RATIO];
        while let Some(wider) = widths.last().map(|width| width * WIDTH_RATIO).filter(|&wider| wider < widest) {
            widths.push(wider);
        }
        self.width = narrowest;
        let doublings = if is_stuck { self.runs_on_grid.min(4) } else { 0 };
        Some(Cooling { widths, most_steps: ROOT_STEPS << doublings })
    }

    pub fn note_run(&mut self, spell: Spell, grid_loss: f64, course: Course) {
        if self.runs_on_grid == 0 && self.runs >= FIRST_RUNS {
            self.refining_fall = spell.fall;
        }
        self.runs += 1;
        self.runs_on_grid += 1;
        self.latest = spell;
        self.grid_loss = grid_loss.max(0.0);
        self.course = course;
    }
}
