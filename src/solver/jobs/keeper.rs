//! Keeping a job's best plan in its folder while a split or a part runs, so that a kill loses none.

use std::time::Instant;

use super::driver::Driver;
use crate::problem::Played;
use crate::solver::gate::Progress;
use crate::solver::portfolio::Observer;
use crate::system::files::{KeptPlan, rest_after_save};

pub struct Keeper<'run> {
    file: KeptPlan<'run>,
    driver: &'run Driver<'run>,
    kept_score: i64,
    next_save: Instant,
    has_failed: bool,
}

impl<'run> Keeper<'run> {
    pub fn new(file: KeptPlan<'run>, driver: &'run Driver<'run>) -> Self {
        Self { file, driver, kept_score: driver.context.gate.score(), next_save: Instant::now(), has_failed: false }
    }
}

impl Observer for Keeper<'_> {
    /// The portfolio of a split has a gate of its own.
    fn on_progress(&mut self, progress: &Progress) {
        if progress.score > self.driver.context.gate.score() {
            self.driver.offer(Played { plan: (*progress.plan).clone(), score: progress.score });
        }
    }

    fn on_tick(&mut self) {
        let began = Instant::now();
        if self.driver.context.gate.score() <= self.kept_score || began < self.next_save {
            return;
        }
        let best = self.driver.best();
        self.kept_score = best.score;
        log::info!("{:7.2} s  score {}", self.driver.began.elapsed().as_secs_f64(), best.score);
        if let Err(error) = self.file.keep_better(&best)
            && !self.has_failed
        {
            log::warn!("{error}; saving is tried again");
            self.has_failed = true;
        }
        self.next_save = Instant::now() + rest_after_save(began);
    }
}
