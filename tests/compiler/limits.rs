//! Real code compiles, and anything else is refused without a crash.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::Folder;

fn in_action(code: &str) -> Folder {
    Folder::with(format!("menu main; option \"A\", action {{ {code} }};"))
}

#[test]
fn large_real_code_compiles() {
    let bodies = [
        format!("{}run();{}", "if a && !b { ".repeat(40), " }".repeat(40)),
        format!("{}{}", "{".repeat(990), "}".repeat(990)),
        format!("x{};", ".map(|x| x + 1)".repeat(200)),
        format!("let t = [{}];", "(-1, \"a\"), ".repeat(50_000)),
        format!("let t = [{}];", "A << B, 1 << 2, A | B, |a, b| a, Vec::<u8>::new(), &X, ".repeat(2000)),
        format!("match x {{ {} }}", "1 | 2 if a < b => { run() } ".repeat(2000)),
        format!("{} {{ }}", "if a == -1 { run() } else ".repeat(2000)),
        "#[inline] fn f<T>(a: &T) -> &T { a } ".repeat(2000),
    ];
    for body in bodies {
        assert!(in_action(&body).module().contains("mc_main_option_1"));
    }
}

#[test]
fn there_is_no_limit_on_menus_or_options() {
    let menus: String =
        (0..3000).map(|n| format!("menu m{n}, no exit; option \"A\", next menu m{};\n", n + 1)).collect();
    let folder = Folder::with(format!("{menus} menu m3000; {}", "option \"B\", exit;".repeat(100)));
    assert_eq!(folder.module().matches("pub const MENU_").count(), 3001);
    assert!(!folder.menuc("check in.mc").stderr.contains("cannot be left"));
}

const OPENERS: [(&str, &str, &str); 22] = [
    ("", "(", ")"),
    ("", "{", "}"),
    ("", "[", "]"),
    ("", "/*", "*/"),
    ("", "if a {", "}"),
    ("", "!", ""),
    ("", "& mut ", ""),
    ("", "#[a] -", ""),
    ("", "||", ""),
    ("", "|a, b| ", ""),
    ("", "a = ", ""),
    ("", "a += ", ""),
    ("", "a <<= ", ""),
    ("", "return ", ""),
    ("", "break 'a -", ""),
    ("", ".. ", ""),
    ("let a: ", "A<B, ", ">"),
    ("let a: ", "A<<B as ", ""),
    ("let a: ", "&'a ", ""),
    ("let a: ", "fn() -> ", ""),
    ("let ", "a @ ", ""),
    ("use ", "a::", ""),
];

#[test]
fn deep_nesting_is_refused_and_never_overflows() {
    for (start, open, close) in OPENERS {
        let nested =
            |depth| in_action(&format!("{start}{}x{};", open.repeat(depth), close.repeat(depth))).menuc("in.mc");
        for depth in [495, 990, 33_000] {
            assert!(matches!(nested(depth).status, Some(0 | 1)), "{open} at {depth}");
        }
        let refusal = nested(100_000);
        assert!(refusal.status == Some(1) && refusal.stderr.len() < 1000, "{open}: {}", refusal.stderr);
    }
    assert!(in_action(&"a + ".repeat(100_000)).menuc("in.mc").stderr.contains("100000 tokens long"));
}

#[test]
fn each_recursive_rule_of_the_grammar_goes_just_to_its_limit() {
    let places = [
        ("menu main; option \"A\", action ", "{", "}"),
        ("menu main; option \"A\", exit; help ", "{", "}"),
        ("menu main; option \"A\", exit", "/*", "*/"),
        ("default state A", "<", ">"),
    ];
    for (start, open, close) in places {
        let check = |depth| {
            Folder::with(format!("{start}{} {};", open.repeat(depth), close.repeat(depth)))
                .menuc("check --syntax-only in.mc")
        };
        assert_eq!(check(10_000).status, Some(0), "{start}");
        for refusal in [check(10_001), check(1_000_000)] {
            assert!(refusal.status == Some(1) && refusal.stderr.contains("nested too deeply"), "{start}");
        }
    }
}

#[test]
fn endless_input_is_refused() {
    let folder = Folder::with("include \"/dev/zero\";");
    assert!(folder.menuc("in.mc").stderr.contains("limit of 16 MiB"));
    for level in 0..20 {
        folder.write(&format!("{level}.mc"), format!("include \"{}.mc\";", level + 1).repeat(2));
    }
    folder.write("20.mc", "");
    assert!(folder.menuc("0.mc").stderr.contains("limit of 4096 files"));
}

const SAMPLES: [&str; 3] = [
    include_str!("../programs/menus/elements.mc"),
    include_str!("../programs/menus/awkward.mc"),
    include_str!("../../examples/minimal/src/menus.mc"),
];
const PIECES: [&str; 34] = [
    "",
    "",
    "{",
    "}",
    "\"",
    "'",
    ";",
    ",",
    "/*",
    "*/",
    "//",
    "///",
    "\n",
    "\\",
    "é",
    "r#\"",
    "(",
    "<",
    "#",
    "#!",
    "menu a;",
    "wizard b;",
    "page a;",
    "summary;",
    ", finish",
    " else ",
    " with {}",
    " exit",
    "option ",
    " action ",
    " state ",
    "::",
    "\u{202e}",
    "\\u{",
];

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_text_gives_diagnostics_or_a_module_that_parses(
        sample in prop::sample::select(&SAMPLES[..]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop_oneof![Just(0), 0..12usize], prop::sample::select(&PIECES[..])), 1..4),
    ) {
        let mut text: Vec<char> = sample.chars().collect();
        for (place, removed, inserted) in edits {
            let start = place.index(text.len());
            text.splice(start..text.len().min(start + removed), inserted.chars());
        }
        let folder = Folder::with(String::from_iter(text));
        match menuc::Build::new(folder.path("in.mc")).output(folder.path("out.rs")).run() {
            Ok(()) => prop_assert!(syn::parse_file(&std::fs::read_to_string(folder.path("out.rs")).unwrap()).is_ok()),
            Err(error) => prop_assert!(error.to_string().contains("in.mc:")),
        }
    }
}
