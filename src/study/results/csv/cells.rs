//! From the cells under a heading to a row.

use std::collections::{HashMap, HashSet};

use super::{COLUMNS, FORMAT, Layout, PLAN_COLUMNS, RUN_COLUMNS, unguarded};
use crate::problem::Rules;
use crate::study::results::contender::is_run_column;
use crate::study::results::execution::{Execution, Variant};
use crate::study::results::names::is_value;
use crate::study::results::outcome::{Bound, Outcome, UncheckedBound};
use crate::study::results::plan_result::PlanResult;
use crate::study::results::plan_status::PlanStatus;
use crate::study::results::row::{ForeignCells, Row, Run};

/// No table lacks these. The first column may be spoilt by a row without a line ending before it.
pub const REQUIRED: [&str; 5] = ["score", "bound", "rules", "transport", "checksum"];

pub struct Heading {
    pub separator: char,
    /// A name that is repeated or missing is made up from its position.
    names: Vec<String>,
    positions: HashMap<String, usize>,
    heuristics: Vec<String>,
    /// Those among them that are runs.
    runs: HashSet<String>,
}

impl Heading {
    /// `None` unless the cells are the heading of a table of results.
    pub fn new(cells: &[String], separator: char) -> Option<Self> {
        let mut heading = Self {
            separator,
            names: Vec::new(),
            positions: HashMap::new(),
            heuristics: Vec::new(),
            runs: HashSet::new(),
        };
        let in_lower_case: HashSet<String> = cells.iter().map(|cell| unguarded(cell.trim()).to_lowercase()).collect();
        for (position, cell) in cells.iter().enumerate() {
            let mut name = usual_spelling(unguarded(cell.trim()), &in_lower_case);
            if !name.is_empty() && heading.positions.contains_key(&name) {
                name = format!("{name} {}", position + 1);
            }
            heading.heuristics.extend(name.strip_suffix(":status").map(str::to_owned));
            heading.runs.extend(name.strip_suffix(":command").filter(|owner| is_run_column(owner)).map(str::to_owned));
            heading.positions.insert(name.clone(), position);
            heading.names.push(name);
        }
        REQUIRED.iter().all(|&name| heading.positions.contains_key(name)).then_some(heading)
    }

    pub fn check(&self) -> Result<(), String> {
        let is_glued = |name: &String| name.starts_with("sha256:") || name == "flat" || name == "per-hop";
        if self.names.iter().any(is_glued) {
            Err("a second table's heading begins in the middle of this row; put a line break before it".to_owned())
        } else if !self.positions.contains_key("instance") {
            Err("the heading has no column named instance".to_owned())
        } else {
            Ok(())
        }
    }
}

/// One of toliman's own columns as toliman spells it, but for a heuristic's name. Any other stays as it is.
fn usual_spelling(name: &str, heading: &HashSet<String>) -> String {
    let lower = name.to_lowercase();
    let Some((owner, column)) = name.rsplit_once(':') else {
        return if COLUMNS.contains(&lower.as_str()) { lower } else { name.to_owned() };
    };
    let column = column.to_lowercase();
    let is_heuristic = heading.contains(&format!("{}:relative_gap", owner.to_lowercase()));
    let is_known = PLAN_COLUMNS.contains(&column.as_str()) || RUN_COLUMNS.contains(&column.as_str());
    if is_heuristic && is_known { format!("{owner}:{column}") } else { name.to_owned() }
}

pub struct Cells<'table> {
    heading: &'table Heading,
    cells: &'table [String],
    layout: Layout,
}

impl<'table> Cells<'table> {
    pub fn new(heading: &'table Heading, cells: &'table [String]) -> Self {
        let newest = Self { heading, cells, layout: Layout::of_format(FORMAT) };
        Self { layout: Layout::of_format(newest.whole("format").unwrap_or(FORMAT)), ..newest }
    }

