//! Building an instance in code.

use super::{Draft, DraftFinal, DraftObject, Error, Instance, limits};

/// Collects objects and finals, in any order. Made by [`Instance::builder`].
#[derive(Clone, Debug)]
pub struct InstanceBuilder {
    lines: usize,
    objects: Vec<GivenObject>,
    finals: Vec<GivenFinal>,
}

#[derive(Clone, Debug)]
struct GivenObject {
    id: String,
    production: u32,
    transport: u32,
    needs: Vec<String>,
}

#[derive(Clone, Debug)]
struct GivenFinal {
    id: String,
    deadline: u32,
    value: u32,
}

impl Instance {
    /// Starts an instance with this many assembly lines.
    pub fn builder(lines: usize) -> InstanceBuilder {
        InstanceBuilder { lines, objects: Vec::new(), finals: Vec::new() }
    }
}

impl InstanceBuilder {
    /// Adds an object with its production time, transport time and the ids of its dependencies.
    pub fn object(&mut self, id: &str, production: u32, transport: u32, needs: &[&str]) -> &mut Self {
        let needs = needs.iter().map(|&need| need.to_owned()).collect();
        self.objects.push(GivenObject { id: id.to_owned(), production, transport, needs });
        self
    }

    /// Makes the object with this id a final.
    pub fn final_object(&mut self, id: &str, deadline: u32, value: u32) -> &mut Self {
        self.finals.push(GivenFinal { id: id.to_owned(), deadline, value });
        self
    }

    /// Checks and returns the instance.
    ///
    /// # Errors
    /// For an id that is unknown, repeated or not one word, a cycle, or anything past the limits.
    pub fn build(&self) -> Result<Instance, Error> {
        if !(1..=limits::LINES).contains(&self.lines) || self.objects.len() > limits::OBJECTS {
            let lines = limits::LINES;
            let objects = limits::OBJECTS;
            return Err(Error::input(format!("an instance has 1 to {lines} lines and at most {objects} objects")));
        }
        let mut draft = Draft { lines: self.lines, ..Draft::default() };
        for GivenObject { id, production, transport, needs } in &self.objects {
            let first = draft.needs.len();
            draft.needs.extend(needs.iter().map(String::as_str));
            draft.objects.push(DraftObject {
                id: word(id)?,
                production: number(id, *production)?,
                transport: number(id, *transport)?,
                needs: first..draft.needs.len(),
                row: None,
                needs_row: None,
            });
        }
        for GivenFinal { id, deadline, value } in &self.finals {
            let deadline = number(id, *deadline)?;
            let value = number(id, *value)?;
            draft.finals.push(DraftFinal { id, deadline, value, row: None });
        }
        draft.resolve("instance")
    }
}

/// Whether a character separates words in a file: white space, or an invisible mark left by pasting.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

fn word(id: &str) -> Result<&str, Error> {
    if id.is_empty() || id.contains(is_blank) || id.contains('\0') {
        return Err(Error::input(format!("the id {id:?} is not one word")));
    }
    Ok(id)
}

fn number(id: &str, number: u32) -> Result<i64, Error> {
    match i64::from(number) {
        number if number <= limits::NUMBER => Ok(number),
        _ => Err(Error::input(format!("{id}: {number} is past the limit of {}", limits::NUMBER))),
    }
}
