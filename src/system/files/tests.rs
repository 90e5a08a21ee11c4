use std::borrow::Cow;
use std::fs;
use std::path::Path;

use super::update;

fn append(path: &Path, word: &str, mut meanwhile: impl FnMut()) {
    let revise = || {
        let before = fs::read_to_string(path).unwrap_or_default();
        meanwhile();
        Ok(Some(Cow::Owned(before + word)))
    };
    update(path, revise).unwrap();
}

#[test]
fn writers_without_a_lock_lose_no_update() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("count");
    std::thread::scope(|scope| {
        for _ in 0..6 {
            scope.spawn(|| (0..20).for_each(|_| append(&path, "x", std::thread::yield_now)));
        }
    });
    assert_eq!(fs::read_to_string(&path).unwrap().len(), 120);
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_writer_that_was_taken_for_dead_starts_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words");
    let mut calls = 0;
    append(&path, "slow", || {
        calls += 1;
        if calls == 1 {
            append(&path, "quick ", || ());
        }
    });
    assert_eq!(fs::read_to_string(&path).unwrap(), "quick slow");
    assert_eq!(calls, 2);
}
