//! The tables that say how fast the heuristics are, how sure their differences are, and how they were run.

use std::collections::BTreeSet;

use super::comparison::Comparison;
use super::curve::TARGETS;
use super::pairs::Pair;
use super::standings::Standing;
use super::statistics::Interval;
use super::tables::seconds;
use crate::report::{Table, fine_percent, or_dash};
use crate::study::results::{Contender, Details};

/// A p-value below this is not spelled out.
const LEAST_P_VALUE: f64 = 0.0001;

impl Comparison<'_> {
    /// The mean gap with its confidence interval. `None` with fewer than two instances.
    pub fn intervals_table(&self) -> Option<Table> {
        let cells = |standing: &Standing| {
            let [low, high] = ends(standing.interval);
            vec![standing.label.clone(), or_dash(standing.mean_relative_gap.map(fine_percent)), low, high]
        };
        let heading = ["heuristic", "mean gap", "95% from", "to"];
        (self.instances.len() > 1).then(|| Table::new(&heading, 1, self.standings.iter().map(cells)))
    }

    pub fn pairs_table(&self) -> Option<Table> {
        let cells = |pair: &Pair| {
            let mut cells = Vec::from(pair.positions.map(|position| self.standings[position].label.clone()));
            cells.extend([pair.better, pair.worse].map(|count| count.to_string()));
            cells.push(signed_percent(pair.difference));
            cells.extend(ends(pair.interval));
            cells.push(p_value(pair.adjusted_p_value));
            cells
        };
        let heading = ["heuristic", "against", "better", "worse", "difference", "95% from", "to", "p"];
        (!self.pairs.is_empty()).then(|| Table::new(&heading, 2, self.pairs.iter().map(cells)).with_keys(2))
    }

    /// The primal integral, and the time to reach each gap. `None` if no heuristic was run.
    pub fn times_table(&self) -> Option<Table> {
        let cells = |standing: &Standing| {
            let mut cells = vec![standing.label.clone()];
            cells.extend([standing.cpu_seconds, standing.primal_integral].map(|time| or_dash(time.map(seconds))));
            for arrival in &standing.arrivals {
                cells.push(format!("{} ({})", or_dash(arrival.median_seconds.map(seconds)), arrival.runs));
            }
            cells
        };
        let targets = TARGETS.map(|gap| format!("to {}%", 100.0 * gap));
        let mut heading = vec!["heuristic", "CPU", "integral"];
        heading.extend(targets.iter().map(String::as_str));
        let timed = self.standings.iter().filter(|standing| !standing.arrivals.is_empty());
        self.has_commands().then(|| Table::new(&heading, 1, timed.map(cells)))
    }

    pub fn commands_table(&self) -> Table {
        let cells = |contender: &Contender| {
            let variant = contender.variant.as_ref()?;
            Some(vec![
                contender.name.clone(),
                variant.command.clone(),
                self.all_values(contender, |details| details.machine.clone()),
                contender.columns.len().to_string(),
                or_dash(variant.limit),
                self.all_values(contender, |details| details.grace.to_string()),
                self.all_values(contender, |details| details.jobs.to_string()),
                or_dash(variant.memory_limit),
                or_dash(variant.cores),
            ])
        };
        let heading = ["heuristic", "command", "machine", "seeds", "limit", "grace", "jobs", "MB", "cores"];
        Table::new(&heading, 3, self.contenders.iter().filter_map(cells))
    }

    /// Each value that the records of its runs have.
    fn all_values(&self, contender: &Contender, value: impl Fn(&Details) -> String) -> String {
        let plans = self.rows.iter().flat_map(|row| contender.plans(row));
        let values: BTreeSet<String> =
            plans.filter_map(|plan| plan.execution.as_ref()?.details.as_ref()).map(value).collect();
        if values.is_empty() { "-".to_owned() } else { Vec::from_iter(values).join("; ") }
    }
}

fn ends(interval: Option<Interval>) -> [String; 2] {
    [interval.map(|interval| interval.low), interval.map(|interval| interval.high)]
        .map(|end| or_dash(end.map(signed_percent)))
}

fn signed_percent(share: f64) -> String {
    format!("{}{}", if share < 0.0 { "-" } else { "" }, fine_percent(share.abs()))
}

fn p_value(chance: f64) -> String {
    if chance < LEAST_P_VALUE { format!("<{LEAST_P_VALUE}") } else { format!("{chance:.4}") }
}
