//! `menuc fmt`: the layout, what it keeps, and that it never changes a file's meaning.

use std::fs::{self, File};
use std::process::Command;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{Folder, MENUC, run};

/// The formatted bytes, which a second run must leave alone.
#[track_caller]
fn formatted_bytes(input: impl AsRef<[u8]>) -> Vec<u8> {
    let folder = Folder::with(input);
    let outcome = folder.menuc("fmt in.mc");
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (Some(0), "", ""));
    let bytes = fs::read(folder.path("in.mc")).unwrap();
    let again = folder.menuc("fmt --check in.mc");
    assert_eq!(again.status, Some(0), "{}{}", again.stdout, String::from_utf8_lossy(&bytes));
    bytes
}

#[track_caller]
fn formatted(input: &str) -> String {
    String::from_utf8(formatted_bytes(input)).unwrap()
}

#[test]
fn statements_get_a_line_each_and_menus_a_blank_line_between() {
    let input = "\n\n{use a::B;}allow dynamic\nmenus ;default x = -1,no   box,state Vec< u8 > ;menu a,title\"A\";\n\n\
        option\"B\",action(endwin){run()},sub\tmenu b;include\"more.mc\";\n\n\n\thelp{ text };allow expand;\
        wizard w1;page a,when{true};finish\"Go\";";
    let expected = "\
{use a::B;}

allow dynamic menus;
default x=-1, no box, state Vec< u8 >;

menu a, title \"A\";
    option \"B\", action (endwin) {run()}, sub menu b;
    include \"more.mc\";

    help { text };

allow expand;

wizard w1;
    page a, when {true};
    finish \"Go\";
";
    assert_eq!(formatted(input), expected);
    assert_eq!(formatted(" \n\n"), "");
}

#[test]
fn a_statement_past_100_cells_is_wrapped_by_element() {
    let option = |label: String| format!("    option \"{label}\", exit;\n");
    assert_eq!(formatted(&option("x".repeat(80))), option("x".repeat(80)));
    for label in ["x".repeat(81), "語".repeat(41)] {
        assert_eq!(formatted(&option(label.clone())), format!("    option \"{label}\",\n        exit;\n"));
    }
    let long = "a".repeat(60);
    let input = format!(
        "menu m, title \"{long}\", exitstring \"{long}\"; option \"A\", choose {{ arg.{long} }} from {{ {long} }}, \
         enabled {{ on }} else \"Off\", column \"Size\" right {{ item }};"
    );
    let expected = format!(
        "\
menu m,
        title \"{long}\",
        exitstring \"{long}\";
    option \"A\",
        choose {{ arg.{long} }}
            from {{ {long} }},
        enabled {{ on }} else \"Off\",
        column \"Size\" right {{ item }};
"
    );
    assert_eq!(formatted(&input), expected);
}

#[test]
fn a_block_keeps_its_inside_and_opens_on_the_level_where_it_closes() {
    let (shallow, deep) = ("{\n\t\tp->x++;  \n\n\t}", "{\n\t\t\t/* a /* b */ f('}');\n\t\t}");
    let input =
        format!("menu m;\n\toption A,\n\t\taction {shallow}\n,exit;\n\toption B, action {deep};help {{\n a  \n}};");
    let expected = format!(
        "menu m;\n    option A, action {shallow}, exit;\n    option B,\n        action {deep};\n    help {{\n a  \n}};\n"
    );
    assert_eq!(formatted(&input), expected);
}

#[test]
fn comments_stay_with_what_they_speak_of() {
    let input = "\
/* Head /* nested */ */

/* Of a. */ menu/**/a;   /* Behind. */
/* Above. */
\toption \"A\", /* one */
/* two */
exit, /* inline */ key k /* last */; /* Translators: of B */
option \"B\", /* Translators: of C */
describe \"C\";
option
/* Translators: of D */
\"D\", exit;
\t/* option \"Gone\", exit; */
/* Of b. */
menu b; summary;

/* End. */";
    let expected = "\
/* Head /* nested */ */

/* Of a. */
menu /**/ a; /* Behind. */
    /* Above. */
    option \"A\", /* one */
        /* two */
        exit,
        /* inline */ key k /* last */;
    /* Translators: of B */
    option \"B\",
        /* Translators: of C */
        describe \"C\";
    option /* Translators: of D */ \"D\", exit;
    /* option \"Gone\", exit; */

/* Of b. */
menu b;
    summary;

/* End. */
";
    assert_eq!(formatted(input), expected);
}

