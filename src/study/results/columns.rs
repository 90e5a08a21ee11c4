//! Which heuristic each group of a table's columns belongs to.

use std::path::{Component, Path, PathBuf};

use super::plan_result::PlanResult;

#[derive(Clone)]
struct Group {
    name: String,
    origin: Origin,
}

#[derive(Clone, PartialEq, Eq)]
enum Origin {
    /// A table of format 1 or 2 did not say.
    Unknown,
    Folder(String),
    Run,
}

#[derive(Clone, Default)]
pub struct Columns {
    groups: Vec<Group>,
}

impl Columns {
    /// The name of a folder's columns: the one that it has, or else the first that no other folder has,
    /// from the wanted one to ever more of its path.
    pub fn name_for(&self, wanted: &str, folder: &str) -> String {
        if folder.is_empty() {
            return wanted.to_owned();
        }
        if let Some(own) =
            self.groups.iter().find(|group| matches!(&group.origin, Origin::Folder(own) if own == folder))
        {
            return own.name.clone();
        }
        let is_free =
            |name: &String| self.groups.iter().all(|group| group.name != *name || group.origin == Origin::Unknown);
        let numbered = (2..).map(|number| format!("{wanted} ({number})"));
        let mut names = [wanted.to_owned()].into_iter().chain(endings(folder)).chain(numbered);
        names.find(is_free).expect("the numbers never run out")
    }

    pub fn enrol(&mut self, plan: &PlanResult) {
        let origin = || match &plan.execution {
            Some(_) => Origin::Run,
            None if plan.folder.is_empty() => Origin::Unknown,
            None => Origin::Folder(plan.folder.clone()),
        };
        match self.groups.iter_mut().find(|group| group.name == plan.heuristic) {
            Some(group) if group.origin == Origin::Unknown => group.origin = origin(),
            Some(_) => {}
            None => self.groups.push(Group { name: plan.heuristic.clone(), origin: origin() }),
        }
    }

    /// Whether these columns are there, but do not say where their plans came from.
    pub fn lacks_folder(&self, name: &str) -> bool {
        self.groups.iter().any(|group| group.name == name && group.origin == Origin::Unknown)
    }

    /// Whether these columns are there, and hold plans from a folder.
    pub fn has_folder_named(&self, name: &str) -> bool {
        self.groups.iter().any(|group| group.name == name && group.origin != Origin::Run)
    }
}

/// `sa`, then `r2/sa`, then `runs/r2/sa`.
fn endings(folder: &str) -> Vec<String> {
    let parts: Vec<Component> = Path::new(folder).components().filter(|part| *part != Component::ParentDir).collect();
    (0..parts.len()).rev().map(|first| PathBuf::from_iter(&parts[first..]).display().to_string()).collect()
}
