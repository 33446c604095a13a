//! The command, linked as `smenu`.

use std::fs::File;
use std::io::Write;
use std::process::Stdio;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::place::Place;

const JOBS: &str = "id user cmd\n7 root init\n42 www httpd\n9 www php\n";

#[test]
fn options_shape_the_output() {
    let cases = [
        ("", "a\"b c\"d 'e'", "\r", "ab cd"),
        ("-Q", "'a b'", "l\r", "b'"),
        ("-k", "' a '", "\r", " a "),
        ("-W,  -z  x", "axb c,d", "\r", "ab c"),
        ("", "\u{feff}a\\uc3a9\\U0020ac\\uc3z", "\r", "aé€.z"),
        ("-.  _", "a\x01\\\\\r", "\r", "a_\\\\\\r"),
        ("", "\x1b[1;31m\x1b[Ka\x1b[m\x1b[2Jb c", "\r", "ab"),
        ("-cT,  -p", JOBS, "tjl\r", "id,root"),
        ("--pin_mode  +", "a b c", "llthht\r", "c+a"),
        ("-T  -0", "a b", "\r", ""),
        ("-c  -Re1  -C  e/www/", JOBS, "l\r", "init"),
        ("-l  -R  /php/,2", JOBS, "j\r", "9"),
        ("-c  -L  ;  -A  ^x", "a b;c x d", "jj\r", "x"),
        ("-i  ^[[:upper:]]  -e  B", "a B É", "\r", "É"),
        ("-s  #last  -e  c", "a b c", "\r", "b"),
        ("-s=ab  -S/a/x/v", "abc ab", "\r", "ab"),
        ("-N  -D  s:7  d::", "a b c", "8\r", "8:b"),
        ("-F  -D  o:1+  n:2  i:1  h:c", "x-10_a yy20_b", "20\r", "b"),
        ("-N", "a b c d e f g h i j k l", "12\x7f1\r", "k"),
        ("-T", "a b c", "tltUl\r", "c"),
        ("-l  -W,", "a,\nb,c\nd", "j\r", "\\nb"),
        ("-W,  -S/x/y/v", "a\tb", "\r", "a\tb"),
        ("-W  é  -z  ü", "aèéöü\u{9b}«", "l\r", "ö.«"),
        ("-/  p  -r", "ab ba", "/b\r", "ba"),
        ("-X  word  late  1", "a", "", "late"),
        ("-s  b  -c  -s  c  -T  -s  d", "a b c d", "\r", "d"),
        ("-T  ,  -p  -l  -P  +", "a b", "lth\r", "b+a"),
        ("-x  word  no  1  -t  -X  word  yes  1", "a", "", "yes"),
        ("-c  -A  b  -T  -s  a  -A  c  -s  b", "a b c", "j\r", "c"),
        ("-N  -D  s:7  -l  -D  d::", "a b", "\r", "7:a"),
        ("-N  -D  s:-1  i:-1  d::", "a b", "l\r", "2:b"),
        ("--tag=,  --n2  --title=", "a b", "tlt\r", "a,b"),
        ("", "r-o-m-e rome", "/rome\r\r", "r-o-m-e"),
        ("", "é e", "/e\r\r", "e"),
        ("-!  stop", "a", "\x03", "stop"),
        ("-m  \\-title  -n  2  input", "a b", "\n\r", "b"),
    ];
    for (arguments, input, keys, expected) in cases {
        assert_eq!(Place::new().run(arguments, input, keys).1, expected, "{arguments}");
    }
}

#[test]
fn expressions_mean_what_posix_says() {
    let cases = [
        ("/a|ab/X/", "abc", "Xc"),
        ("/b*/-/g", "abc", "-a-c-"),
        ("/a+?/X/", "aab", "Xb"),
        (r"/[\d]/X/g", "1d", "1X"),
        (r"/\d/X/", "1d", "1X"),
        ("/[]&&[~-]+/X/", "a]&[~-", "aX"),
        ("/[^[:alpha:][.-.]]/X/g", "é-1", "é-X"),
        ("/a{,2})/X/", "aaa)", "aX"),
        (r"/\<(.)(B)/\2\1&\&/i", "ab", "baab&"),
    ];
    for (substitution, word, expected) in cases {
        assert_eq!(Place::new().run(&format!("-S{substitution}"), word, "\r").1, expected, "{substitution}");
    }
}

#[test]
fn the_window_stays_unless_it_is_erased() {
    let place = Place::new();
    let screen = place.run("-c  -g  -n3  -m  Jobs", JOBS, "jjjq").0;
    assert_eq!(screen, "Jobs\n\n7 │root│init   ▲\n42│www │httpd  █\n9 │www │php    ┘");
    assert_eq!(place.run("-m  \x1b[1;31mRed\x1b(B\x1b[m\x0f\x1b[J", "a", "q").0, "Red\n\na");
    assert_eq!(place.run("-d  -m  Jobs", JOBS, "q").0, "");
    let mut terminal = place.start(place.command("-l  -n2").env("LANG", "C"), place.input("é\nb\nc"));
    terminal.shows(".  \\\nb  v").send("\x03");
    assert_eq!(terminal.wait().code(), Some(130));
}

