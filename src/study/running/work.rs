//! The work on one instance: scoring given plans, solving it if need be, running the heuristics, and recording its row.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use super::entrant::Entrant;
use super::options::{BenchObserver, BenchOptions};
use super::task::Task;
use crate::problem::{BestPlan, Error, Played};
use crate::solver::Stop;
use crate::study::results::{
    Bound, Entry, Finding, KnownBounds, Names, Outcome, PlanFolder, PlanResult, Records, Row, Run, Shelf, Store,
    Subject,
};
use crate::system::lock::Lock;

/// All that the threads of one study share.
pub struct Work<'run> {
    pub options: &'run BenchOptions,
    pub observer: &'run dyn BenchObserver,
    pub folders: &'run [PlanFolder],
    pub entrants: &'run [Entrant<'run>],
    pub known_bounds: KnownBounds,
    pub store: &'run Store,
    pub records: Records,
    pub shelf: &'run Shelf,
    /// How this run is written in a row.
    pub run: Run,
    /// Unproved rows that were kept although they came from other settings.
    pub kept_open: AtomicUsize,
    /// How many runs on one instance may be under way.
    pub runs_at_once: usize,
    /// If the runs are held to cores: the sets of them that no run is using.
    pub free_cores: Lock<Vec<Vec<usize>>>,
    pub machine: String,
    /// The names of the heuristics that cannot be run.
    pub unusable: Lock<HashSet<String>>,
    pub errors: Lock<Vec<Error>>,
}

/// An instance that is done.
pub struct Done {
    /// It says nothing new, but finds the row.
    pub finding: Finding,
    /// Of the heuristics that were given. They have details that the table lacks.
    pub runs: Vec<PlanResult>,
}

