//! The instance reader. It goes row by row, so that a wrong count cannot shift words into other fields.

use std::borrow::Cow;
use std::path::Path;
use std::str::FromStr;

use super::decode::{read_text, source_name};
use super::header::{Header, find_header, is_comment};
use super::numbers::{looks_numeric, quantity, whole_number};
use super::rows::{check_lengths, rows};
use crate::problem::{Draft, DraftFinal, DraftObject, Error, Instance};

impl Instance {
    /// Reads an instance file in either contest's layout. The path `-` is standard input.
    ///
    /// # Errors
    /// If the file cannot be read or is no valid instance. The error names the file, row and cause.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let file = source_name(path.as_ref());
        let instance = read_text(path.as_ref()).and_then(|text| parse(&text, &file));
        let instance = instance.map_err(|error| error.in_file(&file))?;
        instance.set_name(Path::new(&file).file_name().unwrap_or_default().to_string_lossy().into_owned());
        Ok(instance)
    }
}

impl FromStr for Instance {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text, "instance")
    }
}

fn parse(text: &str, file: &str) -> Result<Instance, Error> {
    check_lengths(text)?;
    let header = find_header(text)?;
    let attempt = |starts_comment: &dyn Fn(&str) -> bool| {
        let table = Table::split(text, &header, starts_comment)?;
        Reader { table: &table, header: &header, next: 0, draft: Draft::default() }.read()?.resolve(file)
    };
    // Ids are opaque, so `#1` or even `#` may be one. The counts decide: they cannot fit two readings.
    let error = match attempt(&is_comment) {
        Err(error) if text.contains('#') => error,
        outcome => return outcome,
    };
    attempt(&|word| word == "#").or_else(|_| attempt(&|_| false)).map_err(|_| error)
}

/// The words of the rows below the header.
struct Table<'text> {
    words: Vec<Cow<'text, str>>,
    rows: Vec<RowEnd>,
}

/// A row's number in the file, and where its words end in the table.
struct RowEnd {
    row: usize,
    end: usize,
}

type Row<'table> = (usize, &'table [Cow<'table, str>]);

impl<'text> Table<'text> {
    fn split(text: &'text str, header: &Header, starts_comment: &dyn Fn(&str) -> bool) -> Result<Self, Error> {
        let mut table = Self { words: Vec::new(), rows: Vec::new() };
        let mut words = Vec::new();
        for (row, content) in rows(text).skip_while(|&(row, _)| row <= header.row) {
            header.separator.split(content, starts_comment, &mut words).map_err(|error| error.at(row))?;
            if !words.is_empty() {
                table.words.append(&mut words);
                table.rows.push(RowEnd { row, end: table.words.len() });
            }
        }
        Ok(table)
    }

    fn has_row_for(&self, id: &str) -> bool {
        (0..self.rows.len()).filter_map(|index| self.row(index)).any(|(_, words)| words[0] == id)
    }

    fn row(&self, index: usize) -> Option<Row<'_>> {
        let &RowEnd { row, end } = self.rows.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.rows[before].end);
        Some((row, &self.words[start..end]))
    }
}

struct Reader<'table> {
    table: &'table Table<'table>,
    header: &'table Header,
    next: usize,
    draft: Draft<'table>,
}

