//! Files as people save them, and TOML itself.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{SAMPLE, install, with_disk};

#[test]
fn line_ends_and_encodings_make_no_difference() {
    let utf16: Vec<u8> = format!("\u{feff}{SAMPLE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let variants =
        [SAMPLE.replace('\n', "\r\n"), format!("\u{feff}{SAMPLE}"), SAMPLE.replace(" = ", "\t=\t").trim().into()];
    for variant in variants.map(String::into_bytes).into_iter().chain([utf16]) {
        assert_eq!(install(variant), Ok(install(SAMPLE).unwrap()));
    }
}

#[test]
fn every_spelling_of_a_table_reads_the_same() {
    let spellings = [
        "zfs = { ashift = 12, tuning = { compress = true } }",
        "zfs = {\n ashift = 0xc, # why not\n tuning.compress = true,\n}",
        "[target.zfs.tuning]\ncompress = true\n[target.zfs]\n'ashift' = '12'",
    ];
    for spelling in spellings {
        let zfs = install(with_disk(&format!("fs = 'zfs'\n{spelling}"))).unwrap().zfs;
        assert_eq!((zfs.ashift, zfs.compress), (12, true));
    }
    let quoted = SAMPLE.replace("net.host", "\"net.host\"");
    assert_eq!(install(quoted).unwrap().net.host, "web1");
}

#[test]
fn what_is_not_toml_is_named_and_never_quoted() {
    let cases = [
        (format!("```toml\n{SAMPLE}```\n"), "a.toml:1: this is the fence of a Markdown code block"),
        (with_disk("swap\u{a0}= 4"), "no-break space"),
        (with_disk("\u{a0}\u{a0}swap = 4"), "no-break space"),
        (with_disk("swap = \u{200b}4"), "invisible character U+200B"),
        (with_disk("fs = “hunter2”"), "curly quotes"),
        (with_disk("fs = hunter2"), "a.toml:6: a text must be in quotes"),
        (with_disk("fs = \"\"\"hunter2\nswap = 4\n\n"), "a.toml:6: invalid multi-line"),
        (with_disk("swap = 0b"), "a.toml:6: invalid integer"),
        (with_disk("swap = 1_6GiB"), "put it in quotes"),
        (with_disk("fs = \"hunter2"), "a.toml:6: "),
        (with_disk("fs = 12:34:56:78"), "put it in quotes"),
        (with_disk("mirrors = [\n'a',\n"), "a.toml:6: "),
        (with_disk("mirrors = ['sda'\n\n[accounts]"), "a.toml:6: the `[` on this line is never closed"),
        (with_disk("fs = { env = 'FS'\nswap = { env = 'SWAP' }"), "a.toml:6: the `{` on this line is never closed"),
        (with_disk("mirrors = [\n'sda',\n'usb]"), "a.toml:8: "),
        (with_disk("disk = 'usb'"), "a.toml:6: duplicate key `disk`, which line 5 has defined"),
        (with_disk("[target]"), "a.toml:6: duplicate key `target`"),
        (with_disk("[licence]"), "a.toml:6: duplicate key `licence`"),
        (with_disk("zfs = {}\nzfs.ashift = 9"), "a.toml:7: duplicate key `zfs`"),
        (with_disk("[accounts]\nusers = []\n[[accounts.users]]"), "a.toml:8: duplicate key `users`"),
        (with_disk(&format!("{}a = 1", "a.".repeat(100_000))), "a.toml:6: "),
        ("[licence]\nversion = 2".into(), "a.toml:2: the file must start with"),
        ("version = 3".into(), "version `3` is unknown"),
    ];
    for (content, expected) in cases {
        let error = install(&content).unwrap_err();
        assert!(error.contains(expected) && !error.contains("hunter2"), "{expected}: {error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_file_installs_or_names_a_line(edits in prop::collection::vec((0..SAMPLE.len(), any::<prop::sample::Index>(), 0..3_usize), 1..4)) {
        let mut bytes = SAMPLE.as_bytes().to_vec();
        for (at, with, length) in edits {
            let (at, pieces) = (at.min(bytes.len()), b"[]{}=.,\"'\n #a1\\\xff");
            bytes.splice(at..bytes.len().min(at + length), [*with.get(pieces)]);
        }
        if let Err(error) = install(bytes) {
            let has_line = |line: &str| line.strip_prefix("a.toml:").is_some_and(|rest| rest.starts_with(char::is_numeric));
            prop_assert!(error.lines().all(has_line), "{error}");
        }
    }
}
