//! A study's tables, whatever they are printed as.

use super::comparison::Comparison;
use super::figures::{Compared, Figures};
use super::standings::Standing;
use super::statistics::mean;
use crate::report::{Mark, Table, fine_percent, or_dash, percent};
use crate::study::results::{Contender, PlanResult, Row};
use crate::units::Real;

const GAP_COLUMNS: [&str; 8] = ["best", "mean", "spread", "points", "certain", "open", "seconds", "MB"];
const SEED_COLUMNS: [&str; 6] = ["best", "mean", "spread", "gap", "relative", "seconds"];
/// A plan in a folder can fail only in the first two ways.
const FAILURE_COLUMNS: [&str; 6] = ["missing", "invalid", "crashed", "timed out", "out of memory", "repeated"];
/// After a mean to which a failed run has contributed.
const FAILURE_MARK: &str = "†";

impl Comparison<'_> {
    pub fn instances_table(&self) -> Table {
        let has_certified = self.rows.iter().any(|row| row.certified_bound.is_some());
        let has_unchecked = self.unchecked_bounds() > 0;
        let cells = |row: &&Row| {
            let outcome = row.outcome.as_ref();
            let mark = if row.rests_on_tolerances() == Some(true) { "*" } else { "" };
            let mut cells = vec![
                row.instance.clone(),
                format!("{}{mark}", row.status()),
                or_dash(row.score()),
                or_dash(row.bound()),
                or_dash(outcome.map(|outcome| outcome.gap())),
                or_dash(outcome.map(|outcome| percent(outcome.relative_gap))),
                or_dash(outcome.map(|outcome| format!("{:.2}", outcome.seconds))),
            ];
            cells.extend(has_certified.then(|| or_dash(row.certified_bound)));
            cells.extend(has_unchecked.then(|| or_dash(row.lower_unchecked_bound())));
            cells
        };
        let mut heading = vec!["instance", "status", "score", "bound", "gap", "relative", "seconds"];
        heading.extend(has_certified.then_some("certified"));
        heading.extend(has_unchecked.then_some("unchecked"));
        Table::new(&heading, 2, self.rows.iter().map(cells))
    }

    /// The lines below the table of instances.
    pub fn summary(&self) -> Vec<String> {
        let [optimal, feasible, failed] = ["optimal", "feasible", "error"]
            .map(|status| self.rows.iter().filter(|row| row.status() == status).count());
        let outcomes = || self.instances.iter().map(|instance| instance.outcome);
        let gap = or_dash(mean(outcomes().map(|outcome| outcome.relative_gap)).map(percent));
        let seconds = outcomes().fold(0.0, |sum, outcome| sum + outcome.seconds);
        let mut lines = vec![
            format!("{} instances: {optimal} optimal, {feasible} feasible, {failed} failed", self.rows.len()),
            format!("mean relative gap {gap}, in {seconds:.2} s"),
        ];
        if let count @ 1.. = self.rows.iter().filter(|row| row.rests_on_tolerances() == Some(true)).count() {
            lines.push(format!("{count} of the bounds, marked *, rest on HiGHS's tolerances"));
        }
        if let count @ 1.. = self.unchecked_bounds() {
            lines.push(format!(
                "on {count} of them, heuristics are measured against an imported bound that is unchecked"
            ));
        }
        lines
    }

    pub fn unchecked_bounds(&self) -> usize {
        self.rows.iter().filter(|row| row.lower_unchecked_bound().is_some()).count()
    }

    /// Each heuristic on each instance.
    pub fn plans_table(&self) -> Table {
        if self.has_seeds() { self.seeds_table() } else { self.single_plans_table() }
    }

    /// The positions of the heuristics with the least mean gap, if there are others to beat.
    pub fn best_heuristics(&self) -> Vec<usize> {
        let merit =
            |standing: &Standing| standing.mean_relative_gap.filter(|_| !standing.gaps.is_empty()).map(|gap| -gap);
        winners(self.standings.iter().map(merit).collect()).collect()
    }

    fn with_the_best_marked(&self, table: Table) -> Table {
        table.with_marks(Mark::Best, self.best_heuristics().into_iter().map(|row| (row, 0)))
    }

    /// The line below that table, if it needs one.
    pub fn failure_note(&self) -> Option<String> {
        let has_failed = self.standings.iter().any(|standing| standing.gaps.len() < standing.runs);
        (has_failed && self.has_seeds())
            .then(|| format!("{FAILURE_MARK} a run has failed, and counts as the empty plan"))
    }

    fn single_plans_table(&self) -> Table {
        let mut heading = vec!["instance"];
        heading.extend(self.contenders.iter().flat_map(|contender| [contender.name.as_str(), "gap", "relative"]));
        let cells = |row: &&Row| {
            let plans = self.contenders.iter().map(|contender| contender.plan(row, &contender.columns[0]));
            [row.instance.clone()].into_iter().chain(plans.flat_map(plan_cells)).collect()
        };
        let mut best = Vec::new();
        for (position, row) in self.rows.iter().enumerate() {
            let score = |contender: &Contender| contender.plan(row, &contender.columns[0])?.score.map(Real::real);
            best.extend(winners(self.contenders.iter().map(score).collect()).map(|winner| (position, 1 + 3 * winner)));
        }
        Table::new(&heading, 1, self.rows.iter().map(cells)).in_groups_of(3).with_marks(Mark::Best, best)
    }

    fn seeds_table(&self) -> Table {
        let mut heading = vec!["instance"];
        heading.extend(self.contenders.iter().flat_map(|_| SEED_COLUMNS));
        let cells = |instance: &Compared| {
            [instance.row.instance.clone()].into_iter().chain(instance.figures.iter().flat_map(seed_cells)).collect()
        };
        let mut best = Vec::new();
        for (position, instance) in self.instances.iter().enumerate() {
            let mean = |figures: &Figures| (!figures.valid_gaps.is_empty()).then_some(figures.mean_score);
            let mean_column = |winner: usize| (position, 2 + SEED_COLUMNS.len() * winner);
            best.extend(winners(instance.figures.iter().map(mean).collect()).map(mean_column));
        }
        Table::new(&heading, 1, self.instances.iter().map(cells))
            .with_marks(Mark::Best, best)
            .in_groups_of(SEED_COLUMNS.len())
            .with_banners(self.standings.iter().map(|standing| standing.label.as_str()))
    }

    pub fn standings_table(&self) -> Table {
        // Runs fail in more ways than fit a page, so only those that occur are shown.
        let is_shown = |kind: &usize| self.standings.iter().any(|standing| failure_counts(standing)[*kind] > 0);
        let kinds: Vec<usize> =
            if self.has_commands() { (0..FAILURE_COLUMNS.len()).filter(is_shown).collect() } else { vec![0, 1] };
        let cells = |standing: &Standing| {
            let gaps = [standing.mean_relative_gap, standing.worst_relative_gap];
            let mut cells = vec![standing.label.clone()];
            cells.extend(gaps.map(|gap| or_dash(gap.map(fine_percent))));
            cells.extend([standing.optima, standing.wins].map(|count| count.to_string()));
            cells.extend(kinds.iter().map(|&kind| failure_counts(standing)[kind].to_string()));
            cells
        };
        let mut heading = vec!["heuristic", "mean gap", "worst gap", "optima", "wins"];
        heading.extend(kinds.iter().map(|&kind| FAILURE_COLUMNS[kind]));
        self.with_the_best_marked(Table::new(&heading, 1, self.standings.iter().map(cells)))
    }

    pub fn gaps_table(&self) -> Table {
        let cells = |standing: &Standing| [standing.label.clone()].into_iter().chain(gap_cells(standing)).collect();
        let heading = [&["heuristic"], self.gap_columns()].concat();
        self.with_the_best_marked(Table::new(&heading, 1, self.standings.iter().map(cells)))
    }

    pub fn families_table(&self) -> Table {
        let mut rows = Vec::new();
        for family in &self.families {
            for standing in &family.heuristics {
                let keys = [format!("{} ({})", family.name, standing.instances), standing.label.clone()];
                rows.push(keys.into_iter().chain(gap_cells(standing)).collect());
            }
        }
        let mut heading = [&["family", "heuristic"], self.gap_columns()].concat();
        // With it, the table would not fit a page.
        heading.retain(|&title| title != "MB");
        Table::new(&heading, 2, rows).with_keys(2)
    }

    /// Folders of plans have no times.
    fn gap_columns(&self) -> &'static [&'static str] {
        if self.has_commands() { &GAP_COLUMNS } else { &GAP_COLUMNS[..GAP_COLUMNS.len() - 2] }
    }

    /// The runs of which there is something to say, or `None` if there is none.
    pub fn failures_table(&self) -> Option<Table> {
        let mut rows = Vec::new();
        for row in &self.rows {
            for contender in self.contenders {
                for column in &contender.columns {
                    let Some(plan) = contender.plan(row, column) else { continue };
                    let Some(run) = &plan.execution else { continue };
                    if plan.score.is_none() || !run.message.is_empty() {
                        let words = [row.instance.as_str(), &contender.name, plan.status.name(), &run.message];
                        let numbers = [or_dash(column.seed), or_dash(run.seconds.map(seconds))];
                        rows.push(words.map(str::to_owned).into_iter().chain(numbers).collect());
                    }
                }
            }
        }
        let heading = ["instance", "heuristic", "status", "what happened", "seed", "seconds"];
        (!rows.is_empty()).then(|| Table::new(&heading, 4, rows))
    }
}