    /// `None` if the cells are about no instance.
    pub fn row(&self) -> Result<Option<Row>, String> {
        let [rules, transport, checksum] =
            ["rules", "transport", "checksum"].map(|column| self.text(column).to_ascii_lowercase());
        let is_failure = self.text("score").is_empty() && self.text("bound").is_empty();
        let is_identified = is_checksum(&checksum) || (is_failure && checksum.is_empty());
        if !is_identified {
            return Ok(None);
        }
        if let Some(format) = self.whole("format").filter(|format| !(1..=FORMAT).contains(format)) {
            return if checksum.is_empty() {
                Ok(None)
            } else {
                Err(format!("this release reads tables of formats 1 to {FORMAT}, not {format}"))
            };
        }
        if Rules::named([&rules, &transport]).is_err() {
            return Ok(None);
        }
        let outcome = self.outcome();
        let error = if outcome.is_none() && !is_failure {
            format!("the saved score {} and bound {} were rounded or changed", self.text("score"), self.text("bound"))
        } else {
            self.text("error")
        };
        Ok(Some(Row {
            instance: self.text("instance"),
            file: self.text("file"),
            rules,
            transport,
            checksum,
            outcome,
            certified_bound: self.whole("certified_bound"),
            unchecked_bound: self
                .whole("unchecked_bound")
                .map(|value| UncheckedBound { value, source: self.text("unchecked_source") }),
            run: self.run(),
            error,
            plans: self.plans()?,
            others: self.all().into_iter().filter(|(name, _)| !self.is_own(name)).collect(),
        }))
    }

    /// Every cell as it stands, but for the empty ones under no name.
    pub fn all(&self) -> ForeignCells {
        let named = |(position, text): (usize, &String)| match self.heading.names.get(position) {
            Some(name) if !name.is_empty() => Some((name.clone(), text.clone())),
            _ if text.is_empty() => None,
            _ => Some((format!("column {}", position + 1), text.clone())),
        };
        self.cells.iter().enumerate().filter_map(named).collect()
    }

    fn is_own(&self, column: &str) -> bool {
        match column.rsplit_once(':') {
            Some((owner, name)) => {
                let columns =
                    if self.heading.runs.contains(owner) { self.layout.run_columns } else { self.layout.plan_columns };
                columns.contains(&name) && self.heading.heuristics.iter().any(|known| known == owner)
            }
            None => self.layout.columns.contains(&column),
        }
    }

    fn text(&self, column: &str) -> String {
        let position = self.heading.positions.get(column).filter(|_| self.is_own(column));
        let cell = position.and_then(|&position| self.cells.get(position));
        cell.map_or("", |cell| unguarded(cell.trim())).to_owned()
    }

    fn whole(&self, column: &str) -> Option<i64> {
        whole_number(&self.text(column))
    }

    fn real(&self, column: &str) -> Option<f64> {
        let text = self.text(column).replace(',', ".");
        let number: f64 = text.trim_end_matches('%').trim().parse().ok()?;
        Some(if text.ends_with('%') { number / 100.0 } else { number }).filter(|number| number.is_finite())
    }

    fn run(&self) -> Run {
        Run {
            version: self.text("version"),
            engine: self.text("engine"),
            seed: self.text("seed"),
            threads: self.text("threads"),
            time_limit: self.text("time_limit"),
            memory_limit: self.text("memory_limit"),
        }
    }

    /// `None` unless the score, the bound and the gap agree.
    fn outcome(&self) -> Option<Outcome> {
        let score = self.whole("score")?;
        let bound = Bound { value: self.whole("bound")?, relaxation: self.text("relaxation").to_ascii_lowercase() };
        let gap = bound.value - score;
        if gap < 0 || (!self.text("gap").is_empty() && self.whole("gap") != Some(gap)) {
            return None;
        }
        let other = |value| Bound { value, relaxation: self.text("other_relaxation").to_ascii_lowercase() };
        Some(Outcome {
            score,
            bound,
            other_bound: self.whole("other_bound").filter(|&value| value >= score).map(other),
            relative_gap: self.real("relative_gap").unwrap_or(0.0),
            seconds: self.real("seconds").unwrap_or(0.0),
        })
    }

