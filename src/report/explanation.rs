//! An explanation as text, as a page and as JSON.

use serde::Serialize;

use super::{Document, Page, Provenance, Table, or_dash};
use crate::problem::{Error, Instance};
use crate::solver::{Change, Differences, Explanation, Link, MissedFinal, Placing, StepDifference};

const RANGES: &str = "A range runs from what a played plan shows to what a bound allows. More time may narrow it.";

/// One answer, which the text and the page both show.
struct Section {
    id: &'static str,
    heading: &'static str,
    lead: String,
    table: Table,
}

#[derive(Serialize)]
struct Record<'run> {
    exact: bool,
    #[serde(flatten)]
    explanation: &'run Explanation,
    plan: Vec<(&'run str, usize)>,
    seconds: f64,
    #[serde(flatten)]
    provenance: Provenance,
}

impl Explanation {
    /// Sentences and tables for a terminal.
    pub fn text(&self) -> String {
        let mut text = self.opening().join("\n") + "\n";
        for Section { heading, lead, table, .. } in self.sections() {
            text += &format!("\n{heading}\n{}\n", super::printable(&lead));
            if !table.is_empty() {
                text += &table.plain();
            }
        }
        text
    }

    /// One HTML file with the answers and a chart of the best plan, which needs no network.
    ///
    /// # Errors
    /// If [`Self::plan`] has been replaced by one that is not valid.
    pub fn html(&self) -> Result<String, Error> {
        let page = Page::new(&self.instance, &self.plan, self.options.rules);
        let mut document = Document::new(&format!("Answers for {}", self.instance.name().unwrap_or("an instance")));
        let seconds = format!("{:.2}", self.elapsed.as_secs_f64());
        let mut figures = vec![("optimum", self.optimum.to_string())];
        figures.extend(self.differences.as_ref().map(|differences| ("your plan", differences.score.to_string())));
        figures.extend([("finals missed", self.missed.len().to_string()), ("seconds", seconds)]);
        document.figures(&figures);
        document.paragraph(&self.opening().join(" "));
        document.note(&page.subject());
        for Section { id, heading, lead, table } in self.sections() {
            document.heading(heading);
            document.paragraph(&lead);
            if !table.is_empty() {
                document.table(id, &table);
            }
        }
        page.describe_plan(&mut document, "The best plan", &page.playback()?)?;
        Ok(document.html())
    }

    /// One JSON object on one row.
    pub fn json(&self) -> String {
        let record = Record {
            exact: self.is_exact(),
            explanation: self,
            plan: self.plan.steps().iter().map(|step| (self.instance.id(step.object), step.line)).collect(),
            seconds: self.elapsed.as_secs_f64(),
            provenance: Provenance::new(&self.options, Some(self.instance.checksum())),
        };
        serde_json::to_string(&record).expect("the record has only text for keys") + "\n"
    }

    fn opening(&self) -> Vec<String> {
        let finals = self.instance.final_count();
        let on_time = format!("{} of {finals} finals on time", finals - self.missed.len());
        let mut sentences = vec![match self.optimum.exact() {
            Some(optimum) => format!("The optimum is {optimum}, proved. The best plan has {on_time}."),
            None => format!("The optimum is {}. The best plan found has {on_time}.", self.optimum),
        }];
        sentences.push(if self.is_exact() { "Every figure is exact." } else { RANGES }.to_owned());
        sentences.extend(self.faults.iter().map(|fault| format!("A fault has shown; please report it: {fault}.")));
        sentences
    }

    fn sections(&self) -> Vec<Section> {
        let missed = |can_be_on_time: Option<bool>| -> Vec<&MissedFinal> {
            self.missed.iter().filter(|missed| missed.can_be_on_time == can_be_on_time).collect()
        };
        let never = missed(Some(false));
        let mut sections = vec![costs(&missed(Some(true))), too_late(&never), chains(&never), undecided(&missed(None))];
        sections.retain(|section| !section.table.is_empty());
        sections.push(changes(&self.instance, &self.changes));
        sections.extend(self.differences.as_ref().map(differences));
        sections
    }
}

fn list(ids: &[String]) -> String {
    if ids.is_empty() { "-".to_owned() } else { ids.join(" ") }
}