impl Work<'_> {
    /// `None` if the run was stopped first.
    pub fn run(&self, entry: &Entry) -> Option<Done> {
        if self.is_stopped() {
            return None;
        }
        match self.observer.read_instance(&entry.path) {
            Ok(instance) => self.work_on(&Subject::new(entry, instance, self.options.solving.rules)),
            Err(_) if self.is_stopped() => None,
            Err(error) => {
                let blank = Finding::unread(entry, self.options.solving.rules);
                let mut failure = blank.clone();
                failure.run = Some(self.run.clone());
                failure.clears_errors = true;
                self.report(&mut failure, &error);
                self.store.record(failure);
                Some(Done { finding: blank, runs: Vec::new() })
            }
        }
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.options.solving.cancellation.is_cancelled()
    }

    pub(super) fn note_error(&self, error: Error) {
        log::error!("{error}");
        self.errors.lock().push(error);
    }

    /// Notes an error, and puts it in the row too.
    pub(super) fn report(&self, finding: &mut Finding, error: &Error) {
        finding.errors.push(error.to_string());
        self.note_error(error.clone());
    }

    fn work_on(&self, subject: &Subject) -> Option<Done> {
        let mut best = BestPlan::default();
        best.offer(self.own_plan(subject));
        self.make_row(subject, &mut best)?;
        let mut runs = Vec::new();
        if !self.entrants.is_empty() {
            runs = self.run_heuristics(subject);
            if self.is_stopped() {
                return None;
            }
            best.offer(self.shelf.plan(subject));
        }
        self.write_files(subject, &mut best);
        Some(Done { finding: subject.finding(), runs })
    }

    /// Scores the given plans, and solves the instance if need be. `None` if the study was stopped first.
    fn make_row(&self, subject: &Subject, best: &mut BestPlan) -> Option<()> {
        let mut finding = subject.finding();
        finding.unchecked_bound = self.known_bounds.of(subject);
        finding.clears_errors = !self.folders.is_empty() || self.options.certificates.is_some();
        let mut given = self.judge_plans(subject, &mut finding);
        if self.needs_solving(subject, best.score().max(given.score())) {
            best.offer(self.saved_plan(subject));
            // A heuristic's plan is no start for the first try, which shows what toliman finds alone.
            if self.options.retry {
                best.offer(given.take());
            }
            let solved = self.solve(subject, best.get());
            best.offer(self.shelf.plan(subject));
            match solved {
                Ok(outcome) => finding.outcome = Some(outcome),
                Err(_) if self.is_stopped() => return None,
                Err(error) => self.report(&mut finding, &with_kept_plan(error, best.get())),
            }
            finding.clears_errors = true;
            finding.run = Some(self.run.clone());
        }
        best.offer(given.take());
        self.keep(subject, best.get(), &mut finding);
        self.record(subject, finding);
        Some(())
    }

    /// Those of `--certificates` and `--save-plans`.
    fn write_files(&self, subject: &Subject, best: &mut BestPlan) {
        let mut finding = subject.finding();
        if let Some(folder) = &self.options.certificates {
            best.offer(self.certify(subject, folder, best.get(), &mut finding));
        }
        if let Err(error) = self.hand_out(subject, best.get(), &finding) {
            self.report(&mut finding, &error);
        }
        if finding.outcome.is_some() {
            self.keep(subject, best.get(), &mut finding);
        }
        self.record(subject, finding);
    }

    /// Plans are scored on every run, so a changed heuristic is measured against the saved bounds. Returns the best.
    fn judge_plans(&self, subject: &Subject, finding: &mut Finding) -> BestPlan {
        let mut best = BestPlan::default();
        for judgement in self.folders.iter().map(|folder| folder.judge(subject)) {
            finding.plans.push(judgement.result);
            match judgement.played {
                Some(Ok(played)) => best.offer(Some(played)),
                Some(Err(error)) => self.report(finding, &error),
                None => {}
            }
        }
        best
    }

    pub(super) fn saved_row(&self, subject: &Subject) -> Row {
        self.store.preview(&subject.finding()).row
    }

    /// The plan on the shelf, or one from elsewhere if that falls short of the row's score.
    fn own_plan(&self, subject: &Subject) -> Option<Played> {
        let mut own = BestPlan::default();
        own.offer(self.shelf.plan(subject));
        if let Some(score) = self.saved_row(subject).score().filter(|&score| own.score() < Some(score)) {
            own.offer(self.saved_plan(subject));
            own.offer(self.shelf.recover(subject, score));
        }
        own.take()
    }

    fn saved_plan(&self, subject: &Subject) -> Option<Played> {
        let names = subject.names_in(self.options.save_plans.as_ref()?, "plan");
        subject.kept(if names.marked.exists() { &names.marked } else { &names.plain }).play()
    }

    fn needs_solving(&self, subject: &Subject, played_score: Option<i64>) -> bool {
        let mut row = self.saved_row(subject);
        if row.outcome.is_none() {
            self.store.refresh();
            row = self.saved_row(subject);
        }
        let Some(outcome) = &row.outcome else { return true };
        if outcome.bound.rests_on_tolerances()
            && !self.options.solving.trusts_highs()
            && self.store.read_only().is_none()
        {
            log::info!("{}: its saved bound rests on HiGHS's tolerances, so it is solved again", subject.entry.name);
            return true;
        }
        let is_open = outcome.bound.value != played_score.unwrap_or(i64::MIN).max(outcome.score);
        if is_open && !self.options.retry && row.run != self.run {
            self.kept_open.fetch_add(1, SeqCst);
        }
        let lacks_plan = played_score < Some(outcome.score);
        (is_open && self.options.retry) || (lacks_plan && self.options.save_plans.is_some())
    }

    fn solve(&self, subject: &Subject, start: Option<&Played>) -> Result<Outcome, Error> {
        if let Some(cause) = self.store.read_only().filter(|_| self.saved_row(subject).outcome.is_none()) {
            return Err(Error::input(format!("it has no row yet, and {cause}")).in_file(subject.entry.path.display()));
        }
        let start = start.map(|played| &played.plan);
        let task = Task { subject, options: self.options, start, output: &self.shelf.path(subject) };
        let answer = task.solve()?;
        if answer.stop == Stop::Interrupted.to_string() {
            self.options.solving.cancellation.cancel();
            return Err(Error::input("interrupted"));
        }
        Ok(Outcome::new(answer.score, Bound { value: answer.bound, relaxation: answer.relaxation }, answer.seconds))
    }

    /// The plan is on the shelf before its score is in the table.
    pub(super) fn keep(&self, subject: &Subject, best: Option<&Played>, finding: &mut Finding) {
        let Some(best) = best else { return };
        finding.best_score = Some(best.score);
        if let Err(error) = subject.kept(&self.shelf.path(subject)).keep_better(best) {
            self.report(finding, &error);
        }
    }

    pub(super) fn record(&self, subject: &Subject, finding: Finding) {
        let revision = self.store.record(finding);
        if let Some(excess) = revision.excess {
            let cause = format!(
                "A BOUND IS WRONG: a plan beats it by {excess}. The table was edited, or toliman is at fault; \
                 --retry replaces it"
            );
            self.note_error(Error::refuted("bound", cause).in_file(&subject.entry.name));
        }
        if let Some(refuted) = &revision.refuted {
            let cause = format!("a plan beats the bound {} from {}, which is dropped", refuted.value, refuted.source);
            self.note_error(Error::refuted("bound", cause).in_file(&subject.entry.name));
        }
        // Files are named by the order of the rows, so a new row must have its place among those of other runs.
        if revision.is_new() && (self.options.save_plans.is_some() || self.options.certificates.is_some()) {
            _ = self.store.save();
        }
    }

    /// Writes the best plan for `--save-plans`.
    fn hand_out(&self, subject: &Subject, best: Option<&Played>, finding: &Finding) -> Result<(), Error> {
        let (Some(folder), Some(best)) = (&self.options.save_plans, best) else { return Ok(()) };
        let names = subject.names_in(folder, "plan");
        let is_foreign = names.plain.metadata().is_ok_and(|file| file.len() > 0) && subject.play(&names.plain).is_err();
        let path = self.own_file(subject, names, is_foreign);
        subject.kept(&path).keep_better(best)?;
        if let Some(outcome) = self.store.preview(finding).row.outcome.filter(|outcome| outcome.score > best.score) {
            log::warn!(
                "{}: this plan scores {}, below the row's {}. The row's own plan is in the hidden folder \
                 that the table was written beside; move that here, or give more time",
                path.display(),
                best.score,
                outcome.score
            );
        }
        Ok(())
    }

    /// The name that replaces no other instance's file. `is_foreign` says that the plain one holds such a file.
    pub(super) fn own_file(&self, subject: &Subject, names: Names, is_foreign: bool) -> PathBuf {
        if names.marked.exists() || !self.store.is_first_of_its_stem(&subject.finding()) {
            return names.marked;
        }
        if is_foreign {
            log::warn!("{} is not this instance's, so it gets {}", names.plain.display(), names.marked.display());
            return names.marked;
        }
        names.plain
    }
}

fn with_kept_plan(error: Error, best: Option<&Played>) -> Error {
    match best {
        Some(best) => error.followed_by(&format!("its best plan so far, which scores {}, is kept", best.score)),
        None => error,
    }
}
