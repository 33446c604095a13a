//! What is taken from a PO file, and what is said of the rest.

use menu_runtime::Phrase;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{MENU, header, with_german};
use crate::{Folder, project};

const CHECK: &str = "check --translations po in.mc";
const PREVIEW: &str = "preview --translations po --language de --print in.mc";
const ENGLISH_RULE: &str = "nplurals=2; plural=n != 1;";
const PLURAL: &str = "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"c\"\nmsgstr[1] \"d\"\n";

#[test]
fn files_as_editors_save_them() {
    let entry = "msgid \"Size\"\nmsgstr \"Größe\"\n";
    let whole = header("UTF-8", ENGLISH_RULE) + entry;
    let legacy =
        |charset, bytes: &[u8]| [header(charset, "").as_bytes(), b"msgid \"Size\" msgstr \"", bytes, b"\""].concat();
    for (catalogue, expected) in [
        (entry.into(), "Größe"),
        (format!("\u{feff}{}", whole.replace('\n', "\r\n")).into_bytes(), "Größe"),
        (whole.replace('\n', "\r").into_bytes(), "Größe"),
        (format!("\u{feff}{whole}").encode_utf16().flat_map(u16::to_le_bytes).collect(), "Größe"),
        (format!("\u{feff}{}", whole.replace("UTF-8", "ISO-8859-1")).into_bytes(), "Größe"),
        (format!("#, fuzzy\n{}{entry}", header("CHARSET", "nplurals=INTEGER; plural=EXPRESSION;")).into(), "Größe"),
        ("domain \"x\"\n  msgid \"Si\" \"z\\\ne\"\n\nmsgstr\n\"Gr\"\n\"öße\" # done".into(), "Größe"),
        (legacy("ISO-8859-1", b"Gr\xf6\\337e"), "Größe"),
        (legacy("iso-8859-2", b"Wielko\xb6\xe6"), "Wielkość"),
        (legacy("windows-1251", b"\xd0\xe0\xe7"), "Раз"),
        (legacy("UTF-8", "a\u{202b}b\u{202c}".as_bytes()), "a: ab"),
        (b"msgid \"Disk\" msgstr \"Feste\\r\\nPlatte\"".into(), " Platte "),
    ] {
        let outcome = with_german(&catalogue).menuc(PREVIEW);
        assert!(outcome.stdout.contains(expected) && outcome.stderr.is_empty(), "{}{}", outcome.stdout, outcome.stderr);
    }
}

#[test]
fn each_syntax_error_has_its_line() {
    let folder = with_german(
        "msgid \"a\"\nmsgstr \"open\n\nmsgid \"b\"\nmsgstr \"\\q\"\n\nmsgid \"c\"\n\nmsgid \"d\"\nmsgtsr \"\"\n\n\
         msgid \"e\"\nmsgstr[0] \"\"\n\nmsgid \"f\"\nmsgid_plural \"g\"\nmsgstr[1] \"\"\n\n\
         msgid \"h\"\nmsgstr \"say \"no\"\"\n\n<<<<<<< HEAD\n\nmsgid \"h\"\nmsgstr \"\\377\"\n\nmsgid \"h\"\nmsgstr \"\"\n\nmsgid",
    );
    folder.write("po/fr.po", b"msgid \"a\"\r\nmsgstr \"\xe9\"\r\n");
    folder.write("po/it.po", header("EBCDIC", ""));
    folder.write("po/nl.po", b"\xde\x12\x04\x95\0\0\0\0");
    let outcome = folder.menuc(CHECK);
    assert_eq!((outcome.status, &*outcome.stdout), (Some(1), ""));
    insta::assert_snapshot!(outcome.stderr);
}

#[test]
fn doubtful_translations_are_warnings_and_fall_back() {
    let entries = r#"msgid "Size"
msgstr "\033[2JGröße"

msgid "Disk"
msgstr "Platte {name}"

msgid "Erase {disk}?"
msgstr "{platte} löschen?"

msgid "{} of {} sets"
msgstr "{} Sätze"

msgid "{n} disk"
msgid_plural "{n} disks"
msgstr[0] "Eine Platte"
msgstr[1] "Platten"

msgid "set"
msgid_plural "sets"
msgstr[0] "Satz"

#, no-python-brace-format
msgid "Use {braces}"
msgstr "Nimm {Klammern}"
"#;
    let folder = with_german(header("UTF-8", ENGLISH_RULE) + entries);
    folder.write("po/fr/LC_MESSAGES/a.po", format!("msgid \"Size\"\nmsgstr \"{}\"\n\n{PLURAL}", "é".repeat(80)));
    folder.write("po/fr/LC_MESSAGES/b.po", header("UTF-8", "nplurals=2; plural=n;") + PLURAL);
    folder.write("po/it.po", header("ISO-8859-1", "2") + "msgid \"Disk\"\nmsgstr \"Unità\"\n");
    folder.write("po/messages.po", "");
    folder.write("po/.#de.po", "left by an editor");
    let outcome = folder.menuc(CHECK);
    assert_eq!(outcome.status, Some(0));
    insta::assert_snapshot!(outcome.stderr + &outcome.stdout);
    assert_eq!(folder.menuc(&format!("{CHECK} --deny-warnings")).status, Some(1));
    let screen = folder.menuc(PREVIEW).stdout;
    assert!(screen.contains(" Disk ") && screen.contains("a: Size") && screen.contains("x: Beenden"), "{screen}");
}

