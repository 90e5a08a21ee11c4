//! A finished study, as tables, plots, a page and JSON.

mod comparison;
mod curve;
mod evidence;
mod figures;
mod json;
mod page;
mod pairs;
mod plots;
mod runs;
mod standings;
mod statistics;
mod study;
mod tables;

pub use study::Study;

use self::comparison::Comparison;
use crate::report::Table;

/// How tables are printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Style {
    /// Aligned columns, in blocks that fit 80 characters
    Text,
    /// Tables with pipes
    Markdown,
    /// Tabular environments that each fit a page, and need no package
    Latex,
}

impl Study {
    /// For each heuristic, the share of its runs that end within each gap, in SVG.
    pub fn profile(&self) -> String {
        Comparison::new(self).profile()
    }

    /// For each heuristic that was run, its mean gap over time, in SVG.
    pub fn convergence(&self) -> String {
        Comparison::new(self).convergence()
    }

    /// A CSV table with one row for each run, and for each plan from a folder.
    pub fn runs_csv(&self) -> String {
        Comparison::new(self).long_table()
    }

    /// One HTML file with the tables and plots, which needs no network.
    pub fn html(&self) -> String {
        page::page(self, &Comparison::new(self))
    }

    /// The tables as one JSON object.
    pub fn json(&self) -> String {
        json::json(self, &Comparison::new(self))
    }

    /// Tables of the instances, of each heuristic's plans, and of the heuristics in sum, by family and in pairs.
    pub fn render(&self, style: Style) -> String {
        let comparison = Comparison::new(self);
        let table = |table: Table| match style {
            Style::Text => table.fitted(),
            Style::Markdown => table.markdown(),
            Style::Latex => table.latex(),
        };
        let line = |text: String| if style == Style::Latex { format!("% {text}\n") } else { format!("{text}\n") };
        let mut pieces =
            vec![table(comparison.instances_table()), comparison.summary().into_iter().map(line).collect()];
        if !self.contenders.is_empty() {
            pieces.push(table(comparison.plans_table()));
            pieces.extend(comparison.failure_note().map(line));
            pieces.push(table(comparison.standings_table()));
            pieces.push(table(comparison.gaps_table()));
            if comparison.has_families() {
                pieces.push(table(comparison.families_table()));
            }
            let further = [comparison.times_table(), comparison.intervals_table(), comparison.pairs_table()];
            pieces.extend(further.into_iter().flatten().map(table));
        }
        pieces.join("\n")
    }
}