/// The positions of the highest merit, if there are several to compare.
fn winners(merits: Vec<Option<f64>>) -> impl Iterator<Item = usize> {
    let highest = merits.iter().flatten().copied().reduce(f64::max).filter(|_| merits.len() > 1);
    (0..merits.len()).filter(move |&position| highest.is_some() && merits[position] == highest)
}

fn failure_counts(standing: &Standing) -> [usize; FAILURE_COLUMNS.len()] {
    [
        standing.missing,
        standing.invalid,
        standing.crashed,
        standing.timed_out,
        standing.out_of_memory,
        standing.repeated,
    ]
}

fn plan_cells(plan: Option<&PlanResult>) -> [String; 3] {
    let score = plan.map(|plan| plan.score.map_or_else(|| plan.status.name().to_owned(), |score| score.to_string()));
    let relative = plan.and_then(|plan| Some(relative_cell(plan.gap? < 0, plan.relative_gap?)));
    [or_dash(score), or_dash(plan.and_then(|plan| plan.gap)), or_dash(relative)]
}

fn relative_cell(beats_the_bound: bool, relative_gap: f64) -> String {
    if beats_the_bound { "BEATS IT".to_owned() } else { fine_percent(relative_gap) }
}

fn seed_cells(figures: &Figures) -> [String; SEED_COLUMNS.len()] {
    let has_a_plan = !figures.valid_gaps.is_empty();
    let mark = if figures.failures() > 0 { FAILURE_MARK } else { "" };
    [
        if has_a_plan { figures.best_score.to_string() } else { figures.statuses[0].name().to_owned() },
        format!("{:.1}{mark}", figures.mean_score),
        or_dash(figures.spread.map(points)),
        points(figures.gap),
        relative_cell(figures.beats_the_bound(), figures.relative_gap),
        or_dash(figures.seconds.map(seconds)),
    ]
}

fn gap_cells(standing: &Standing) -> [String; GAP_COLUMNS.len()] {
    [
        standing.best_relative_gap.map(fine_percent),
        standing.mean_relative_gap.map(fine_percent),
        standing.relative_spread.map(fine_percent),
        standing.mean_gap.map(points),
        standing.certain_relative_gap.map(fine_percent),
        standing.open_relative_gap.map(fine_percent),
        standing.seconds.map(seconds),
        standing.peak_memory.map(|megabytes| format!("{megabytes:.0}")),
    ]
    .map(or_dash)
}

/// Never shows an open gap as zero.
fn points(mean: f64) -> String {
    if mean > 0.0 && mean < 0.05 { "<0.1".to_owned() } else { format!("{mean:.1}") }
}

pub fn seconds(time: f64) -> String {
    if time < 1.0 { format!("{time:.3}") } else { format!("{time:.2}") }
}