#[test]
fn a_plural_rule_is_only_arithmetic_within_limits() {
    for (rule, reason) in [
        ("nplurals=2; plural=std::process::exit(1);".into(), "expected `n`, `(` or a number"),
        ("nplurals=2; plural=n) } fn f() { (n;".into(), "expected an operator"),
        ("nplurals=2; plural=1 / (n - 7);".into(), "divides by zero for n = 7"),
        ("nplurals=2; plural=n % 0;".into(), "divides by zero for n = 0"),
        ("nplurals=2; plural=99999999999999999999;".into(), "up to 19 digits"),
        ("nplurals=0; plural=0;".into(), "from 1 to 16"),
        ("nplurals=2;".into(), "no `plural=`"),
        (format!("nplurals=2; plural={}n;", "(".repeat(100_000)), "limit of 64 levels"),
        (format!("nplurals=2; plural={}n;", "n+".repeat(100_000)), "limit of 256 operators"),
    ] {
        let outcome = with_german(header("UTF-8", &rule) + PLURAL).menuc(CHECK);
        assert_eq!(outcome.status, Some(1));
        assert!(outcome.stderr.contains(reason) && outcome.stderr.contains("po/de.po:4:"), "{}", outcome.stderr);
    }
    let guarded = with_german(header("UTF-8", "nplurals=2; plural=n && 5 / n == 0;") + PLURAL).menuc(CHECK);
    assert_eq!((guarded.status, &*guarded.stderr), (Some(0), ""));
}

#[test]
fn what_cannot_be_read_is_refused() {
    let refusal = |folder: &Folder, arguments: &str| {
        let outcome = folder.menuc(arguments);
        assert_eq!(outcome.status, Some(1));
        outcome.stderr
    };
    assert!(refusal(&Folder::with(MENU), CHECK).contains("cannot read the translations in `po`"));
    assert!(refusal(&with_german(vec![b'#'; (16 << 20) + 1]), CHECK).contains("limit of 16 MiB"));
    let folder = with_german("");
    assert!(refusal(&folder, &PREVIEW.replace(" de ", " fr ")).contains("no language `fr`; there are en, de"));
    (0..500).for_each(|number| folder.write(&format!("po/es_{number}.po"), ""));
    assert!(refusal(&folder, CHECK).contains("limit of 500 languages"));
}

#[test]
fn a_flood_of_faults_before_the_header_is_read_in_one_pass() {
    let outcome = with_german("msgid \"a\" msgid_plural \"b\" msgstr[\n\n".repeat(100_000)).menuc(CHECK);
    assert!(outcome.stderr.contains("expected `msgstr[0]`") && outcome.stderr.contains("no more than"));
}

#[test]
fn a_text_in_a_block_and_the_frame_of_a_wizard_are_measured_too() {
    let long = |length| "ß".repeat(length);
    let warnings = |size: &str, [label, title, finish]: [usize; 3]| {
        let (label, title, finish) = (long(label), long(title), long(finish));
        let folder = with_german(format!(
            "msgctxt \"verb\" msgid \"Open\" msgstr \"{label}\" msgid \"Set-up\" msgstr \"{title}\" msgid \"Go\" msgstr \"{finish}\""
        ));
        let menus = r#"menu main, w=20; option { tr!(context = "verb", "Open") }, key open, sub menu setup;
            wizard setup, title "Set-up"; page one; finish "Go"; menu one; text "";"#;
        folder.write("in.mc", menus);
        let screens = ["main", "setup"].map(|menu| folder.menuc(&format!("{PREVIEW} {menu} --size {size}")).stdout);
        let found = folder.menuc(&format!("{CHECK} --size {size}")).stderr;
        let found = found.lines().filter_map(|line| line.strip_prefix("warning: in language `de`, "));
        let found: Vec<String> = found.map(String::from).collect();
        assert_eq!(
            screens.concat().lines().filter(|row| row.contains(['…', '~'])).count(),
            found.len(),
            "{screens:#?}"
        );
        found
    };
    assert_eq!(warnings("80x24", [21, 55, 51]), [""; 0]);
    assert_eq!(
        warnings("80x24", [22, 56, 52]),
        [
            "menu `main` is cut off at 80x24: this text needs 28 columns",
            "wizard `setup` is cut off at 80x24: its title and step need 73 columns, and its frame holds 72",
            "wizard `setup` is cut off at 80x24: its buttons need 73 columns, and its frame holds 72",
        ]
    );
    assert_eq!(warnings("40x24", [1, 20, 1]).len(), 1);
}