fn costs(finals: &[&MissedFinal]) -> Section {
    let cells = |missed: &&MissedFinal| {
        vec![missed.object.clone(), or_dash(missed.cost), list(&missed.displaces), list(&missed.also_makes)]
    };
    Section {
        id: "costs",
        heading: "What it costs to make a missed final",
        lead: "The cost is the fall of the optimum if the final is required.".to_owned(),
        table: Table::new(&["final", "cost", "displaces", "also makes"], 1, finals.iter().map(cells))
            .with_closing_words(2),
    }
}

fn deliveries_table(finals: &[&MissedFinal]) -> Table {
    let cells = |missed: &&MissedFinal| {
        vec![missed.object.clone(), missed.deadline.to_string(), missed.earliest_delivery.to_string()]
    };
    Table::new(&["final", "deadline", "earliest delivery"], 1, finals.iter().map(cells))
}

fn too_late(finals: &[&MissedFinal]) -> Section {
    Section {
        id: "never",
        heading: "Finals that cannot be on time",
        lead: "These are late even with the whole factory to themselves.".to_owned(),
        table: deliveries_table(finals),
    }
}

fn undecided(finals: &[&MissedFinal]) -> Section {
    Section {
        id: "undecided",
        heading: "Finals that are still open",
        lead: "No plan was found that has one of these on time, nor a proof that there is none.".to_owned(),
        table: deliveries_table(finals),
    }
}

fn chains(finals: &[&MissedFinal]) -> Section {
    let mut rows = Vec::new();
    for missed in finals {
        for (position, Link { object, line, start, end, arrival }) in missed.chain.iter().enumerate() {
            let then = match missed.chain.get(position + 1) {
                None => format!("delivered at {arrival}"),
                Some(next) if next.line == *line => "the line goes on".to_owned(),
                Some(next) => format!("reaches line {} at {arrival}", next.line),
            };
            rows.push(vec![
                missed.object.clone(),
                object.clone(),
                line.to_string(),
                start.to_string(),
                end.to_string(),
                then,
            ]);
        }
    }
    Section {
        id: "chains",
        heading: "The chains that make them late",
        lead: "In the quickest plan found for each, every step here waits for the one before.".to_owned(),
        table: Table::new(&["final", "step", "line", "start", "end", "then"], 2, rows).with_closing_words(1),
    }
}

fn changes(instance: &Instance, changes: &[Change]) -> Section {
    let cells = |change: &Change| {
        let figures = [change.optimum.to_string(), change.gain.to_string(), or_dash(change.gain_of_same_plan)];
        [change.name()].into_iter().chain(figures).chain([list(&change.makes), list(&change.drops)]).collect()
    };
    let heading = ["with", "optimum", "gain", "same plan", "makes", "drops"];
    let lines = instance.line_count();
    Section {
        id: "changes",
        heading: "What lines and later deadlines are worth",
        lead: format!(
            "The number of lines is {lines} now. \"Same plan\" is what the best plan would gain as it stands."
        ),
        table: Table::new(&heading, 1, changes.iter().map(cells)).with_closing_words(2),
    }
}

fn differences(differences: &Differences) -> Section {
    let Differences { score, gain, makes, drops, steps } = differences;
    let mut lead = match gain.exact() {
        Some(0) => format!("Your plan scores {score}, which is optimal."),
        _ => format!("Your plan scores {score}, and the optimum is {gain} higher."),
    };
    if steps.is_empty() && gain.exact() != Some(0) {
        lead += " No better plan was found.";
    }
    if !makes.is_empty() {
        lead += &format!(" The best plan also makes {}.", makes.join(", "));
    }
    if !drops.is_empty() {
        lead += &format!(" The best plan drops {}.", drops.join(", "));
    }
    let cells = |step: &StepDifference| {
        vec![step.object.clone(), step.edit.to_string(), placings(&step.given), placings(&step.best)]
    };
    Section {
        id: "differences",
        heading: "What the best plan does differently",
        lead,
        table: Table::new(&["object", "is", "in your plan", "in the best plan"], 4, steps.iter().map(cells)),
    }
}

fn placings(placings: &[Placing]) -> String {
    let each: Vec<String> = placings.iter().map(|Placing { line, start }| format!("line {line} at {start}")).collect();
    if each.is_empty() { "-".to_owned() } else { each.join(", ") }
}
