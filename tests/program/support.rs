use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};

use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_toliman");
pub const EXAMPLE: &str = "inputs/example.txt";
pub const EXAMPLE_PLAN: &str = "inputs/example.plan";
/// No engine proves this one within a test's lifetime.
pub const HARD: &str = "inputs/long-60x5.txt";

pub struct Ran {
    pub code: Option<i32>,
    pub output: String,
    pub messages: String,
}

impl From<Output> for Ran {
    fn from(ended: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let ran = Self { code: ended.status.code(), output: text(ended.stdout), messages: text(ended.stderr) };
        assert!(!ran.messages.contains("panicked") && !ran.messages.contains("a defect"), "{}", ran.messages);
        assert!(!ran.output.contains("\"faults\":[{"), "{}", ran.output);
        ran
    }
}

impl Ran {
    #[track_caller]
    pub fn succeeds(self) -> Self {
        assert_eq!(self.code, Some(0), "{}", self.messages);
        self
    }

    #[track_caller]
    pub fn fails(self, code: i32, message: &str) -> Self {
        assert!(self.code == Some(code) && self.messages.contains(message), "{:?}: {}", self.code, self.messages);
        self
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.succeeds().output).unwrap()
    }

    pub fn json_rows(&self) -> Vec<Value> {
        self.output.lines().map(|row| serde_json::from_str(row).unwrap()).collect()
    }
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(arguments);
    command
}

pub fn toliman(arguments: &[&str]) -> Ran {
    command(arguments).output().unwrap().into()
}

pub fn start(arguments: &[&str]) -> Child {
    command(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub fn ended(child: Child) -> Ran {
    child.wait_with_output().unwrap().into()
}

/// Runs a script in a folder, with the program on the path.
pub fn shell(folder: &Path, script: &str) -> Ran {
    let path = format!("{}:{}", Path::new(PROGRAM).parent().unwrap().display(), std::env::var("PATH").unwrap());
    Command::new("bash").args(["-ec", script]).env("PATH", path).current_dir(folder).output().unwrap().into()
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, name: &str) -> String {
        self.root().join(name).to_str().unwrap().to_owned()
    }

    pub fn write(&self, name: &str, text: &str) -> String {
        let path = PathBuf::from(self.path(name));
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
        self.path(name)
    }

    /// Runs a script here. `example.txt` and `example.plan` are the statement's, `other.txt` has the same ids and
    /// the optimum 3137, and `small.txt` and `hard.txt` take a search and more than a test's lifetime.
    pub fn run(&self, script: &str) -> Ran {
        if !self.root().join("example.txt").exists() {
            self.write("example.txt", &read(EXAMPLE));
            self.write("example.plan", &read(EXAMPLE_PLAN));
            self.write("other.txt", &read(EXAMPLE).replace("o4 40 8", "o4 50 8"));
            self.write("small.txt", &read("inputs/tight-15x3.txt"));
            self.write("hard.txt", &read(HARD));
        }
        shell(self.root(), script)
    }

    pub fn read(&self, name: &str) -> String {
        read(&self.path(name))
    }

    pub fn column(&self, table: &str, name: &str) -> Vec<String> {
        column(&self.path(table), name)
    }

    pub fn score(&self, instance: &str, plan: &str) -> i64 {
        number(&score_of(&self.path(instance), &self.path(plan)))
    }
}

pub fn read(path: &str) -> String {
    std::fs::read_to_string(path).unwrap()
}

/// The rows of a CSV file, by column name.
pub fn table(path: &str) -> Vec<std::collections::HashMap<String, String>> {
    csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect()
}

/// One column, in the order of the instances' names.
pub fn column(path: &str, name: &str) -> Vec<String> {
    let mut rows = table(path);
    rows.sort_by_key(|row| row["instance"].clone());
    rows.into_iter().map(|row| row[name].clone()).collect()
}

pub fn svg_texts(path: &str, tag: &str) -> Vec<String> {
    let text = read(path);
    let document = roxmltree::Document::parse(&text).unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name(tag))
        .filter_map(|node| node.text())
        .map(str::to_owned)
        .collect()
}

pub fn score_of(instance: &str, plan: &str) -> Value {
    toliman(&["score", instance, plan, "--json"]).json()["score"].clone()
}

/// Waits for something that is certain to happen.
pub fn wait_until(has_happened: impl Fn() -> bool) {
    let naps =
        (0..6000).take_while(|_| !has_happened()).map(|_| std::thread::sleep(std::time::Duration::from_millis(10)));
    assert!(naps.count() < 6000, "it never happened");
}

pub fn signal(name: &str, child: &Child) {
    shell(Path::new("."), &format!("kill -{name} {}", child.id())).succeeds();
}

#[track_caller]
pub fn number(value: &Value) -> i64 {
    value.as_i64().unwrap()
}

#[cfg(target_os = "linux")]
pub fn children(parent: u32) -> Vec<String> {
    let threads = std::fs::read_dir(format!("/proc/{parent}/task")).unwrap();
    let lists = threads.filter_map(|thread| std::fs::read_to_string(thread.ok()?.path().join("children")).ok());
    lists.collect::<String>().split_whitespace().map(str::to_owned).collect()
}

/// Builds a library that takes the place of some of the system's functions, and returns the setting that loads it.
#[cfg(target_os = "linux")]
pub fn with_functions(folder: &Folder, source: &str) -> String {
    folder.write("functions.c", source);
    folder.run("cc -shared -fPIC -o functions.so functions.c").succeeds();
    format!("LD_PRELOAD={}", folder.path("functions.so"))
}
