//! A study as tables for a terminal, for Markdown and for LaTeX, and as JSON.

use serde_json::{Value, json};

use super::profile::performance_profile;
use super::row::{PlanResult, Row};
use super::standings::Standing;
use crate::problem::Error;
use crate::report::{Provenance, Table, or_dash, percent};
use crate::units::Real;

/// How tables are printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Style {
    /// Aligned columns, at most 80 characters wide
    Text,
    /// Tables with pipes
    Markdown,
    /// Tabular environments, which need no package
    Latex,
}

/// The outcome of [`bench`](crate::bench).
#[derive(Debug)]
#[non_exhaustive]
pub struct Study {
    /// One for each instance that was reached, in the order given.
    pub rows: Vec<Row>,
    /// What went wrong with single instances, plans and files.
    pub errors: Vec<Error>,
    /// Whether every instance was reached before the study was cancelled.
    pub is_complete: bool,
    /// False if the table's file could not be written at the end.
    pub is_saved: bool,
    standings: Vec<Standing>,
    provenance: Provenance,
    csv: Option<String>,
}

impl Study {
    pub(crate) fn new(rows: Vec<Row>, heuristics: &[String], provenance: Provenance, csv: Option<String>) -> Self {
        let standings = heuristics.iter().map(|name| Standing::new(name, heuristics, &rows)).collect();
        Self { rows, errors: Vec::new(), is_complete: true, is_saved: true, standings, provenance, csv }
    }

    /// The table, if the study was given no file to keep it in.
    pub fn csv(&self) -> Option<&str> {
        self.csv.as_deref()
    }

    /// The heuristics' performance profile, in SVG.
    pub fn profile(&self) -> String {
        performance_profile(&self.standings)
    }

    /// Tables of the instances, of each heuristic's plans, and of the heuristics in sum.
    pub fn render(&self, style: Style) -> String {
        let heuristics = (!self.standings.is_empty()).then(|| [self.plans_table(), self.standings_table()]);
        let render = |table: Table| match style {
            Style::Text => table.fitted(),
            Style::Markdown => table.markdown(),
            Style::Latex => table.latex(),
        };
        let summary = if style == Style::Latex {
            self.summary().lines().map(|row| format!("% {row}\n")).collect()
        } else {
            self.summary()
        };
        let tables = heuristics.into_iter().flatten().map(render);
        [render(self.instances_table()), summary].into_iter().chain(tables).collect::<Vec<_>>().join("\n")
    }

    fn instances_table(&self) -> Table {
        let has_certificates = self.rows.iter().any(|row| row.certified_bound.is_some());
        let cells = |row: &Row| {
            let numbers = row.outcome.as_ref().map(|outcome| {
                let [score, bound, gap] =
                    [outcome.score, outcome.bound.value, outcome.gap()].map(|number| number.to_string());
                [score, bound, gap, percent(outcome.relative_gap), format!("{:.2}", outcome.seconds)]
            });
            let numbers = numbers.unwrap_or_else(|| [(); 5].map(|()| "-".to_owned()));
            let mark = if row.rests_on_tolerances() == Some(true) { "*" } else { "" };
            [row.instance.clone(), format!("{}{mark}", row.status())]
                .into_iter()
                .chain(numbers)
                .chain([or_dash(row.certified_bound)])
                .collect()
        };
        let heading = ["instance", "status", "score", "bound", "gap", "relative", "seconds", "certified"];
        Table::new(&heading[..7 + usize::from(has_certificates)], 2, self.rows.iter().map(cells))
    }

