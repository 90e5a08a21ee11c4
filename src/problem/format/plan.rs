//! The plan reader.

use std::borrow::Cow;
use std::path::Path;

use super::columns::Columns;
use super::decode::{read_text, source_name};
use super::header::{find_header, is_comment};
use super::numbers::{looks_numeric, whole_number};
use super::rows::{Separator, check_lengths, rows};
use crate::problem::{Error, Instance, Plan, Rules, Step, is_blank, limits, play_rows};

impl Plan {
    /// Reads a plan file and checks that it can be played. The path `-` is standard input.
    ///
    /// # Errors
    /// If the file cannot be read as a plan for this instance, or the plan is invalid.
    pub fn read(path: impl AsRef<Path>, instance: &Instance, rules: Rules) -> Result<Self, Error> {
        let file = source_name(path.as_ref());
        let parse = |text: String| Reader::new(instance, rules, &file).read(&text);
        read_text(path.as_ref()).and_then(parse).map_err(|error| error.in_file(&file))
    }

    /// Like [`Self::read`], from text.
    ///
    /// # Errors
    /// If the text is not a plan for this instance, or the plan is invalid.
    pub fn parse(text: &str, instance: &Instance, rules: Rules) -> Result<Self, Error> {
        Reader::new(instance, rules, "plan").read(text)
    }

    /// The same without the reader's warnings, for one of many plans.
    pub(crate) fn parse_quietly(text: &str, instance: &Instance, rules: Rules) -> Result<Self, Error> {
        Reader { is_quiet: true, ..Reader::new(instance, rules, "plan") }.read(text)
    }
}

/// The number of steps that heads a Hash Code plan.
#[derive(Clone, Copy)]
struct Count {
    row: usize,
    steps: u64,
}

struct Warning {
    row: usize,
    text: &'static str,
}

struct Reader<'input> {
    instance: &'input Instance,
    rules: Rules,
    file: &'input str,
    count: Option<Count>,
    columns: Option<Columns>,
    /// The latest number in a table's column of step numbers.
    order: u64,
    /// The first row that was passed over as a title.
    title: Option<usize>,
    /// They are logged only if the file turns out to be a plan.
    warnings: Vec<Warning>,
    is_quiet: bool,
    steps: Vec<Step>,
    rows: Vec<usize>,
}

impl<'input> Reader<'input> {
    fn new(instance: &'input Instance, rules: Rules, file: &'input str) -> Self {
        let warnings = Vec::new();
        let steps = Vec::new();
        let rows = Vec::new();
        Self {
            instance,
            rules,
            file,
            count: None,
            columns: None,
            order: 0,
            title: None,
            warnings,
            is_quiet: false,
            steps,
            rows,
        }
    }

    fn read(mut self, text: &str) -> Result<Plan, Error> {
        check_lengths(text)?;
        let mut words = Vec::new();
        for (row, content) in rows(text) {
            self.read_row(row, content, &mut words).map_err(|error| self.or_wrong_order(error.at(row), text))?;
        }
        self.check_count()?;
        if let Some(row) = self.title.filter(|_| self.steps.is_empty() && self.count.is_none()) {
            return Err(Error::input("no row is a step, which is an id and a line").at(row));
        }
        self.check_contest_limits()?;
        if !self.is_quiet {
            self.log_warnings();
        }
        let plan = self.steps.into_iter().collect();
        play_rows(self.instance, &plan, self.rules, |step| self.rows[step])?;
        Ok(plan)
    }

    fn log_warnings(&self) {
        for Warning { row, text: warning } in &self.warnings {
            log::warn!("{}: row {row}: {warning}", self.file);
        }
        if self.steps.is_empty() {
            log::warn!("{}: the plan has no steps", self.file);
        }
    }

    fn is_known(&self, id: &str) -> bool {
        self.instance.ids().any_spelling(id).is_some()
    }

    fn is_step(&self, words: &[Cow<str>]) -> bool {
        matches!(words, [id, line] if self.is_known(id) && looks_numeric(line))
    }

