//! A job's files: a heading with the kind and the version, a row of JSON, and the SHA-256 of both.

use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::problem::Error;
use crate::problem::format::{digest, read_rows};

const VERSION: &str = "1";
const ROWS: usize = 3;

pub trait Record: Serialize + DeserializeOwned {
    /// The first word of its file.
    const KIND: &str;
}

pub struct Sealed<Content> {
    pub content: Content,
    /// It names the file's whole content.
    pub digest: String,
}

impl<Content: Record> Sealed<Content> {
    pub fn new(content: Content) -> Self {
        Self { digest: digest(&body(&content)), content }
    }

    pub fn text(&self) -> String {
        format!("{}{}\n", body(&self.content), self.digest)
    }

    pub fn read(path: &Path) -> Result<Self, Error> {
        // One more shows whether something follows.
        read_rows(path, ROWS + 1).and_then(|text| Self::parse(&text)).map_err(|error| error.in_file(path.display()))
    }

    fn parse(text: &str) -> Result<Self, Error> {
        let rows: Vec<&str> = text.lines().collect();
        let heading = rows.first().copied().unwrap_or_default();
        match heading.split_once(' ') {
            Some((kind, VERSION)) if kind == Content::KIND => {}
            Some((kind, version)) if kind == Content::KIND => {
                let cause = format!("its format is {version}, and this release reads format {VERSION}");
                return Err(Error::input(cause).at(1));
            }
            _ => return Err(Error::input(format!("it does not begin with {} {VERSION}", Content::KIND)).at(1)),
        }
        let [_, json, seal] = rows[..] else {
            return Err(Error::input("it is cut short or has been changed: it should have three rows"));
        };
        if digest(&format!("{heading}\n{json}\n")) != seal {
            return Err(Error::input("it is cut short or has been changed: the checksum differs").at(3));
        }
        let content = serde_json::from_str(json).map_err(|cause| Error::input(cause.to_string()).at(2))?;
        Ok(Self { content, digest: seal.to_owned() })
    }
}

fn body<Content: Record>(content: &Content) -> String {
    let json = serde_json::to_string(content).expect("a record has only text for keys");
    format!("{} {VERSION}\n{json}\n", Content::KIND)
}