#[test]
fn a_comment_with_stars_down_its_side_opens_above_them() {
    let starred = |margin: &str| format!("{margin}/*\n{margin} * Old.\n{margin} */\n");
    let (flush, tabbed) = (starred(""), starred("\t"));
    let file = |first: &str, second: &str| {
        format!("menu a;\n{flush}{first}option A,\n{tabbed}{second}exit;\n{tabbed}\n{flush}menu b;\n")
    };
    assert_eq!(formatted(&file("\t", "\t\t")), file("    ", "        "));
    assert_eq!(formatted(&format!("menu a;\n {flush}menu b;")), format!("menu a;\n    {flush}\nmenu b;\n"));
}

#[test]
fn the_encoding_and_the_line_ends_are_kept() {
    let input = "menu a,title \"Café €\";\noption A,action {\n x();\n};";
    let expected = "menu a, title \"Café €\";\n    option A, action {\n x();\n};\n";
    fn legacy(text: &str) -> Vec<u8> {
        text.chars().map(|character| if character == '€' { 0x80 } else { character as u8 }).collect()
    }
    let ways: [fn(&str) -> Vec<u8>; 8] = [
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| (text.replace('\n', "\r\n") + "\x1a").into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.replace("{\n x();", "{\r\n\x0c x();\r").into(),
        legacy,
        |text| ["\u{feff}".into(), legacy(text)].concat(),
    ];
    for (index, save) in ways.iter().enumerate() {
        assert_eq!(formatted_bytes(save(input)), save(expected), "way {index}");
    }
    assert_eq!(formatted("allow expand;\n\x0c\nmenu\x0ca;"), "allow expand;\n\x0c\nmenu a;\n");
}

#[test]
fn a_faulty_file_is_left_alone_and_the_others_are_formatted() {
    let faulty = "menu  a;\noption \"A\" exit;";
    let folder = Folder::with(faulty);
    folder.write("good.mc", "menu  b;option \"B\",sub menu undefined;");
    let outcome = folder.menuc("fmt in.mc missing.mc good.mc");
    assert_eq!(outcome.status, Some(1));
    for expected in ["--> in.mc:2:12", "`in.mc` was not formatted", "cannot read `missing.mc`"] {
        assert!(outcome.stderr.contains(expected), "{}", outcome.stderr);
    }
    let read = |file| fs::read_to_string(folder.path(file)).unwrap();
    assert_eq!((&*read("in.mc"), &*read("good.mc")), (faulty, "menu b;\n    option \"B\", sub menu undefined;\n"));

    let too_deep = Folder::with(format!("menu a; help {}{};", "{".repeat(50_000), "}".repeat(50_000)));
    assert!(too_deep.menuc("fmt in.mc").stderr.contains("nested too deeply"));
}

#[test]
fn a_fault_in_a_file_with_c_is_not_blamed_on_its_comments() {
    let stderr = Folder::with("{ /* See /dev/* */ }\nmenu a;\noption A exit;").menuc("fmt in.mc").stderr;
    assert!(stderr.contains("--> in.mc:3:") && !stderr.contains("in.mc:1:"), "{stderr}");
}

#[test]
fn check_and_standard_input_write_no_file() {
    let input = "menu a;\n  summary;\n";
    let folder = Folder::with(input);
    let piped = |arguments: &[&str]| {
        let outcome = run(Command::new(MENUC).args(arguments).stdin(File::open(folder.path("in.mc")).unwrap()));
        (outcome.status, outcome.stdout)
    };
    let outcome = folder.menuc("fmt --check in.mc");
    assert_eq!((outcome.status, &*outcome.stdout), (Some(1), "in.mc:2: not formatted\n"));
    assert_eq!(piped(&["fmt", "-"]), (Some(0), "menu a;\n    summary;\n".into()));
    assert_eq!(piped(&["fmt", "--check", "-"]), (Some(1), "<stdin>:2: not formatted\n".into()));
    assert_eq!(fs::read_to_string(folder.path("in.mc")).unwrap(), input);
    folder.write("in.mc", "menu");
    assert_eq!(piped(&["fmt", "-"]), (Some(1), String::new()));
}

