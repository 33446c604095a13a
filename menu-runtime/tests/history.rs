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
