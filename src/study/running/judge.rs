//! Playing the plans that a run has handed in, and saying what became of it.

use std::collections::HashSet;
use std::fs::File;
use std::io;
use std::path::Path;
use std::time::Duration;

use crate::problem::format::text_of;
use crate::problem::{Error, ErrorKind, Plan, Played};
use crate::report::printable;
use crate::study::results::{Improvement, PlanStatus, Subject};
use crate::system::supervise::{Account, Exit, Offer, SEPARATOR};
use crate::units::seconds;

/// How much of a run's last words goes into its message.
const LAST_LINES: usize = 3;
const LAST_CHARACTERS: usize = 300;

pub struct Verdict {
    pub status: PlanStatus,
    pub best: Option<Played>,
    pub history: Vec<Improvement>,
    /// Empty if all went well.
    pub message: String,
}

pub struct Judge<'run> {
    pub subject: &'run Subject<'run>,
    pub account: &'run Account,
    pub limit: Duration,
    /// Whether no plan beats the empty one, so that a run with nothing to say is right.
    pub is_hopeless: bool,
    /// Whether the run has said that it has kept invalid plans to itself.
    pub has_withheld_plans: bool,
}

/// What playing has shown so far.
#[derive(Default)]
struct Tally {
    best: Option<Played>,
    history: Vec<Improvement>,
    refused: usize,
    last_error: Option<Error>,
    has_marked_an_empty_plan: bool,
}

impl Judge<'_> {
    pub fn verdict(&self, spool: &Path) -> io::Result<Verdict> {
        let mut tally = Tally::default();
        if !self.account.harvest.offers.is_empty() {
            let spool = File::open(spool)?;
            for offer in &self.account.harvest.offers {
                self.enter(offer, offer.read(&spool)?, &mut tally);
            }
        }
        let ending = &self.account.ending;
        let means_the_empty_plan = (self.is_hopeless || tally.has_marked_an_empty_plan) && !self.has_withheld_plans;
        if tally.best.is_none() && tally.refused == 0 && ending.exit == Exit::Finished && means_the_empty_plan {
            self.take(self.subject.played(Plan::default()).ok(), ending.time, &mut tally);
        }
        let (status, cause) = match tally.best {
            Some(_) => (PlanStatus::Valid, self.blemish(&tally)),
            None => self.failure(&tally),
        };
        let message = if cause.is_empty() { cause } else { with_last_words(&cause, &ending.last_words) };
        Ok(Verdict { status, best: tally.best, history: tally.history, message })
    }

    fn enter(&self, offer: &Offer, bytes: Vec<u8>, tally: &mut Tally) {
        match self.play(bytes) {
            Ok(None) => tally.has_marked_an_empty_plan |= offer.is_marked,
            Ok(played) => self.take(played, offer.time, tally),
            Err(error) => {
                tally.refused += 1;
                tally.last_error = Some(error.in_file("its plan"));
            }
        }
    }

    /// `None` if it has no step.
    fn play(&self, bytes: Vec<u8>) -> Result<Option<Played>, Error> {
        let text = text_of(bytes)?;
        if text.trim().is_empty() {
            return Ok(None);
        }
        let plan = Plan::parse_quietly(&text, &self.subject.instance, self.subject.rules)?;
        if plan.steps().is_empty() { Ok(None) } else { self.subject.played(plan).map(Some) }
    }

    /// A plan from the grace period counts as one at the limit.
    fn take(&self, played: Option<Played>, time: Duration, tally: &mut Tally) {
        let best_score = tally.best.as_ref().map(|best| best.score);
        let Some(played) = played.filter(|played| Some(played.score) > best_score) else { return };
        tally.history.push(Improvement { seconds: seconds(time.min(self.limit)), score: played.score });
        tally.best = Some(played);
    }

    /// What is amiss with a run that has a plan.
    fn blemish(&self, tally: &Tally) -> String {
        let mut remarks = Vec::new();
        match &self.account.ending.exit {
            Exit::Crashed(cause) => remarks.push(format!("it has crashed after its plan: {cause}")),
            Exit::OutOfMemory => remarks.push("it has passed its memory limit after its plan".to_owned()),
            Exit::Finished | Exit::TimedOut => {}
        }
        if let Some(error) = &tally.last_error {
            remarks.push(format!("{} of its plans cannot be played, as in {error}", tally.refused));
        }
        if self.has_withheld_plans {
            remarks.push("some of its plans are invalid".to_owned());
        }
        if let Some(step) = tally.best.as_ref().and_then(|best| self.repeated_step(&best.plan)) {
            remarks.push(format!("its plan {step} twice; if it is several plans, end each with a row {SEPARATOR}"));
        }
        remarks.join("; ")
    }

    fn repeated_step(&self, plan: &Plan) -> Option<String> {
        let mut seen = HashSet::new();
        let step = plan.steps().iter().find(|step| !seen.insert((step.object, step.line)))?;
        Some(format!("makes {} on line {}", self.subject.instance.id(step.object), step.line))
    }

    fn failure(&self, tally: &Tally) -> (PlanStatus, String) {
        match (&self.account.ending.exit, &tally.last_error) {
            (Exit::Crashed(cause), _) => (PlanStatus::Crashed, cause.clone()),
            (Exit::OutOfMemory, _) => (PlanStatus::OutOfMemory, "it has passed its memory limit".to_owned()),
            (_, Some(error)) if error.kind() == ErrorKind::InvalidPlan => (PlanStatus::Invalid, error.to_string()),
            (_, Some(error)) => (PlanStatus::Unreadable, error.to_string()),
            (Exit::TimedOut, None) if self.account.harvest.has_rest => (
                PlanStatus::TimedOut,
                format!(
                    "what it had written at the limit may be half a plan; end each whole one with a row {SEPARATOR}"
                ),
            ),
            (Exit::TimedOut, None) => (PlanStatus::TimedOut, "it had no plan at the limit".to_owned()),
            (Exit::Finished, None) if self.has_withheld_plans => {
                (PlanStatus::Invalid, "its plan is invalid".to_owned())
            }
            (Exit::Finished, None) => (PlanStatus::Missing, "it has written no plan".to_owned()),
        }
    }
}

/// On one line.
fn with_last_words(cause: &str, messages: &str) -> String {
    let lines: Vec<&str> = messages.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()).collect();
    let words: Vec<char> = lines[lines.len().saturating_sub(LAST_LINES)..].join(" / ").chars().collect();
    let words = String::from_iter(&words[words.len().saturating_sub(LAST_CHARACTERS)..]);
    printable(&if words.is_empty() { cause.to_owned() } else { format!("{cause}; last words: {words}") })
}
