//! The modules import each other as `docs/architecture.md` says.

use std::path::{Path, PathBuf};

use crate::support::read;

/// Without their tests.
fn files_of(module: &Path) -> Vec<PathBuf> {
    if !module.is_dir() {
        let is_test = module.to_str().unwrap().ends_with("tests.rs") || module.ends_with("test_evidence.rs");
        let is_rust = module.extension().is_none_or(|extension| extension == "rs");
        return if is_test || !is_rust { Vec::new() } else { vec![module.with_extension("rs")] };
    }
    module.read_dir().unwrap().flat_map(|entry| files_of(&entry.unwrap().path())).collect()
}

/// The word after each use of the prefix, outside comments and test modules.
fn named_after(prefix: &str, module: &str) -> Vec<String> {
    let mut names = Vec::new();
    for file in files_of(&Path::new("src").join(module)) {
        let text = read(file.to_str().unwrap());
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for row in code.lines().filter(|row| !row.trim_start().starts_with("//")) {
            for rest in row.split(prefix).skip(1) {
                names.push(rest.chars().take_while(|&letter| letter.is_alphanumeric() || letter == '_').collect());
            }
        }
    }
    names
}

/// The modules in each row of the manual's table.
fn layers() -> Vec<Vec<String>> {
    let page = read("docs/architecture.md");
    let rows = page.lines().skip_while(|row| !row.starts_with("| Module")).skip(2).take_while(|row| !row.is_empty());
    let modules = |row: &str| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2).map(str::to_owned).collect();
    rows.map(modules).collect()
}

#[test]
fn every_module_is_listed_and_imports_only_from_rows_above_its_own() {
    let layers = layers();
    let row_of = |module: &str| layers.iter().position(|row| row.iter().any(|name| name == module));
    for entry in Path::new("src").read_dir().unwrap() {
        let module = entry.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned();
        if ["lib", "main", "python", "testing"].contains(&module.as_str()) {
            continue;
        }
        let own_row = row_of(&module).unwrap_or_else(|| panic!("{module} is not listed"));
        for other in named_after("crate::", &module).into_iter().filter(|other| *other != module) {
            assert!(row_of(&other).is_none_or(|row| row < own_row), "{module} imports {other}");
        }
    }
}

#[test]
fn the_command_line_reaches_the_solver_only_through_the_public_names() {
    let for_input_and_output = ["files", "format", "lock", "machine", "report", "highs", "supervise"];
    let modules = layers().concat();
    for name in named_after("crate::", "cli").into_iter().filter(|name| modules.contains(name)) {
        assert!(for_input_and_output.contains(&name.as_str()), "cli imports {name}");
    }
}

#[test]
fn no_engine_imports_another() {
    let list = read("src/engines/mod.rs");
    let engines: Vec<&str> = list.lines().filter_map(|row| row.strip_prefix("pub mod ")?.strip_suffix(';')).collect();
    assert!(engines.len() > 5);
    for engine in &engines {
        for name in named_after("engines::", &format!("engines/{engine}")) {
            assert!(name == *engine || !engines.contains(&name.as_str()), "{engine} imports {name}");
        }
    }
}
