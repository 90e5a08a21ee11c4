//! The plan reader.

use std::borrow::Cow;
use std::path::Path;

use super::decode::{read_text, source_name};
use super::header::{find_header, is_comment};
use super::rows::{Separator, looks_numeric, rows, whole_number};
use crate::problem::{Error, Instance, Plan, Rules, Step, limits, play_rows};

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
}

struct Reader<'input> {
    instance: &'input Instance,
    rules: Rules,
    file: &'input str,
    /// The row of the Hash Code header, and its number of steps.
    header: Option<(usize, u64)>,
    /// The first row that was passed over as a title.
    title: Option<usize>,
    steps: Vec<Step>,
    rows: Vec<usize>,
}

impl<'input> Reader<'input> {
    fn new(instance: &'input Instance, rules: Rules, file: &'input str) -> Self {
        Self { instance, rules, file, header: None, title: None, steps: Vec::new(), rows: Vec::new() }
    }

    fn read(mut self, text: &str) -> Result<Plan, Error> {
        let mut words = Vec::new();
        for (row, content) in rows(text) {
            self.split(content, &mut words);
            self.read_row(row, &words).map_err(|error| self.or_wrong_order(error.at(row), text))?;
        }
        self.check_count()?;
        self.check_title()?;
        if self.steps.is_empty() {
            log::warn!("{}: the plan has no steps", self.file);
        }
        let plan = self.steps.into_iter().collect();
        play_rows(self.instance, &plan, self.rules, |step| self.rows[step])?;
        Ok(plan)
    }

    /// A plan has no header to show its separator, so each row takes the first that makes sense of it.
    fn split<'text>(&self, row: &'text str, words: &mut Vec<Cow<'text, str>>) {
        let starts_comment = |word: &str| is_comment(word) && !self.is_known(word);
        let is_step = |words: &[Cow<str>]| matches!(words, [id, line] if self.is_known(id) && looks_numeric(line));
        for separator in Separator::ALL {
            if separator.split(row, starts_comment, words).is_ok() && is_step(words) {
                return;
            }
        }
        let separator =
            [';', ','].into_iter().find(|&mark| row.contains(mark)).map_or(Separator::Blank, Separator::Cells);
        if separator.split(row, starts_comment, words).is_err() {
            *words = row.split([';', ',']).map(Cow::Borrowed).collect();
        }
    }

    fn is_known(&self, id: &str) -> bool {
        self.instance.ids().any_case(id).is_some()
    }

    fn read_row(&mut self, row: usize, words: &[Cow<str>]) -> Result<(), Error> {
        let is_opening = self.steps.is_empty() && self.header.is_none();
        match words {
            [] => {}
            [count] if is_opening && looks_numeric(count) => {
                self.header = Some((row, whole_number(count, "the number of steps")?));
            }
            _ if is_opening && self.is_title(words) => self.title = self.title.or(Some(row)),
            [id, line] => self.read_step(row, id, line)?,
            _ => {
                return Err(Error::input(format!("a step is an id and a line, but the row has {} words", words.len())));
            }
        }
        Ok(())
    }

    /// A row that could be a mistyped step is never taken for a title.
    fn is_title(&self, words: &[Cow<str>]) -> bool {
        let is_step_shaped = matches!(words, [_, line] if looks_numeric(line));
        let starts_like_id = self.is_known(&words[0])
            || (words.len() == 1 && self.is_known(words[0].trim_end_matches(|last: char| !last.is_alphabetic())))
            || (words.len() <= 2 && words[0].contains(|character: char| character.is_ascii_digit()));
        !is_step_shaped && !starts_like_id && !words.iter().all(|word| looks_numeric(word))
    }

    fn read_step(&mut self, row: usize, id: &str, line: &str) -> Result<(), Error> {
        if self.steps.len() == limits::STEPS {
            return Err(Error::input(format!("more steps than the limit of {}", limits::STEPS)));
        }
        if !self.is_known(id) && self.is_known(line) && looks_numeric(id) {
            return Err(Error::input(format!("the id comes first, then the line: {line} {id}")));
        }
        let object = self.instance.ids().resolve(id, self.file, Some(row))?;
        let line = usize::try_from(whole_number(line, "a line number")?).unwrap_or(usize::MAX);
        self.steps.push(Step { object, line });
        self.rows.push(row);
        Ok(())
    }

    fn or_wrong_order(&self, error: Error, text: &str) -> Error {
        match find_header(text) {
            Ok(header) if self.steps.is_empty() => {
                Error::input("this looks like an instance, not a plan; give the instance first, then the plan")
                    .at(header.row)
            }
            _ => error,
        }
    }

    fn check_count(&self) -> Result<(), Error> {
        let given = self.steps.len();
        let (row, cause) = match (self.header, self.rules.is_toliman()) {
            (Some((row, _)), true) => {
                (row, "a number of steps heads a Hash Code plan; use --rules hashcode, or remove the row".into())
            }
            (None, false) => (
                self.rows.first().copied().unwrap_or(1),
                "a Hash Code plan starts with its number of steps; add that row, or use --rules toliman".into(),
            ),
            (Some((row, count)), false) if count != given as u64 => {
                (row, format!("{count} steps announced and {given} given; correct the count or the rows"))
            }
            _ => return Ok(()),
        };
        Err(Error::input(cause).at(row))
    }

    fn check_title(&self) -> Result<(), Error> {
        let Some(row) = self.title else { return Ok(()) };
        if self.steps.is_empty() && self.header.is_none() {
            return Err(Error::input("no row is a step, which is an id and a line").at(row));
        }
        log::warn!("{}: row {row}: read as a title, not as a step", self.file);
        Ok(())
    }
}