    /// The one in the `plan_` columns comes first.
    fn plans(&self) -> Result<Vec<PlanResult>, String> {
        let own_columns = |name: &String| self.plan(name, &format!("{name}:"));
        let mut plans: Vec<PlanResult> = self.heading.heuristics.iter().filter_map(own_columns).collect();
        // Format 1 has one heuristic, without a name.
        let name = Some(self.text("heuristic")).filter(|name| !name.is_empty()).unwrap_or_else(|| "plans".to_owned());
        let Some(first) = self.plan(&name, "plan_") else { return Ok(plans) };
        let is_same = |plan: &PlanResult| plan.status == first.status && plan.score == first.score;
        // A spreadsheet may have rewritten a name such as 0.50 in the cell, but not in the heading.
        let is_rewritten = |plan: &PlanResult| is_value(&name) && is_value(&plan.heuristic) && is_same(plan);
        let named = plans.iter().position(|plan| plan.heuristic.trim() == name.trim());
        let is_recased = |plan: &PlanResult| plan.heuristic.to_uppercase() == name.to_uppercase() && is_same(plan);
        match named.or_else(|| plans.iter().position(|plan| is_rewritten(plan) || is_recased(plan))) {
            Some(position) if is_same(&plans[position]) => plans[..=position].rotate_right(1),
            None if plans.is_empty() || self.text("heuristic").is_empty() => plans.insert(0, first),
            _ => {
                return Err(format!(
                    "plan_status and plan_score are those of {name}, but its own columns say otherwise; \
                     if the row comes from another table, put that table's heading above it"
                ));
            }
        }
        Ok(plans)
    }

    fn plan(&self, heuristic: &str, prefix: &str) -> Option<PlanResult> {
        let column = |name: &str| format!("{prefix}{name}");
        Some(PlanResult {
            heuristic: heuristic.to_owned(),
            status: PlanStatus::named(&self.text(&column("status")))?,
            score: self.whole(&column("score")),
            gap: self.whole(&column("gap")),
            relative_gap: self.real(&column("relative_gap")),
            folder: self.text(&column("folder")),
            file: self.text(&column("file")),
            execution: self.heading.runs.contains(heuristic).then(|| self.execution(prefix)),
        })
    }

    fn execution(&self, prefix: &str) -> Execution {
        let column = |name: &str| format!("{prefix}{name}");
        Execution {
            variant: Variant {
                command: self.text(&column("command")),
                version: self.text(&column("version")),
                limit: self.real(&column("limit")),
                memory_limit: self.whole(&column("memory_limit")),
                cores: self.whole(&column("cores")),
            },
            ending: self.text(&column("ending")).to_ascii_lowercase(),
            seconds: self.real(&column("seconds")),
            cpu_seconds: self.real(&column("cpu_seconds")),
            peak_memory: self.real(&column("peak_memory")),
            message: self.text(&column("message")),
            attempts: self.whole(&column("attempts")),
            record: self.text(&column("record")),
            details: None,
        }
    }
}

/// As format 1 writes it, or the later ones.
fn is_checksum(text: &str) -> bool {
    let has_digits = |prefix: &str, count: usize| {
        let digits = text.strip_prefix(prefix);
        digits.is_some_and(|digits| digits.len() == count && digits.bytes().all(|digit| digit.is_ascii_hexdigit()))
    };
    has_digits("h", 16) || has_digits("sha256:", 64)
}

/// Takes `3127.0` and `1,234,567`, but not `1.23E+06`, whose last digits may be lost, nor `3127.000`.
pub fn whole_number(text: &str) -> Option<i64> {
    let text = text.replace('\u{2212}', "-");
    let text = [".00", ",00", ".0", ",0"].iter().find_map(|zeros| text.strip_suffix(zeros)).unwrap_or(&text);
    let groups: Vec<&str> = text.split([',', '.', ' ', '\u{a0}', '\u{202f}', '\'', '\u{2019}']).collect();
    let leading = groups[0].trim_start_matches(['-', '+']);
    let is_grouped = (1..=3).contains(&leading.len()) && !leading.starts_with('0');
    if groups[1..].iter().any(|group| !is_grouped || group.len() != 3) {
        return None;
    }
    groups.concat().parse().ok().filter(|number: &i64| number.unsigned_abs() < 1 << 61)
}
