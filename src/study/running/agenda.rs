//! Which runs on an instance are saved and which have to be made, and what the table's one place for each holds.

use std::cell::OnceCell;
use std::sync::atomic::Ordering::SeqCst;

use super::entrant::Entrant;
use super::work::Work;
use crate::study::results::{Finding, PlanResult, PlanStatus, Row, Subject, Variant, run_column};

#[derive(Default)]
pub struct Agenda<'study> {
    pub saved: Vec<PlanResult>,
    pub pending: Vec<Pending<'study>>,
}

pub struct Pending<'study> {
    pub entrant: &'study Entrant<'study>,
    pub seed: u32,
    /// From 1 on.
    pub attempt: i64,
}

impl Work<'_> {
    pub(super) fn agenda(&self, subject: &Subject) -> Agenda<'_> {
        let row = self.saved_row(subject);
        let records = OnceCell::new();
        let mut agenda = Agenda::default();
        // The heuristics take turns, so that a machine whose speed drifts treats them alike.
        for seed in 1..=self.options.seeds {
            for entrant in self.entrants {
                // The table decides: a run whose cells were removed starts afresh, whatever the records hold.
                let Some(cell) = row.plan(&run_column(&entrant.heuristic.name, seed)) else {
                    agenda.pending.push(Pending { entrant, seed, attempt: 1 });
                    continue;
                };
                let mut earlier = vec![cell];
                if !entrant.variant.accepts(cell) {
                    let all = records.get_or_init(|| self.records.all(subject));
                    earlier.extend(all.iter().filter(|run| run.heuristic == cell.heuristic));
                }
                match earlier.iter().find(|run| entrant.variant.accepts(run)).filter(|run| self.stands(run, &row)) {
                    Some(run) => agenda.saved.push(self.take_over(subject, entrant, run, cell)),
                    None => {
                        entrant.note_replacing(cell);
                        agenda.pending.push(Pending {
                            entrant,
                            seed,
                            attempt: 1 + attempts(&entrant.variant, &earlier),
                        });
                    }
                }
            }
        }
        agenda
    }

    fn stands(&self, run: &PlanResult, row: &Row) -> bool {
        match run.status {
            // A score that was rounded in a spreadsheet, or that no plan on record has, is measured again.
            PlanStatus::Valid => run.score.is_some() && run.score <= row.score(),
            PlanStatus::BeatsBound => false,
            _ => !self.options.repeat_failed,
        }
    }

    /// A saved run with its details. It goes back into the table if only the records had it.
    fn take_over(&self, subject: &Subject, entrant: &Entrant, saved: &PlanResult, cell: &PlanResult) -> PlanResult {
        let mut result = saved.clone();
        if let Some(run) = result.execution.as_mut().filter(|run| run.variant.version.is_empty()) {
            run.variant.version.clone_from(&entrant.variant.version);
            entrant.unversioned.fetch_add(1, SeqCst);
        }
        if result != *cell {
            self.enter_run(subject, &result, subject.finding());
        }
        self.records.complete(&mut result);
        result
    }

    /// Puts a run in the table, unless it has failed and would displace a score of another command, as a mistyped one
    /// would. Whatever it displaces stays in the records.
    pub(super) fn enter_run(&self, subject: &Subject, result: &PlanResult, mut finding: Finding) {
        let mut cell = result.clone();
        let Some(run) = &mut cell.execution else { return };
        run.details = None;
        let displaced = self.saved_row(subject).plan(&result.heuristic).cloned();
        let displaced = displaced.filter(|old| !run.variant.accepts(old));
        if let Some(mut old) = displaced {
            if result.score.is_none() && old.score.is_some() {
                return self.record(subject, finding);
            }
            if old.execution.as_ref().is_some_and(|run| run.record.is_empty())
                && let Err(error) = self.records.write(subject, &mut old, None, "")
            {
                self.report(&mut finding, &error);
            }
        }
        finding.plans.push(cell);
        self.record(subject, finding);
    }
}

/// How often it has been tried. A failure under other limits counts too, or changing them would hide it.
fn attempts(variant: &Variant, earlier: &[&PlanResult]) -> i64 {
    let counted = earlier.iter().filter(|plan| plan.score.is_none() || variant.accepts(plan));
    let runs = counted.filter_map(|plan| plan.execution.as_ref()).filter(|run| variant.has_program_of(&run.variant));
    runs.map(|run| run.attempts.unwrap_or(1)).max().unwrap_or(0)
}
