//! A heuristic's command. It is split before anything is put into it, so that no file's name becomes code.

use std::ffi::OsString;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::supervisor::{carry_out, order};
use super::trial::{Setting, Trial};
use crate::problem::format::{is_gzipped, read_text};
use crate::study::results::LIMIT;
use crate::system::files::{file_name, folder_of, plain_name, without_gzip};
use crate::system::supervise::{Account, Order};

const INSTANCE: &str = "{instance}";
const SEED: &str = "{seed}";
const PLAN: &str = "{plan}";
const OPERATORS: [&str; 10] = ["|", "||", "&", "&&", ";", "<", ">", ">>", "2>", "2>&1"];

/// At least one word.
#[derive(Clone)]
pub struct CommandLine(Vec<String>);

impl CommandLine {
    pub fn split(command: &str) -> Result<Self, String> {
        let words = shlex::split(command).ok_or("a quote in its command is never closed")?;
        if words.is_empty() {
            return Err("its command is empty".to_owned());
        }
        if let Some(operator) = words.iter().find(|word| OPERATORS.contains(&word.as_str())) {
            return Err(format!(
                "no shell runs its command, so {operator} would be passed on as a word; use a script, or sh -c '...'"
            ));
        }
        Ok(Self(words))
    }

    pub fn words(&self) -> &[String] {
        &self.0
    }

    pub fn run(&self, trial: &Trial<'_>, setting: &Setting<'_>) -> io::Result<Account> {
        let has = |placeholder: &str| self.0.iter().any(|word| word.contains(placeholder));
        let is_embedded = self.0.iter().any(|word| word.contains(INSTANCE) && word != INSTANCE);
        let instance = instance_file(trial, is_embedded)?;
        let seed = trial.seed.to_string();
        let limit = trial.limit.as_secs_f64().to_string();
        let values =
            [(INSTANCE, instance.as_path()), (SEED, Path::new(&seed)), (LIMIT, Path::new(&limit)), (PLAN, trial.plan)];
        let words = self.0.iter().map(|word| substituted(word, &values)).collect();
        let input = (!has(INSTANCE)).then(|| instance.clone().into());
        let plan = has(PLAN).then(|| trial.plan.into());
        carry_out(&Order { input, plan, ..order(words, setting) }, trial, setting)
    }
}

/// Within a longer word, as in `sh -c 'tabu {instance}'`, a name may be read as code. An unusual one then gets an alias.
fn instance_file(trial: &Trial<'_>, is_embedded: bool) -> io::Result<PathBuf> {
    let alias = || {
        let name = plain_name(&file_name(without_gzip(trial.file)));
        let folder = folder_of(trial.plan).join("instance");
        fs::create_dir(&folder).map(|()| folder.join(name))
    };
    // A pipe cannot be read again.
    if !trial.file.is_file() {
        let copy = alias()?;
        fs::write(&copy, trial.instance.to_string())?;
        return Ok(copy);
    }
    if is_gzipped(trial.file) {
        let copy = alias()?;
        fs::write(&copy, read_text(trial.file).map_err(io::Error::other)?)?;
        return Ok(copy);
    }
    if is_embedded && trial.file.to_string_lossy().split('/').any(|name| plain_name(name) != name) {
        let link = alias()?;
        std::os::unix::fs::symlink(trial.file.canonicalize()?, &link)?;
        return Ok(link);
    }
    let looks_like_a_flag = trial.file.to_string_lossy().starts_with('-');
    Ok(if looks_like_a_flag { Path::new(".").join(trial.file) } else { trial.file.to_owned() })
}

/// In one pass, since a value may look like a placeholder.
fn substituted(word: &str, values: &[(&str, &Path)]) -> OsString {
    let mut result = OsString::new();
    for piece in word.split_inclusive('}') {
        match values.iter().find_map(|(placeholder, value)| Some((piece.strip_suffix(placeholder)?, value))) {
            Some((before, value)) => {
                result.push(before);
                result.push(value);
            }
            None => result.push(piece),
        }
    }
    result
}
