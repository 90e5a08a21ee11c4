//! One run as the command line sees it: signals, progress, the plan on disk and the summary.

use std::time::Instant;

use super::console::LiveLine;
use super::context::Context;
use super::plan_file::PlanFile;
use super::signals;
use crate::gate::{Progress, relative_gap};
use crate::problem::{Error, Instance};
use crate::report::{engine_table, percent};
use crate::solve::{Cancellation, Hooks, Options, Solution, run};

/// A save is followed by a rest this many times as long, since syncing can take longer than a small proof.
const REST_FACTOR: u32 = 9;

pub struct Monitor {
    context: Context,
    cancellation: Cancellation,
}

impl Monitor {
    /// From here on, signals end the run in good order.
    pub fn start(context: Context) -> Self {
        Self { context, cancellation: signals::listen() }
    }

    pub fn cancellation(&self) -> Cancellation {
        self.cancellation.clone()
    }

    /// Solves, keeping the best plan in `file` all the while.
    pub fn solve(&self, instance: &Instance, options: Options, file: Option<&mut PlanFile>) -> Result<Solution, Error> {
        let options = Options { cancellation: self.cancellation.clone(), ..options };
        let mut display = Display::new(self.context, instance);
        let mut keeper = file.filter(|file| file.output().is_replaceable()).map(Keeper::new);
        let mut on_news = |news: &[Progress]| {
            display.show(news);
            if let Some(keeper) = &mut keeper {
                keeper.hear(news);
            }
        };
        let solution = run(instance, &options, Hooks { began: self.context.began, on_news: &mut on_news })?;
        drop(display);
        summarise(&solution);
        Ok(solution)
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

    fn hear(&mut self, news: &[Progress]) {
        if let Some(latest) = news.last().filter(|latest| Some(latest.score) > self.file.score()) {
            self.unsaved = Some(latest.clone());
        }
        let began = Instant::now();
        let Some(latest) = self.unsaved.take_if(|_| began >= self.next_save) else { return };
        if let Err(error) = self.file.save(&latest.plan, latest.score)
            && !self.has_failed
        {
            log::warn!("{error}; trying again with each better plan");
            self.has_failed = true;
        }
        self.next_save = Instant::now() + REST_FACTOR * began.elapsed();
    }
}

/// A live line on a terminal, else a row for each change.
struct Display {
    began: Instant,
    empty_score: i64,
    live: Option<LiveLine>,
    standing: String,
}

impl Display {
    fn new(context: Context, instance: &Instance) -> Self {
        let empty_score = context.rules.empty_score(instance.final_count());
        Self { began: context.began, empty_score, live: LiveLine::new("{wide_msg}", 0), standing: String::new() }
    }

    fn show(&mut self, news: &[Progress]) {
        for &Progress { elapsed, score, bound, source, .. } in news {
            let gap = percent(relative_gap(score, bound, self.empty_score));
            self.standing = format!("score {score}  bound {bound}  gap {} ({gap})  {source}", bound - score);
            let level = if self.live.is_some() { log::Level::Debug } else { log::Level::Info };
            log::log!(level, "{:7.2} s  {}", elapsed.as_secs_f64(), self.standing);
        }
        if let Some(LiveLine(line)) = &self.live {
            line.set_message(format!("{:5.1} s  {}", self.began.elapsed().as_secs_f64(), self.standing));
        }
    }
}

fn summarise(solution: &Solution) {
    let Solution { score, bound, bound_source, stop, .. } = solution;
    let (status, gap, relative) = (crate::report::status(solution), solution.gap(), percent(solution.relative_gap));
    let caveat = if bound_source.rests_on_tolerances() { ", resting on HiGHS's tolerances" } else { "" };
    engine_table(&solution.engines).lines().for_each(|row| log::debug!("{row}"));
    let seconds = solution.elapsed.as_secs_f64();
    log::info!(
        "{status}: score {score}, bound {bound} ({bound_source}{caveat}), gap {gap} ({relative}), {seconds:.2} s, stop: {stop}"
    );
}
