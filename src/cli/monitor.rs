//! One run as the command line shows it: progress, the plan on disk and the summary.

use std::time::Instant;

use super::console::LiveLine;
use super::plan_file::PlanFile;
use super::report::engine_table;
use crate::report::percent;
use crate::system::files::rest_after_save;
use crate::{Observer, Progress, Solution};

/// A live line on a terminal, else a row for each change.
pub struct Monitor<'file, 'run> {
    began: Instant,
    live: Option<LiveLine>,
    standing: String,
    keeper: Option<Keeper<'file, 'run>>,
}

impl<'file, 'run> Monitor<'file, 'run> {
    /// It keeps the best plan in `file` all the while.
    pub fn new(began: Instant, file: Option<&'file mut PlanFile<'run>>) -> Self {
        let keeper = file.filter(|file| file.output().is_replaceable()).map(Keeper::new);
        Self { began, live: None, standing: String::new(), keeper }
    }
}

impl Observer for Monitor<'_, '_> {
    fn on_progress(&mut self, progress: &Progress) {
        let &Progress { elapsed, score, bound, relative_gap, source, .. } = progress;
        if self.standing.is_empty() {
            self.live = LiveLine::new("{wide_msg}", 0);
        }
        self.standing =
            format!("score {score}  bound {bound}  gap {} ({})  {source}", bound - score, percent(relative_gap));
        let level = if self.live.is_some() { log::Level::Debug } else { log::Level::Info };
        log::log!(level, "{:7.2} s  {}", elapsed.as_secs_f64(), self.standing);
        if let Some(keeper) = &mut self.keeper {
            keeper.hear(progress);
        }
    }

    fn on_tick(&mut self) {
        if let Some(LiveLine(line)) = &self.live {
            line.set_message(format!("{:5.1} s  {}", self.began.elapsed().as_secs_f64(), self.standing));
        }
        if let Some(keeper) = &mut self.keeper {
            keeper.save_if_due();
        }
    }

    fn on_solution(&mut self, solution: &Solution) {
        self.live = None;
        for row in engine_table(&solution.engines).lines() {
            log::debug!("{row}");
        }
        let Solution { score, bound, plan_source, bound_source, stop, .. } = solution;
        let mut status = solution.summary().status;
        if !solution.conditions.is_empty() {
            let conditions = &solution.conditions;
            log::info!("the status and the bound hold only among the plans in which {conditions}");
            status += " under these conditions";
        }
        let caveat = if bound_source.rests_on_tolerances() { ", resting on HiGHS's tolerances" } else { "" };
        let gap = format!("{} ({})", solution.gap(), percent(solution.relative_gap));
        let seconds = solution.elapsed.as_secs_f64();
        log::info!(
            "{status}: score {score}, bound {bound} ({bound_source}{caveat}), gap {gap}, plan by {plan_source}, {seconds:.2} s, stop: {stop}"
        );
    }
}

struct Keeper<'file, 'run> {
    file: &'file mut PlanFile<'run>,
    unsaved: Option<Progress>,
    next_save: Instant,
    has_failed: bool,
}

impl<'file, 'run> Keeper<'file, 'run> {
    fn new(file: &'file mut PlanFile<'run>) -> Self {
        Self { file, unsaved: None, next_save: Instant::now(), has_failed: false }
    }

    fn hear(&mut self, progress: &Progress) {
        if Some(progress.score) > self.file.score() {
            self.unsaved = Some(progress.clone());
        }
    }

    fn save_if_due(&mut self) {
        let began = Instant::now();
        if began < self.next_save {
            return;
        }
        let Some(latest) = self.unsaved.take() else { return };
        if let Err(error) = self.file.save(&latest.plan, latest.score)
            && !self.has_failed
        {
            log::warn!("{error}; trying again with each better plan");
            self.has_failed = true;
        }
        self.next_save = Instant::now() + rest_after_save(began);
    }
}
