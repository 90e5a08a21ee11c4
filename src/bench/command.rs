//! A heuristic's command. It is split before anything is put into it, so that no file's name becomes code.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;

use super::child::launcher;
use super::heuristic::Trial;
use super::options::Runner;
use crate::files::{file_name, folder_of};
use crate::supervise::{Ending, Order, set_apart};

const INSTANCE: &str = "{instance}";
const SEED: &str = "{seed}";
const PLAN: &str = "{plan}";
const OPERATORS: [&str; 10] = ["|", "||", "&", "&&", ";", "<", ">", ">>", "2>", "2>&1"];
const POLL: Duration = Duration::from_millis(1);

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

    pub fn run(&self, trial: &Trial<'_>, runner: &Runner) -> io::Result<Ending> {
        let order = self.order(trial)?;
        if *runner == Runner::Threads {
            return order.carry_out(&|| trial.cancellation.is_cancelled());
        }
        supervised(&order, trial, runner)
    }

    fn order(&self, trial: &Trial<'_>) -> io::Result<Order> {
        let has = |placeholder: &str| self.0.iter().any(|word| word.contains(placeholder));
        let is_embedded = self.0.iter().any(|word| word.contains(INSTANCE) && word != INSTANCE);
        let instance = instance_file(trial, is_embedded)?;
        let seed = trial.seed.to_string();
        let values = [(INSTANCE, instance.as_path()), (SEED, Path::new(&seed)), (PLAN, trial.plan)];
        Ok(Order {
            program: substituted(&self.0[0], &values),
            arguments: self.0[1..].iter().map(|word| substituted(word, &values)).collect(),
            input: (!has(INSTANCE)).then(|| instance.clone().into()),
            plan: trial.plan.into(),
            prints_plan: !has(PLAN),
            limit: trial.limit,
        })
    }
}

/// Within a longer word, as in `sh -c 'tabu {instance}'`, a name may be read as code. An unusual one then gets an alias.
fn instance_file(trial: &Trial<'_>, is_embedded: bool) -> io::Result<PathBuf> {
    let is_plain = |character: char| character.is_ascii_alphanumeric() || "._-/".contains(character);
    let alias = || {
        let name = file_name(trial.file).replace(|character| !is_plain(character), "_");
        let folder = folder_of(trial.plan).join("instance");
        fs::create_dir(&folder).map(|()| folder.join(name))
    };
    // A pipe cannot be read again.
    if !trial.file.is_file() {
        let copy = alias()?;
        fs::write(&copy, trial.instance.to_string())?;
        return Ok(copy);
    }
    if is_embedded && !trial.file.to_string_lossy().chars().all(is_plain) {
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

/// A process between the study and the heuristic ends the heuristic even if the study is killed.
fn supervised(order: &Order, trial: &Trial<'_>, runner: &Runner) -> io::Result<Ending> {
    let order_file = trial.plan.with_file_name("order");
    let answer_file = trial.plan.with_file_name("answer");
    fs::write(&order_file, serde_json::to_vec(order)?)?;
    let mut command = launcher(runner)?;
    command.arg("supervise").arg(&order_file).stdin(Stdio::piped()).stdout(File::create(&answer_file)?);
    set_apart(&mut command);
    let mut supervisor = command.spawn()?;
    let status = loop {
        if let Some(status) = supervisor.try_wait()? {
            break status;
        }
        if trial.cancellation.is_cancelled() {
            supervisor.stdin = None;
        }
        std::thread::sleep(POLL);
    };
    let answer: Result<Ending, String> = serde_json::from_slice(&fs::read(answer_file)?)
        .map_err(|_| io::Error::other(format!("the process that watched it gave no answer ({status})")))?;
    answer.map_err(io::Error::other)
}
