//! The files that a heuristic's command names, and that make it the version that it is.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::problem::format::short_digest;

const CODE_EXTENSIONS: [&str; 18] = [
    "py", "pyz", "ipynb", "sh", "bash", "jl", "r", "m", "js", "ts", "jar", "java", "rb", "pl", "lua", "dll", "mzn",
    "go",
];
const SETTINGS_EXTENSIONS: [&str; 7] = ["json", "toml", "yaml", "yml", "ini", "cfg", "conf"];
/// How scripts and the programs of Linux and macOS begin.
const PROGRAM_MARKS: [&[u8]; 4] = [b"#!", b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"];
/// Shells and interpreters differ between the hosts that share a study, and change with every update.
const SYSTEM_FOLDERS: [&str; 5] = ["/bin", "/sbin", "/usr/bin", "/usr/sbin", "/usr/lib"];

struct NamedFile {
    path: PathBuf,
    /// Any other file might be one that the runs write.
    is_code: bool,
    digest: String,
    modified: Option<SystemTime>,
}

/// The files as they were when the study began.
#[derive(Default)]
pub struct Version(Vec<NamedFile>);

impl Version {
    pub fn of(words: &[String]) -> Self {
        let mut version = Self::default();
        version.add_command(words);
        version
    }

    /// It begins with a letter, so that no spreadsheet takes it for a number.
    pub fn name(&self) -> String {
        format!("v{}", short_digest(self.0.iter().map(|file| file.digest.as_str()).collect::<String>().as_bytes()))
    }

    /// For a message.
    pub fn files(&self) -> String {
        let names: Vec<String> = self.0.iter().map(|file| file.path.display().to_string()).collect();
        if names.is_empty() { "a file that its command names".to_owned() } else { names.join(" or ") }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn changed_code(&self) -> Option<&Path> {
        let has_changed = |file: &&NamedFile| {
            file.is_code && modified(&file.path) != file.modified && digest(&file.path).as_ref() != Some(&file.digest)
        };
        self.0.iter().find(has_changed).map(|file| file.path.as_path())
    }

    fn add_command(&mut self, words: &[String]) {
        let Some((program, arguments)) = words.split_first() else { return };
        if let Some(path) = locate(program) {
            self.add(path, false);
        }
        for (position, word) in arguments.iter().enumerate() {
            let before = &words[position];
            if before == "-m" {
                self.add(PathBuf::from(word.replace('.', "/") + ".py"), false);
            } else if before.starts_with('-') && word.contains(char::is_whitespace) && !Path::new(word).is_file() {
                // A shell's script, as in `sh -c '…'`.
                for command in word.split([';', '|', '&', '\n']) {
                    self.add_command(&shlex::split(command).unwrap_or_default());
                }
            } else if !before.ends_with('>') {
                // What follows an interpreter is its script, whatever that is called.
                self.add(PathBuf::from(word), position == 0);
                self.add(word.split_once('=').map(|(_, value)| value.into()).unwrap_or_default(), false);
            }
        }
    }

    fn add(&mut self, path: PathBuf, is_surely_read: bool) {
        let Some(real) = path.canonicalize().ok().filter(|real| real.is_file()) else { return };
        if SYSTEM_FOLDERS.iter().any(|folder| real.starts_with(folder)) {
            return;
        }
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let is_code = CODE_EXTENSIONS.contains(&extension.as_str()) || is_program(&path);
        let modified = modified(&path);
        if (is_code || is_surely_read || SETTINGS_EXTENSIONS.contains(&extension.as_str()))
            && let Some(digest) = digest(&path)
        {
            self.0.push(NamedFile { path, is_code, digest, modified });
        }
    }
}

fn locate(program: &str) -> Option<PathBuf> {
    if program.contains('/') {
        return Some(program.into());
    }
    std::env::split_paths(&std::env::var_os("PATH")?).map(|folder| folder.join(program)).find(|path| path.is_file())
}

fn is_program(path: &Path) -> bool {
    let mut beginning = [0; 4];
    let is_read = File::open(path).and_then(|mut file| file.read_exact(&mut beginning)).is_ok();
    is_read && PROGRAM_MARKS.iter().any(|mark| beginning.starts_with(mark))
}

fn digest(path: &Path) -> Option<String> {
    fs::read(path).ok().map(|content| short_digest(&content))
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|file| file.modified()).ok()
}