    /// Without a header to show its separator, each row takes the first that makes sense of it.
    fn split<'text>(&self, row: &'text str, words: &mut Vec<Cow<'text, str>>) {
        let starts_comment = |word: &str| is_comment(word) && !self.is_known(word);
        for separator in Separator::ALL {
            if separator.split(row, starts_comment, words).is_ok() {
                if words.len() == 3 && is_list_number(&words[0]) && self.is_step(&words[1..]) {
                    words.remove(0);
                }
                if self.is_step(words) {
                    return;
                }
            }
        }
        let separator =
            [';', ','].into_iter().find(|&mark| row.contains(mark)).map_or(Separator::Blank, Separator::Cells);
        if separator.split(row, starts_comment, words).is_err() {
            *words = row.split([';', ',']).map(Cow::Borrowed).collect();
        }
    }

    fn read_row<'text>(
        &mut self,
        row: usize,
        content: &'text str,
        words: &mut Vec<Cow<'text, str>>,
    ) -> Result<(), Error> {
        self.split(content, words);
        if self.read_table_row(row, content, words)? {
            return Ok(());
        }
        if self.hides_a_step(content, words) {
            self.warn(row, "what follows the # is read as a comment, though it could be a step");
        }
        match &words[..] {
            [] => {}
            [count] if self.steps.is_empty() && self.count.is_none() && looks_numeric(count) => {
                self.count = Some(Count { row, steps: whole_number(count, "the number of steps")? });
            }
            _ if self.steps.is_empty() && self.read_heading(row, content, words) => {}
            [id, line] => self.read_step(row, id, line)?,
            _ => return Err(wrong_width(words.len())),
        }
        Ok(())
    }

    /// Returns whether the row was a step of a table with a header.
    fn read_table_row(&mut self, row: usize, content: &str, words: &[Cow<str>]) -> Result<bool, Error> {
        let Some(cells) = self.columns.as_ref().and_then(|columns| columns.cells(content)) else { return Ok(false) };
        let is_step = self.is_known(&cells.id) && looks_numeric(&cells.line);
        if !is_step && (words.is_empty() || self.is_step(words)) {
            return Ok(false);
        }
        if let Some(order) = cells.order {
            if order < self.order {
                self.warn(row, "the step numbers fall here, but steps are played in the order of the rows");
            }
            self.order = order;
        }
        self.read_step(row, &cells.id, &cells.line).map(|()| true)
    }

    /// Whether the row's comment is a word and a number, or has an id before a number.
    fn hides_a_step(&self, content: &str, words: &[Cow<str>]) -> bool {
        let own = words.iter().map(|word| word.matches('#').count()).sum();
        let Some((start, _)) = content.match_indices('#').nth(own) else { return false };
        let comment: Vec<&str> = content[start..]
            .split(|mark| is_blank(mark) || ",;\"".contains(mark))
            .filter(|word| !word.is_empty())
            .collect();
        let is_step = |pair: &[&str]| {
            (self.is_known(pair[0]) || self.is_known(pair[0].trim_start_matches('#'))) && looks_numeric(pair[1])
        };
        matches!(comment[..], [id, line] if id != "#" && looks_numeric(line)) || comment.windows(2).any(is_step)
    }

    /// Returns whether the row was a table's header or a title. A row that is a mistyped step is neither.
    fn read_heading(&mut self, row: usize, content: &str, words: &[Cow<str>]) -> bool {
        if let Some(columns) = Columns::from_header(content).filter(|_| !self.is_step(words)) {
            self.columns = Some(columns);
            return true;
        }
        let is_step_shaped = matches!(words, [_, line] if looks_numeric(line));
        let starts_like_id = self.is_known(&words[0])
            || (words.len() == 1 && self.is_known(words[0].trim_end_matches(|last: char| !last.is_alphabetic())))
            || (words.len() <= 2 && words[0].contains(|character: char| character.is_ascii_digit()));
        if self.count.is_some() || is_step_shaped || starts_like_id || words.iter().all(|word| looks_numeric(word)) {
            return false;
        }
        let has_step = words.windows(2).any(|pair| self.is_step(pair));
        self.warn(
            row,
            if has_step { "read as a title, though it could be a step" } else { "read as a title, not as a step" },
        );
        self.title.get_or_insert(row);
        true
    }

    fn read_step(&mut self, row: usize, id: &str, line: &str) -> Result<(), Error> {
        if self.steps.len() == limits::STEPS {
            return Err(Error::input(format!("more steps than the limit of {}", limits::STEPS)));
        }
        if !self.is_known(id) && self.is_known(line) && looks_numeric(id) {
            return Err(Error::input(format!(
                "the id comes first, then the line: {line} {id}; or add the header row: line id"
            )));
        }
        let object = self.instance.ids().resolve(id, self.file, Some(row))?;
        let line = usize::try_from(whole_number(line, "a line number")?).unwrap_or(usize::MAX);
        self.steps.push(Step { object, line });
        self.rows.push(row);
        Ok(())
    }

    fn or_wrong_order(&self, error: Error, text: &str) -> Error {
        match find_header(text) {
            Ok(header) if self.steps.is_empty() && self.columns.is_none() => {
                Error::input("this looks like an instance, not a plan; give the instance first, then the plan")
                    .at(header.row)
            }
            _ => error,
        }
    }

    fn warn(&mut self, row: usize, text: &'static str) {
        self.warnings.push(Warning { row, text });
    }

    fn check_count(&self) -> Result<(), Error> {
        let given = self.steps.len();
        let (row, cause) = match (self.count, self.rules.is_toliman()) {
            (Some(Count { row, .. }), true) => {
                (row, "a number of steps heads a Hash Code plan; use --rules hashcode, or remove the row".into())
            }
            (None, false) if self.columns.is_none() => (
                self.rows.first().copied().unwrap_or(1),
                "a Hash Code plan starts with its number of steps; add that row, or use --rules toliman".into(),
            ),
            (Some(Count { row, steps: count }), false) if usize::try_from(count) != Ok(given) => {
                (row, format!("{count} steps announced and {given} given; correct the count or the rows"))
            }
            _ => return Ok(()),
        };
        Err(Error::input(cause).at(row))
    }

    /// The Hash Code judge takes from one step up to one for each object on each line.
    fn check_contest_limits(&self) -> Result<(), Error> {
        let given = self.steps.len();
        let most = self.instance.object_count() * self.instance.line_count();
        if self.rules.is_toliman() || (most.min(1)..=most).contains(&given) {
            return Ok(());
        }
        let cause = format!(
            "Hash Code allows from 1 to {most} steps here, the objects times the lines, but the plan has {given}"
        );
        Err(Error::invalid_plan(cause).at(self.count.map(|count| count.row)))
    }
}

/// As in `1.` or `12)`.
fn is_list_number(word: &str) -> bool {
    word.strip_suffix(['.', ')', ':']).is_some_and(|number| number.parse::<u64>().is_ok())
}

fn wrong_width(words: usize) -> Error {
    let advice = if words > 2 { "; with further columns, a header row must name the two: id and line" } else { "" };
    Error::input(format!(
        "a step is an id and a line, but the row has {words} word{}{advice}",
        if words == 1 { "" } else { "s" }
    ))
}