#[cfg(unix)]
#[test]
fn a_file_is_replaced_whole_through_its_link_and_keeps_its_mode() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with("menu  a;");
    fs::set_permissions(folder.path("in.mc"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("in.mc", folder.path("link.mc")).unwrap();
    let earlier_reader = File::open(folder.path("in.mc")).unwrap();
    assert_eq!(folder.menuc("fmt link.mc").status, Some(0));
    assert_eq!(fs::read_to_string(folder.path("in.mc")).unwrap(), "menu a;\n");
    assert_eq!(std::io::read_to_string(earlier_reader).unwrap(), "menu  a;");
    assert_eq!(fs::metadata(folder.path("in.mc")).unwrap().permissions().mode() & 0o777, 0o640);
}

/// Every statement, setting and element, with `~` between the tokens.
pub const EVERYTHING: &str = "{ use a::*; // }\n }~allow~dynamic~menus~;~error~action~{ e(); }~;~\
    default~x~=~-1~,~no~default~exit~,~always~scroll~,~continuous~title~,~state~Map<(u8, u8), B>~,~form~;~\
    wizard~setup~,~title~{ t() }~,~w~=~60~;~page~main~,~when~{ arg.a }~;~finish~\"Go\"~,~action~{\n\t\tgo();\n\t}~;~\
    menu~main~,~title~\"A /* b */ é\"~,~exitstring~::texts::BACK~,~y~=~2~,~h~=~0~,~no~sub~menu~,~box~,~escape~;~\
    expand~action~{}~;~display~action~(~endwin~)~{ d(r#\"}\n  \"#); }~;~text~\"Body\"~;~\
    option~\"1\"~,~input~{ arg.a }~,~validate~\"nonblank\"~,~validate~{ v(value) }~,~complete~{ c() }~,~\
    range~{ 1..=2 }~,~blank~\"none\"~,~required~,~key~one~,~describe~HELP~;~\
    option~{ l() }~,~choose~many~{ arg.b }~from~{ a_very_long_name_for_a_function_that_gives_all_the_choices(arg)? }~,~\
    id~{ item }~,~fact~size~{ 1 }~,~column~\"\"~right~{ item }~,~detail~{ item }~;~\
    option~\"3\"~,~list~{ arg.c }~of~menu~item~new~{ n() }~,~enabled~{ arg.a }~else~\"Off\"~;~\
    option~\"4\"~,~password~{ arg.d }~,~confirm~,~when~{ true }~;~option~\"5\"~,~toggle~{ arg.e }~,~key~\"e e\"~;~\
    option~\"6\"~,~sub~menu~item~with~{ arg.f }~,~exit~;~option~\"7\"~,~next~menu~main~,~action~{\n\t\t\tx();\n\t\t}~;~\
    check~{ ok() }~;~exit~action~{ x(); }~;~help~{\n  One {two}  \n}~;~menu~item~,~state~Item~;~summary~;";

const GAPS: [&str; 15] = [
    " ",
    "\t",
    "\n",
    "\n\n\n  ",
    "\r\n",
    "\n\x0c\n",
    "/*#*/",
    " /*#*/\n",
    "\n\t/*#*/\n",
    "\n\n/*#*/ ",
    " /*#*/ /* /*#*/ */\n\n",
    "/* Translators: # */\n",
    "\n    /*#\n     * more\n     */\n\n",
    "\n\t/*#\n * more\n */",
    " /*#*/\n  /*#*/\n/*#*/ ",
];

/// The module without the numbers of the lines that it came from.
fn meaning(input: &str) -> String {
    let module = Folder::with(input).module();
    module.split("in.mc:").map(|part| part.trim_start_matches(|digit: char| digit.is_ascii_digit())).collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 32, rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn any_spacing_keeps_its_meaning_and_comments_and_is_formatted_for_good(
        gaps in prop::collection::vec(prop_oneof![Just(" "), prop::sample::select(&GAPS[..])], 300),
    ) {
        let mut input = String::new();
        for (index, token) in EVERYTHING.split('~').enumerate() {
            input += &gaps[index].replace('#', &index.to_string());
            input += token;
        }
        input += gaps[299];
        let output = formatted(&input);
        prop_assert_eq!(meaning(&output), meaning(&input));
        let unspaced = |text: &str| text.split_whitespace().collect::<String>();
        prop_assert_eq!(unspaced(&output), unspaced(&input));
    }

    #[test]
    fn spacing_alone_makes_no_difference(gaps in prop::collection::vec(prop::sample::select(&GAPS[..3]), 300)) {
        let input: String = EVERYTHING.split('~').zip(gaps).flat_map(|(token, gap)| [token, gap]).collect();
        prop_assert_eq!(formatted(&input), formatted(&EVERYTHING.replace('~', " ")));
    }
}