impl<'table> Reader<'table> {
    fn read(mut self) -> Result<Draft<'table>, Error> {
        self.draft.lines = self.header.lines;
        for given in 0..self.header.objects {
            let row = self.take().ok_or_else(|| self.too_few("objects", self.header.objects, given))?;
            self.read_object(row)?;
        }
        for given in 0..self.header.finals {
            let (row, words) = self.take().ok_or_else(|| self.too_few("finals", self.header.finals, given))?;
            self.read_final((row, words)).map_err(|error| error.at(row))?;
        }
        let Some((row, _)) = self.take() else { return Ok(self.draft) };
        let Header { objects, finals, .. } = self.header;
        let cause = format!("more rows than the header announces ({objects} objects, {finals} finals)");
        Err(Error::input(format!("{cause}; correct the header or remove the row")).at(row))
    }

    fn take(&mut self) -> Option<Row<'table>> {
        self.next += 1;
        self.table.row(self.next - 1)
    }

    fn too_few(&self, what: &str, announced: usize, given: usize) -> Error {
        let cause =
            format!("{announced} {what} announced and {given} given; correct the header or add the missing rows");
        Error::input(cause).at(self.header.row)
    }

    fn read_object(&mut self, (row, words): Row<'table>) -> Result<(), Error> {
        let [id, production, transport, rest @ ..] = words else {
            let cause = "an object needs an id, a production time, a transport time and a number of dependencies";
            return Err(Error::input(cause).at(row));
        };
        if !production.contains(|character: char| character.is_ascii_digit())
            && words[2..].iter().filter(|word| looks_numeric(word)).nth(1).is_some()
        {
            return Err(description(production, "between the id and the production time").at(row));
        }
        let time = |word| quantity(word, "a time").map_err(|error| error.at(row));
        let production = time(production)?;
        let transport = time(transport)?;
        let (needs_row, listed) = if rest.is_empty() { self.own_dependency_row(row, id)? } else { (row, rest) };
        let first = self.draft.needs.len();
        self.read_dependencies(listed).map_err(|error| error.at(needs_row))?;
        let needs = first..self.draft.needs.len();
        let row = Some(row);
        let needs_row = Some(needs_row);
        self.draft.objects.push(DraftObject { id, production, transport, needs, row, needs_row });
        Ok(())
    }

    /// In the Hash Code layout, the dependencies stand on the next row.
    fn own_dependency_row(&mut self, row: usize, id: &str) -> Result<Row<'table>, Error> {
        let is_inline = self.draft.objects.first().is_some_and(|first| first.row == first.needs_row);
        match self.take() {
            Some((next, words)) if !is_inline && looks_numeric(&words[0]) => Ok((next, words)),
            _ if self.draft.objects.iter().any(|object| object.id == id) => {
                Err(self.too_few("objects", self.header.objects, self.draft.objects.len()))
            }
            _ => Err(Error::input(format!("{id} lacks its number of dependencies; write 0 for none")).at(row)),
        }
    }

    fn read_dependencies(&mut self, words: &'table [Cow<'table, str>]) -> Result<(), Error> {
        let count = &words[0];
        let ids = &words[1..];
        let announced = usize::try_from(whole_number(count, "a number of dependencies")?).unwrap_or(usize::MAX);
        if let Some(extra) = ids.get(announced).filter(|extra| !self.table.has_row_for(extra)) {
            return Err(description(extra, &format!("after the {count} dependencies announced")));
        }
        if announced != ids.len() {
            let given = ids.len();
            return Err(Error::input(format!(
                "{count} dependencies announced and {given} given; correct the count or the list"
            )));
        }
        self.draft.needs.extend(ids.iter().map(|id| &**id));
        Ok(())
    }

    fn read_final(&mut self, (row, words): Row<'table>) -> Result<(), Error> {
        if let Some(extra) = words
            .iter()
            .skip(1)
            .find(|word| !looks_numeric(word))
            .filter(|word| words.len() > 3 && !self.table.has_row_for(word))
        {
            return Err(description(extra, "beside the id, the deadline and the value"));
        }
        let [id, deadline, value] = words else {
            let found = words.len();
            let objects = self.header.objects;
            return Err(Error::input(format!(
                "a final needs an id, a deadline and a value, but the row has {found} words; \
                 correct it, or the header if there are more objects than the {objects} announced"
            )));
        };
        let deadline = quantity(deadline, "a deadline")?;
        let value = quantity(value, "a value")?;
        self.draft.finals.push(DraftFinal { id, deadline, value, row: Some(row) });
        Ok(())
    }
}

fn description(word: &str, place: &str) -> Error {
    Error::input(format!(
        "{word} stands {place}, and is no object; remove a column of descriptions, or begin each with #"
    ))
}
