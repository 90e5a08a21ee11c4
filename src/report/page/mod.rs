//! The page about one plan, and the frame that it shares with a study's.

mod chart_data;
mod document;
mod finals;
mod grounds;
mod history;

use self::chart_data::ChartData;
pub use self::document::Document;
use self::finals::{Measure, finals_table};
use super::text::percent;
use crate::problem::{Error, Instance, Plan, Playback, Rules, play, play_listing};
use crate::solver::{Solution, Source};

const CHART: &str = include_str!("gantt.html");
const CHART_SCRIPT: &str = concat!(
    include_str!("schedule.js"),
    include_str!("drawing.js"),
    include_str!("steering.js"),
    include_str!("choosing.js")
);
/// Up to this many, the page knows which copy each part was fetched from.
const LISTED_FETCHES: usize = 500_000;

/// A page about a plan: a Gantt chart that zooms, and what each final earns. Start from [`Self::new`] and set fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Page<'run> {
    instance: &'run Instance,
    plan: &'run Plan,
    rules: Rules,
    /// What the title calls the plan.
    pub plan_name: Option<&'run str>,
    /// A run on the same instance and rules, for its bound and its history.
    pub solution: Option<&'run Solution>,
    /// A plan to set it against, final by final. By default that is the solution's, if it is better.
    pub against: Option<&'run Plan>,
    /// What the page calls that plan.
    pub against_name: Option<&'run str>,
}

impl<'run> Page<'run> {
    /// About this plan alone.
    pub fn new(instance: &'run Instance, plan: &'run Plan, rules: Rules) -> Self {
        Self { instance, plan, rules, plan_name: None, solution: None, against: None, against_name: None }
    }

    /// One HTML file, which needs no network.
    ///
    /// # Errors
    /// As for [`play`](crate::play).
    pub fn html(&self) -> Result<String, Error> {
        let playback = self.playback()?;
        let mut document = Document::new(&self.title());
        document.figures(&self.figures(&playback));
        if let Some(conditions) = self.solution.map(|solution| &solution.conditions).filter(|all| !all.is_empty()) {
            document.paragraph(&format!("The status and the bound hold only among the plans in which {conditions}."));
        }
        document.note(&self.subject());
        self.describe_plan(&mut document, "The plan", &playback)?;
        if let Some(solution) = self.solution {
            document.heading("The run");
            document.side_by_side(&[history::history_plot(solution), history::history_table(solution).html()]);
            document.heading("What the bound rests on");
            grounds::describe_grounds(&mut document, solution);
        }
        Ok(document.html())
    }

    pub(super) fn playback(&self) -> Result<Playback, Error> {
        play_listing(self.instance, self.plan, self.rules, LISTED_FETCHES)
    }

    /// The chart, and the table of finals that goes with it.
    pub(super) fn describe_plan(
        &self,
        document: &mut Document,
        heading: &str,
        playback: &Playback,
    ) -> Result<(), Error> {
        let better = self.solution.filter(|solution| solution.score > playback.score).map(|solution| &solution.plan);
        let other = self.against.or(better).map(|plan| play(self.instance, plan, self.rules)).transpose()?;
        document.heading(heading);
        document.widget(CHART, CHART_SCRIPT, &ChartData::new(self.instance, playback));
        document.heading("What each final earns");
        let measure = match &other {
            Some(other) => {
                document.paragraph(&self.about_the_other(other.score, playback.score));
                Measure::Other(other)
            }
            None if self.solution.is_some() => Measure::Nothing,
            None => {
                document.note(
                    "No plan gives a final more than its points at best, and seldom can one give all finals that.",
                );
                Measure::Alone
            }
        };
        document.table("finals", &finals_table(self.instance, self.rules, playback, measure));
        Ok(())
    }

    /// Its score, where it comes from, and whether it is the best.
    fn about_the_other(&self, score: i64, own_score: i64) -> String {
        let origin = match (self.against, self.against_name, self.solution) {
            (Some(_), Some(name), _) => format!(" It is {name}."),
            (None, _, Some(solution)) if solution.plan_source == Source::WarmStart => {
                " The run began with it.".to_owned()
            }
            (None, _, Some(solution)) => format!(" It was found by {} in this run.", solution.plan_source),
            _ => String::new(),
        };
        let standing = match self.solution {
            Some(solution) if solution.bound == score => " It is proved optimal.".to_owned(),
            Some(solution) if solution.score > score => format!(" The run found one that scores {}.", solution.score),
            Some(_) => " It is the best known, but not proved optimal.".to_owned(),
            None => String::new(),
        };
        format!(
            "The other plan scores {score}.{origin}{standing} The points lost to it add up to {}.",
            score - own_score
        )
    }

    fn title(&self) -> String {
        let instance = self.instance.name().unwrap_or("an instance");
        format!("{} for {instance}", self.plan_name.unwrap_or("A plan"))
    }

    pub(super) fn subject(&self) -> String {
        let [rules, transport] = self.rules.names();
        format!(
            "{} objects, {} lines, {} steps. Rules: {rules}, {transport}. Instance: {}",
            self.instance.object_count(),
            self.instance.line_count(),
            self.plan.steps().len(),
            self.instance.checksum()
        )
    }

    fn figures(&self, playback: &Playback) -> Vec<(&'static str, String)> {
        let score = playback.score;
        let on_time = playback.deliveries.iter().filter(|delivery| delivery.is_on_time()).count();
        let mut figures = vec![("score", score.to_string())];
        if let Some(solution) = self.solution {
            let gap = format!("{} ({})", solution.bound - score, percent(solution.relative_gap_of(score)));
            figures.push(("bound", solution.bound.to_string()));
            let optimal = if solution.conditions.is_empty() { "optimal" } else { "optimal under conditions" };
            figures.push(if score == solution.bound { ("status", optimal.to_owned()) } else { ("gap", gap) });
            if solution.score > score {
                let name = if solution.is_optimal() { "best plan, proved" } else { "best known" };
                figures.push((name, solution.score.to_string()));
            }
            figures.push(("seconds", format!("{:.2}", solution.elapsed.as_secs_f64())));
        }
        figures.push(("finals on time", format!("{on_time} of {}", playback.deliveries.len())));
        figures
    }
}