#[test]
fn a_resize_lays_the_words_out_again() {
    let place = Place::new();
    let mut terminal = place.start(&mut place.command(""), place.input("one two three four"));
    terminal.shows("one two three four").resize(14, 12).shows("one two\nthree four").send("j\r").wait();
    assert_eq!(place.output(), "three");
}

#[test]
fn keys_typed_while_the_input_loads_are_kept() {
    let (place, (reader, mut writer)) = (Place::new(), std::io::pipe().unwrap());
    let mut terminal = place.start(&mut place.command(""), reader);
    terminal.send("/tw\rl\r").shows("/tw");
    writer.write_all(b"one two three four").unwrap();
    drop(writer);
    assert!(terminal.wait().success());
    assert_eq!(place.output(), "three");
}

#[test]
fn a_dumb_terminal_gets_plain_lines() {
    let place = Place::new();
    let mut terminal = place.start(place.command("-T").env("TERM", "dumb"), place.input("a b c"));
    terminal.shows("Choice:").send("3 1\r\r").wait();
    assert!(!terminal.output.contains(&0x1b));
    assert_eq!(place.output(), "a c");
}

#[test]
fn the_local_configuration_overrides_the_home_one() {
    let home = "[window]\nlines = 3\n[Misc]\nDefault_search_method=prefix ; not fuzzy\n";
    let place = Place::new().with("home/.smenu", home).with(".smenu", "\u{feff}[window]\r\nlines=1\r\n");
    assert_eq!(place.run("-l", "ab\nba\nc", "/b\r\r"), ("ba  ▼".into(), "ba".into()));
    let place = place.with(".smenu", "[timers]\n\nsearch=soon");
    assert_eq!(place.error("", Stdio::null()), "smenu: .smenu:3: search: `soon` is not a whole number\n");
}

#[test]
fn errors_name_their_cause() {
    let cases = [
        ("-y", "there is no option -y"),
        ("-g", "-g needs -c or -t before it"),
        ("-cl", "in `-cl`: -l cannot be given with -c"),
        ("-M  -center", "-center can be given only once"),
        ("-d  -c  -d  -d", "-d can be given only once"),
        ("-T  -P", "-P cannot be given with -T"),
        ("--multi", "there is no option --multi; use -T"),
        ("--header=Disks", "there is no option --header; use -m"),
        ("--select-1", "there is no option --select-1; -H lists"),
        ("--verbatin", "did you mean --verbatim?"),
        ("--column=2", "--column takes no value"),
        ("--cols_select  1", "-cols_select needs -c before it"),
        ("--verbatim  -z  x", "-z cannot be given with --verbatim"),
        ("--verbatim  -W  ab", "one ASCII character"),
        ("-m", "-m needs `text`"),
        ("-i  (", "-i: `(` is not a valid expression: a `(` is not closed"),
        ("-e  [z-a]", "invalid character class range"),
        ("-S  /a/\\1/", "has no group 1"),
        ("-a  c:r  input", "put `--` before it"),
        ("-x  quit  100000", "limited to 99999"),
        ("-e  .", "no word is selectable"),
        ("-c  -S/init//", "row 2: nothing is left of `init`"),
        ("-lim  w:11", "limit of 11 words; raise that with `-lim w:NUMBER`"),
        ("-lim  w:12  l:5  c:3  -c", "no terminal"),
        ("missing", "missing: cannot open it"),
    ];
    for (arguments, expected) in cases {
        let place = Place::new();
        let error = place.error(arguments, place.input(JOBS));
        assert!(error.contains(expected), "{arguments}: {error}");
    }
    assert!(Place::new().error("", Stdio::null()).starts_with("smenu: standard input: it is empty"));
}

#[test]
fn endless_input_is_refused() {
    assert!(Place::new().error("-lim  l:1000", File::open("/dev/zero").unwrap()).contains("-lim l:"));
    assert!(Place::new().error("-W  \\u00  -lim  s:1", File::open("/dev/zero").unwrap()).contains("-lim s:"));
}

#[test]
fn help_follows_the_context() {
    let print = |arguments| {
        let output = Place::new().command(arguments).output().unwrap();
        assert!(output.status.success());
        String::from_utf8(output.stdout).unwrap()
    };
    assert!(!print("-h").contains("-gutter") && print("-c  -h").contains("-gutter"));
    assert!(print("-long_help").contains("-gutter") && print("-t  -?").contains("[-g [characters]]"));
    assert!(print("-manual_page").contains("\\-g, \\-gutter"));
}

#[test]
fn a_word_may_straddle_any_read() {
    for offset in 1..12 {
        let input = " ".repeat((64 << 10) - offset) + "語\x1b[0m\\\"'é z'";
        assert_eq!(Place::new().run("", input, "\r").1, "語\"é z", "{offset}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), failure_persistence: None, cases: 48, ..ProptestConfig::default() })]

    #[test]
    fn any_input_comes_out_without_controls(
        input in prop::collection::vec(prop_oneof![any::<u8>(), prop::sample::select(&b"\x1b[]m\\uUc39b'\" \n"[..])], 0..200),
        arguments in prop::sample::select(vec!["-T", "-cT  -N", "-lT  -b  -S/./&&/g", "-T  -F  -D  n:1  o:1  -t"]),
    ) {
        let (_, output) = Place::new().run(arguments, [b"word ", &input[..]].concat(), "/.\rT\r");
        prop_assert!(!output.is_empty() && !output.contains(char::is_control));
    }
}
