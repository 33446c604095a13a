//! The command under its own name, on what other programs print.

use std::process::Stdio;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::place::Place;

fn place() -> Place {
    Place::named("menu-pick")
}

#[test]
fn sequences_and_line_ends_stay_out_of_the_output() {
    let link = format!("\x1b]8;;file:///it's é{}\x1b\\a\x1b]8;;\x1b\\", "/long".repeat(100));
    let cases = [
        ("", "\x1b[1msda\x1b(B\x1b[m sdb", "\r", "sda"),
        ("", "\x1b[0;10m\x0es\x0fd\x1b[38:5:1ma\x1b[m\x0f", "\r", "sda"),
        ("", "\x1b]0;my title\x07\x1b[?25l\x1b7a\x1b[2 q\x1bP1$r\x1b\\\u{9b}0mb", "\r", "ab"),
        ("", &link, "\r", "a"),
        ("-T,", "a\x1b]0;cut 'o f'\nb\x1b", "tltlt\r", "a.]0;cut,o f,b."),
        ("-W  \x0f", "a\x0fb", "l\r", "b"),
        ("-lT,", "a b\r\nc\rd\r\n", "jtjt\r", "c,d"),
        ("-W,", "a\r\nb\\r", "\r", "a\\nb\\r"),
        ("-W  \r", "a\nb\rc", "\r", "a\\nb"),
        ("-z  \r", "a\rb\r\n", "\r", "ab"),
        ("-l", "Africa/Lome\nEurope/Rome", "/rome\r\r", "Europe/Rome"),
        ("-l", "Belize\nBelém", "/belem\r\r", "Belém"),
    ];
    for (arguments, input, keys, expected) in cases {
        assert_eq!(place().run(arguments, input, keys).1, expected, "{arguments} {input:?}");
    }
}

#[test]
fn a_line_may_straddle_any_read() {
    for offset in 1..5 {
        let filler = "x".repeat((64 << 10) - offset);
        assert_eq!(place().run("-W,", format!("{filler},a\r\nb"), "l\r").1, "a\\nb", "{offset}");
        assert_eq!(place().run("--verbatim", format!("{}\r\né\r\nb", &filler[2..]), "j\r").1, "é", "{offset}");
    }
}

#[test]
fn verbatim_prints_the_line_as_it_came() {
    let cases: [(&str, &[u8], &str, &[u8]); 12] = [
        ("", b"x\n by\\x2d\\uc3a9\t'a \n", "j\r", b" by\\x2d\\uc3a9\t'a "),
        ("", b"cafx\ncaf\xe9\n", "/cafe\r\r", b"caf\xe9"),
        ("", b"\xef\xbb\xbfa\r\nb\r\n", "\r", b"a"),
        ("", b"a\rb\r", "j\r", b"b"),
        ("", b"Icon\r\nb\n", "\r", b"Icon\r"),
        ("", b"a\n\n \nb", "j\r", b" "),
        ("-s  b", b"a\n\x1b[1mb\x1b[m", "\r", b"\x1b[1mb\x1b[m"),
        ("-T", b"a b\nc d\n", "tjt\r", b"a b\nc d"),
        ("-W  \\u00", b"a\nb\0c\0", "\r", b"a\nb"),
        ("-S  ,.*/,,  -e  bin", b"/bin/a\n/etc/b", "\r", b"/etc/b"),
        ("-l  -R  e/a/,2  -N  -D  d::", b"a\nb\nc", "\r", b"1:c"),
        ("-t  2", b"a\nb\nc", "j\r", b"c"),
    ];
    for (arguments, input, keys, expected) in cases {
        for locale in ["C", "C.UTF-8"] {
            let place = place();
            let mut command = place.command(&format!("--verbatim  {arguments}"));
            let mut terminal = place.start(command.env("LANG", locale), place.input(input));
            assert!(terminal.until("a frame", |terminal| !terminal.text().is_empty()).send(keys).wait().success());
            assert_eq!(place.output_bytes(), expected, "{arguments} {}", input.escape_ascii());
            assert!(!terminal.text().contains("warning") && (locale != "C" || terminal.output.is_ascii()));
        }
    }
    assert!(place().error("--verbatim", std::fs::File::open("/dev/zero").unwrap()).contains("-lim l:"));
}

#[test]
fn dots_in_the_output_are_warned_of() {
    let cases = [("", "\r", false), ("", "l\r", true), ("-S/f[^a-z]/fe/", "l\r", false), ("-S/f./fe/v", "l\r", true)];
    for (arguments, keys, warns) in cases {
        let screen = place().run(arguments, b"a.b\\\\ caf\xe9", keys).0;
        assert_eq!(screen.contains("warning: in `caf.`"), warns, "{arguments}: {screen}");
    }
}

#[test]
fn what_the_configuration_cannot_mean_is_warned_of() {
    let file =
        "# a=b\n[window]\nlnies=2\nsearch=1\nlines 2\n[colours]\ncursor=r\nzebra=\n[mouse]\ndouble_click_delay=9";
    let expected = "\
menu-pick: .menu-pick:3: `lnies` is ignored; did you mean `lines`?
menu-pick: .menu-pick:4: `search` is ignored; it belongs under [timers]
menu-pick: .menu-pick:5: this line is ignored, as it is neither `[section]` nor `key = value`
menu-pick: .menu-pick:7: `cursor` is ignored; it belongs under [colors]
menu-pick: .menu-pick:8: `zebra` is ignored; there is no such key
menu-pick: standard input: it is empty";
    let error = place().with(".menu-pick", file).error("", Stdio::null());
    assert!(error.starts_with(expected), "{error}");
}

/// Either would outlast the terminal's patience if each match cost a pass over the word.
#[test]
fn a_long_word_takes_a_substitution_everywhere() {
    let word = "ab".repeat(60_000);
    assert!(place().run("-S/a|.*z/x/g", &word, "\r").1 == "xb".repeat(60_000));
    assert!(place().run("-S/a/語語語語語語語語語語/g", &word, "\r").1 == "語語語語語語語語語語b".repeat(60_000));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, cases: 48, ..ProptestConfig::default() })]

    #[test]
    fn any_line_comes_out_of_verbatim_whole(line in prop::collection::vec(any::<u8>().prop_filter("", |&byte| byte != b'\n'), 0..60)) {
        let (place, line) = (place(), [b"x", &line[..]].concat());
        place.run("--verbatim", [b"first\n", &line[..], b"\n"].concat(), "j\r");
        prop_assert_eq!(place.output_bytes(), line);
    }

    #[test]
    fn a_long_word_is_substituted_as_its_parts_are(
        parts in prop::collection::vec("[abcé]{8,40}", 70),
        expression in prop::sample::select(vec!["a|[^,]*c", "(a|ab)(c|bcé)?", "b*", "a([^,]c)?", r"\<a|c\>", "(b[^,])*c"]),
    ) {
        // No match reaches past a comma, so the parts are changed alike whether they are one word or many.
        let substitution = format!("-S/{expression}/<&>/g");
        let apart = place().run(&format!("-T,  -W,  {substitution}"), parts.join(","), &format!("{}\r", "tl".repeat(70))).1;
        prop_assert_eq!(place().run(&substitution, parts.join(","), "\r").1, apart);
    }
}
