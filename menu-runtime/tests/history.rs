//! History files.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use menu_runtime::edit::History;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn loaded(content: &[u8]) -> Vec<String> {
    let (file, mut history) = (tempfile::NamedTempFile::new().unwrap(), History::new());
    fs::write(&file, content).unwrap();
    history.load(&file).unwrap();
    history.iter().map(String::from).collect()
}

/// The sample must never change: it stands for the files that users have.
#[test]
fn a_file_of_the_first_release_opens_whole_and_is_saved_alike() {
    let sample = include_bytes!("samples/history-0.1");
    let entries = ["ls -l", "", "a\tb\\c\nd", "\x1b[m\x7f\0", "é\u{3000}\u{85}"];
    assert_eq!(loaded(sample), entries);
    let (mut history, mut saved) = (History::new(), Vec::new());
    entries.into_iter().for_each(|entry| _ = history.add(entry));
    history.write_to(&mut saved, usize::MAX).unwrap();
    assert_eq!(saved, sample);
}

#[test]
fn other_spellings_load_too() {
    assert_eq!(loaded(b"\xef\xbb\xbf_HiStOrY_V2_\r\na b\\s\\t\\\\\r\n\r\n\\M-C\\M-)\xe9\\"), ["a b \t\\", "", "éé\\"]);
    assert!(loaded(b"").is_empty());
}

#[test]
fn a_foreign_file_is_refused_by_name_and_overwritten_only_on_request() {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut history) = (folder.path().join("bash_history"), History::new());
    fs::write(&path, "ls\n").unwrap();
    for refusal in [history.load(&path), history.save(&path)] {
        assert!(refusal.unwrap_err().to_string().contains("bash_history: not a history file"));
    }
    assert_eq!(fs::read(&path).unwrap(), b"ls\n");
    history.overwrite(&path).unwrap();
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn entries_can_be_searched_extended_and_removed() {
    let mut history = History::new();
    ["git add", "ls", "git push"].into_iter().for_each(|entry| _ = history.add(entry));
    assert_eq!((history.search_before(2, "git"), history.search_after(0, "git")), (Some(0), Some(2)));
    history.append(" -f");
    history.remove(0);
    assert!(history.iter().eq(["ls", "git push -f"]));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), failure_persistence: None, cases: 100, ..ProptestConfig::default() })]

    #[test]
    fn any_entries_survive_save_and_load(entries in prop::collection::vec(prop_oneof!["(?s).*", "[\\\\^M0-7\\x00-\\x20\\x7f-\\xa0\u{feff}-]*"], 0..6)) {
        let (folder, mut history, mut again) = (tempfile::tempdir().unwrap(), History::new(), History::new());
        entries.iter().for_each(|entry| _ = history.add(entry));
        history.save(folder.path().join("file")).unwrap();
        again.load(folder.path().join("file")).unwrap();
        prop_assert_eq!(again.iter().collect::<Vec<_>>(), entries);
    }
}

#[test]
fn saving_follows_a_link_to_nothing_and_keeps_the_owner() {
    use std::os::unix::fs::{MetadataExt, chown, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (link, file) = (folder.path().join("link"), folder.path().join("file"));
    symlink("file", &link).unwrap();
    History::default().save(&link).unwrap();
    // Only root can give it away.
    _ = chown(&file, Some(12), Some(34));
    let owner = || file.metadata().map(|file| (file.uid(), file.gid())).unwrap();
    let before = owner();
    History::default().save(&link).unwrap();
    assert!(link.is_symlink() && owner() == before);
}

fn entries_of(path: &std::path::Path) -> Vec<String> {
    loaded(&fs::read(path).unwrap())
}

#[test]
fn appending_adds_each_new_entry_once() {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut one, mut other) = (folder.path().join("file"), History::new(), History::new());
    one.add("a");
    one.save(&path).unwrap();
    other.add("b");
    other.load(&path).unwrap();
    other.save(folder.path().join("backup")).unwrap();
    other.append_to_file(&path).unwrap();
    one.add("gone");
    one.add("c");
    one.remove(1);
    for _ in 0..2 {
        one.append_to_file(&path).unwrap();
        other.append_to_file(&path).unwrap();
    }
    assert_eq!(entries_of(&path), ["a", "b", "c"]);
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);

    other.set_limit(3);
    other.set_unique(true);
    ["c", "d"].into_iter().for_each(|entry| _ = other.add(entry));
    other.append_to_file(&path).unwrap();
    assert_eq!(entries_of(&path), ["b", "c", "d"]);
    assert!(other.add("e") && other.append_to_file("/dev/null").is_ok());
}

#[test]
fn a_refused_append_loses_nothing() {
    let (file, mut history) = (tempfile::NamedTempFile::new().unwrap(), History::new());
    fs::write(&file, "ls\n").unwrap();
    history.add("new");
    assert!(history.append_to_file(&file).unwrap_err().to_string().contains("not a history file"));
    assert_eq!(fs::read(&file).unwrap(), b"ls\n");
    fs::remove_file(&file).unwrap();
    history.append_to_file(&file).unwrap();
    assert_eq!(entries_of(file.path()), ["new"]);
}

#[test]
fn writers_that_append_at_once_keep_each_others_entries() {
    let folder = tempfile::tempdir().unwrap();
    let path = &folder.path().join("file");
    let lines_of = |writer: char| (0..15).map(move |line| format!("{writer}{line}"));
    std::thread::scope(|scope| {
        for writer in 'a'..='d' {
            scope.spawn(move || {
                let mut history = History::new();
                for line in lines_of(writer) {
                    history.add(line);
                    history.append_to_file(path).unwrap();
                }
            });
        }
    });
    for writer in 'a'..='d' {
        assert!(entries_of(path).into_iter().filter(|entry| entry.starts_with(writer)).eq(lines_of(writer)));
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn the_files_of_other_editors_can_be_imported() {
    let cases: [(&[u8], &[&str]); 5] = [
        (b"ls -l\r\n\r\n  \r\nprintf 'a\\n\\040'\r\ncaf\xe9", &["ls -l", r"printf 'a\n\040'", "café"]),
        (b"#1700000000\nls\n#1700000001\n#42\n\0\0\0#V2\n", &["ls", "#42", "#V2"]),
        (b"#V2\nfor x\\ndone\nC:\\\\new\\\\\\n\\t\n#1700000000\n", &["for x\ndone", "C:\\new\\\n\\t", "#1700000000"]),
        (b"_HiStOrY_V2_\nls\\040-l\n", &["ls -l"]),
        (b"", &[]),
    ];
    for (content, expected) in cases {
        let (folder, mut history) = (tempfile::tempdir().unwrap(), History::new());
        let (theirs, ours) = (folder.path().join("theirs"), folder.path().join("ours"));
        fs::write(&theirs, content).unwrap();
        history.import(&theirs).unwrap();
        history.append_to_file(&ours).unwrap();
        assert_eq!(entries_of(&ours), expected);
        fs::write(&theirs, b"SQLite format 3\0\x10\0").unwrap();
        assert!(history.import(&theirs).unwrap_err().to_string().contains("theirs: it is a database"));
    }
}