#[test]
fn progress_counts_rust_files_and_tells_of_phrases_that_stay_english() {
    let folder = with_german("msgid \"Size\" msgstr \"Größe\" msgid \"Done\" msgstr \"Erledigt\"");
    folder.write("main.rs", "fn f() { tr!(\"Done\"); tr!(\"Failed\"); }");
    for (code, catalogue) in [("de_AT", ""), ("en_GB", ""), ("fi", ""), ("it", "msgid \"Yes\" msgstr \"Sì\"")] {
        folder.write(&format!("po/{code}.po"), catalogue);
    }
    let expected = format!(
        "de: 2 of 4 texts translated (50%)\nde_AT: 0 of 4 texts translated (0%)\nen_GB: 0 of 4 texts translated (0%)\n\
         fi: 0 of 4 texts translated (0%); the runtime's phrases stay English\n\
         it: 0 of 4 texts translated (0%); {} of the runtime's phrases stay English\n",
        Phrase::ALL.len() - 1
    );
    assert_eq!(folder.menuc(&format!("{CHECK} main.rs")).stdout, expected);
    folder.write("in.mc", "menu;");
    assert_eq!(folder.menuc(&format!("{CHECK} main.rs")).stdout, "");
}

#[test]
fn preview_translates_a_block_that_is_one_call() {
    let folder = with_german("msgctxt \"verb\"\nmsgid \"Open (it)\"\nmsgstr \"Öffnen\"\n");
    folder.write(
        "in.mc",
        "menu m; option { tr!(context = \"verb\", \"Open (it)\") }, exit; option { tr!(\"A\").f() }, exit;",
    );
    let screen = folder.menuc(PREVIEW).stdout;
    assert!(screen.contains("a: Öffnen") && screen.contains("b: { tr!(\"A\").f() }"), "{screen}");
}

/// After a change to `Phrase`, edit `phrases.pot` and the files beside it.
#[test]
fn every_phrase_is_in_the_template_and_in_each_built_in_language() {
    let folder = Folder::with("");
    let calls: String = Phrase::ALL.iter().map(|phrase| format!("tr!({:?});", phrase.english())).collect();
    folder.write("in.mc", format!("{{ fn f() {{ {calls} }} }}"));
    let template = folder.menuc("extract in.mc").stdout;
    for entry in template.split("\n\n").skip(1) {
        assert!(entry.contains("#. menu-runtime: ") && entry.contains("#: in.mc"), "{entry}");
    }
    let phrases = project().join("menuc/catalogue/phrases");
    let outcome = folder.menuc(&format!("check --deny-warnings in.mc --translations {}", phrases.display()));
    assert_eq!((outcome.stdout.matches("(100%)").count(), &*outcome.stderr), (7, ""), "{}", outcome.stdout);
}

#[test]
fn the_built_in_phrases_fit_where_the_english_ones_do() {
    let folder = Folder::with(
        r#"default state bool; menu main, w=20, h=2, scrollable; option "A", sub menu setup; option "B", exit; option "C", exit;
        wizard setup; page one; finish "Go";
        menu one, form; option "A", toggle { *arg }, required; help "";"#,
    );
    let phrases = project().join("menuc/catalogue/phrases");
    for code in ["de", "es", "fr", "ja", "pl", "ru", "zh_CN"] {
        let preview = format!("preview --translations {} --language {code} --print in.mc", phrases.display());
        let [menu, wizard] = ["main", "setup"].map(|menu| folder.menuc(&format!("{preview} {menu}")).stdout);
        assert!(menu.contains('<') && !menu.contains(['…', '~']), "{menu}");
        assert!(wizard.lines().any(|hints| hints.contains("F1") && hints.contains('*')), "{wizard}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn no_damage_makes_it_panic_or_print_a_control(edits in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4)) {
        let entries = format!("#, c-format\nmsgctxt \"é\"\n{PLURAL}\nmsgid \"Size\"\nmsgstr \"Grö\\303\\237e {{{{\\x41\"\n");
        let mut bytes = (header("UTF-8", "nplurals=2; plural=(n%10 ? 1 : 0);") + &entries).into_bytes();
        for (place, byte) in edits {
            *place.get_mut(&mut bytes) = if byte < 128 { b"\"\\\n#[]{}\x1b\r0 "[usize::from(byte % 12)] } else { byte };
        }
        let outcome = with_german(bytes).menuc(PREVIEW);
        prop_assert!(matches!(outcome.status, Some(0 | 1)), "{}", outcome.stderr);
        prop_assert!(!(outcome.stdout + &outcome.stderr).contains(|it: char| it.is_control() && it != '\n'));
    }
}