    fn plans_table(&self) -> Table {
        let heading = self.standings.iter().flat_map(|standing| [standing.name.as_str(), "gap", "relative"]);
        let of_plan = |plan: Option<&PlanResult>| {
            let score =
                plan.map(|plan| plan.score.map_or_else(|| plan.status.name().to_owned(), |score| score.to_string()));
            let relative = plan
                .and_then(|plan| Some(if plan.gap? < 0 { "BEATS IT".to_owned() } else { percent(plan.relative_gap?) }));
            [or_dash(score), or_dash(plan.and_then(|plan| plan.gap)), or_dash(relative)]
        };
        let cells = |row: &Row| {
            [row.instance.clone()]
                .into_iter()
                .chain(self.standings.iter().flat_map(|standing| of_plan(row.plan(&standing.name))))
                .collect()
        };
        Table::new(&["instance"].into_iter().chain(heading).collect::<Vec<_>>(), 1, self.rows.iter().map(cells))
            .in_groups_of(3)
    }

    fn standings_table(&self) -> Table {
        let cells = |standing: &Standing| {
            let gaps = [standing.mean_relative_gap, standing.worst_relative_gap].map(|gap| or_dash(gap.map(percent)));
            let counts =
                [standing.optima, standing.wins, standing.missing, standing.invalid].map(|count| count.to_string());
            [standing.name.clone()].into_iter().chain(gaps).chain(counts).collect()
        };
        Table::new(
            &["heuristic", "mean gap", "worst gap", "optima", "wins", "missing", "invalid"],
            1,
            self.standings.iter().map(cells),
        )
    }

    fn summary(&self) -> String {
        let [optimal, feasible, failed] = ["optimal", "feasible", "error"]
            .map(|status| self.rows.iter().filter(|row| row.status() == status).count());
        let outcomes = self.rows.iter().filter_map(|row| row.outcome.as_ref());
        let (gaps, seconds) = outcomes
            .fold((0.0, 0.0), |(gaps, seconds), outcome| (gaps + outcome.relative_gap, seconds + outcome.seconds));
        let total = self.rows.len();
        let gap = or_dash((optimal + feasible > 0).then(|| percent(gaps / (optimal + feasible).real())));
        let caveat = match self.rows.iter().filter(|row| row.rests_on_tolerances() == Some(true)).count() {
            0 => String::new(),
            count => format!("{count} of the bounds, marked *, rest on HiGHS's tolerances\n"),
        };
        format!(
            "{total} instances: {optimal} optimal, {feasible} feasible, {failed} failed\nmean relative gap {gap}, in {seconds:.2} s\n{caveat}"
        )
    }

    /// The same as one JSON object.
    pub fn json(&self) -> String {
        let mut study = json!(self.provenance);
        study["complete"] = json!(self.is_complete);
        study["rows"] = self.rows.iter().map(|row| self.row_json(row)).collect();
        study["heuristics"] = json!(self.standings);
        format!("{study}\n")
    }

    fn row_json(&self, row: &Row) -> Value {
        let outcome = row.outcome.as_ref();
        let run = &row.run;
        let number = |text: &str| text.replace(',', ".").parse::<serde_json::Number>().ok();
        json!({
            "instance": row.instance,
            "file": row.file,
            "checksum": row.checksum,
            "status": row.status(),
            "score": outcome.map(|outcome| outcome.score),
            "bound": outcome.map(|outcome| outcome.bound.value),
            "gap": outcome.map(|outcome| outcome.gap()),
            "relative_gap": outcome.map(|outcome| outcome.relative_gap),
            "relaxation": outcome.map(|outcome| &outcome.bound.relaxation),
            "rests_on_tolerances": row.rests_on_tolerances(),
            "seconds": outcome.map(|outcome| outcome.seconds),
            "certified_bound": row.certified_bound,
            "error": Some(&row.error).filter(|error| !error.is_empty()),
            "run": {
                "version": run.version, "engine": run.engine, "seed": number(&run.seed), "threads": number(&run.threads),
                "time_limit": number(&run.time_limit), "memory_limit": number(&run.memory_limit),
            },
            "plans": self.standings.iter().filter_map(|standing| row.plan(&standing.name)).collect::<Vec<_>>(),
        })
    }
}
