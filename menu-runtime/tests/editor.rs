//! The line editor, as tables of keys and the line that they give. `|` marks the cursor.

use std::cell::Cell;

use menu_runtime::edit::{Editor, Mode, Outcome, Tokenizer, Unfinished, computed};
use menu_runtime::testing::Script;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use unicode_segmentation::UnicodeSegmentation;

fn editor<'a>(mode: Mode, editrc: &[&str]) -> Editor<'a> {
    let mut editor = Editor::new("demo");
    editor.set_mode(mode);
    editor.add_command("mark", "", |line| {
        line.insert("|");
        Outcome::Accept
    });
    for line in editrc.iter().chain(&["bind ^] mark", "bind -a ^] mark"]) {
        editor.execute(line).unwrap();
    }
    for entry in ["ls -l", "git status", "make all", "git commit"] {
        editor.history_mut().add(entry);
    }
    editor
}

fn after(editor: &mut Editor, keys: &str) -> String {
    Script::new().press(keys).press("<C-]>").run(|| editor.read_line("> ")).into_result().unwrap().unwrap()
}

fn check(mode: Mode, editrc: &[&str], table: &[(&str, &str)]) {
    for (keys, expected) in table {
        assert_eq!(after(&mut editor(mode, editrc), keys), *expected, "{keys}");
    }
}

#[test]
fn emacs_keys() {
    let table = [
        ("one/two-x<C-w>", "one/|"),
        ("one two<C-Left><C-Left><C-Right>", "one| two"),
        ("one two<M-b><C-k><C-a><M-2><C-y>", "twotwo|one "),
        ("one<C-u>ab<C-k><M-2><BS><C-y>", "one|"),
        ("ab<C-@>cd<C-a>X<C-x><C-x>", "Xab|cd"),
        ("one tWO<C-a><M-u><M-c>", "ONE Two|"),
        ("one two<C-w>new<C-_><C-_>", "one two|"),
        ("one two<C-w>new<C-_><C-_><M-_>", "one |"),
        ("ae\u{301}👨‍💻<C-t><BS>", "a👨‍💻|"),
        ("a<C-v><C-c><C-v><Up>", "a\x03\x1b[A|"),
        ("a<C-Up><Ins>b", "ab|"),
        ("ab<Esc>b", "|ab"),
        ("<M-9>9999999999x<M-3>y", "yyy|"),
        ("draft<Down><Up>x<Down>", "draft|"),
        ("git<M-p><M-p><M-n>", "git commit|"),
        ("stat<M-p>", "stat|"),
        ("<C-r>git<C-r>", "|git status"),
        ("<C-r>^m.*l$", "|make all"),
        ("<C-r>gitzz<C-g>", "|git commit"),
        ("<Up>!<C-r>ls<C-g>", "git commit!|"),
        ("<C-r>git<C-r><C-r><C-r>", "|git commit"),
        ("<M-x>bind ^T ed-move-to-beg<Enter>ab<C-t>", "|ab"),
    ];
    check(Mode::Emacs, &[], &table);
}

#[test]
fn vi_keys() {
    let table = [
        ("a b c d e f g h<Esc>02d3w", "|g h"),
        ("a;b;c;d<Esc>0df;.", "|c;d"),
        ("one two<Esc>0cwX<Esc>w.", "X |X"),
        ("one two<Esc>0cwX<Esc>u", "|one two"),
        ("one two<Esc>0dwuu", "|two"),
        ("one<Esc>u", "on|e"),
        ("a b<Esc>cwc<Esc>", "a |c"),
        ("ab<Esc>0yl3p", "aaa|ab"),
        ("<Esc>3ix<Esc>", "xx|x"),
        ("f(a[1]) b<Esc>0d%", "| b"),
        ("abc<Left>X<Tab>", "abX\t|c"),
        ("abc<M-h>x<Esc><Esc>x", "|a"),
        ("draft<Esc>/zz<Enter>", "draf|t"),
        ("<Esc>/^git.*s$<Enter>", "|git status"),
        ("<Esc>2GxxU", "|git status"),
        ("cd<Esc>_", "cd commit|"),
    ];
    check(Mode::Vi, &[], &table);
}

#[test]
fn bindings_and_macros() {
    let editrc =
        ["bind -s ^G 'a^G^G'", "bind -s ^O '^Asudo ^E'", "bind -k up ed-move-to-beg", "bind -r z", "other:bind -v"];
    check(Mode::Emacs, &editrc, &[("<C-g>b", "aaaaaaaaaab|"), ("ls<C-o>", "sudo ls|"), ("azb<Up>", "|ab")]);
    check(Mode::Vi, &[r"bind -s jk '\e'"], &[("ajbjk", "aj|b")]);
}

#[test]
fn a_remark_may_end_any_line_of_editrc() {
    let lines = ["bind -v", "edit on", "history size 9", "history unique 1", "bind -r ^A", "bind ^A", "demo: bind", ""];
    let lines = lines.into_iter().chain(["bind -k up ed-undo", "bind -s ^A 'a # b'", "history", "settc co 80"]);
    for line in lines {
        let outcome = |remark: &str| {
            let mut output = Vec::new();
            let mut editor = editor(Mode::Emacs, &[]);
            editor.set_output(&mut output);
            editor.execute(&format!("{line}{remark}")).unwrap();
            editor.execute("bind").unwrap();
            let history = editor.history().clone();
            drop(editor);
            (String::from_utf8(output).unwrap(), history)
        };
        for remark in [" # it's my \"own", "\t#no blank before this \\"] {
            assert_eq!(outcome(remark), outcome(""), "{line}{remark}");
        }
    }
}

#[test]
fn a_hash_can_still_be_bound_and_typed() {
    let editrc = ["bind # ed-move-to-beg # to the start", "bind -s ^A #x # a macro", r"bind -s ^B a\ #"];
    check(Mode::Emacs, &editrc, &[("a#", "|a"), ("a<C-a>", "x|a"), ("<C-b>", "|a ")]);
    check(Mode::Emacs, &["demo:bind -r # # no more"], &[("a#", "a|")]);
}

#[test]
fn rl_complete_completes() {
    let mut editor = editor(Mode::Vi, &["bind ^I rl_complete"]);
    editor.set_completer(|_| (0, vec!["select".into()]));
    assert_eq!(after(&mut editor, "se<Tab>"), "select|");
}

#[test]
fn bad_editrc_lines_are_reported_by_number_and_the_rest_applies() {
    let (file, mut output) = (tempfile::NamedTempFile::new().unwrap(), Vec::new());
    std::fs::write(&file, "bind ^A nothing\nsettc co 80\nbind 'open\nhistory size 2\nhistory\nbind ^E\nedit off\n")
        .unwrap();
    let mut editor = editor(Mode::Emacs, &[]);
    editor.set_output(&mut output);
    let lines: Vec<_> = editor.source(&file).unwrap().iter().map(|problem| problem.line()).collect();
    assert_eq!(lines, [Some(1), Some(3)]);
    let unedited = Script::new().press("ab<C-a><BS>c<Enter>").run(|| editor.read_line("> ").unwrap());
    assert_eq!(unedited.into_result().unwrap(), "ac");
    drop(editor);
    assert!(
        String::from_utf8(output)
            .unwrap()
            .ends_with("3\tmake all\n4\tgit commit\n\"^E\"            -> ed-move-to-end\n")
    );
}

#[test]
fn prompts_are_computed_and_their_spans_take_no_room() {
    let (keys, mut editor) = (Cell::new(0), Editor::new("demo"));
    editor.set_right_prompt("\x01\x1b[7m\x02right");
    let prompt = computed(|| format!("\x01\x1b[32m\x01{}> ", keys.get()));
    let run = Script::new().size(20, 3).press("ab").press("cdefghijklm").press("n").run(|| {
        editor.read_line_with(&prompt, |line| {
            keys.set(keys.get() + 1);
            if line.key() == 'n' { Outcome::Accept } else { Outcome::Continue }
        })
    });
    assert_eq!((run.screens()[1].text(), run.screens()[1].cursor()), ("2> ab         right", (5, 0)));
    assert_eq!(
        (run.screens()[1].highlighted(), run.screens()[2].text()),
        (&["right".to_owned()][..], "13> abcdefghijklm")
    );
}

#[test]
fn pushed_input_comes_first_and_other_streams_give_plain_lines() {
    let mut editor = Editor::new("demo");
    editor.push_input("\x1b[Aone\x01x\n");
    let run = Script::new().run(|| [editor.read_key().unwrap(), editor.read_line("").unwrap()]);
    assert_eq!(run.into_result(), [Some("\x1b[A".into()), Some("xone".into())]);
    editor.set_input(&b"two\r\n\xe9"[..]);
    assert_eq!([(); 3].map(|()| editor.read_line("").unwrap()), [Some("two".into()), Some("é".into()), None]);
}

#[test]
fn the_tokenizer_follows_quotes_continuations_and_the_cursor() {
    let mut tokenizer = Tokenizer::new();
    let tokens = tokenizer.feed(r#" a'b c' "" "x\n\"" \ d"#, Some(5)).unwrap();
    assert_eq!((tokens.words(), tokens.cursor()), (&["ab c", "", "x\\n\"", " d"].map(String::from)[..], Some((0, 3))));
    assert_eq!(tokenizer.feed("one \\", None), Err(Unfinished::Backslash));
    assert_eq!(tokenizer.feed("  \"two\n", None), Err(Unfinished::DoubleQuote));
    assert_eq!(tokenizer.feed("\"\nthree", None).unwrap().words(), ["one", "two\n"]);
}

fn keys() -> impl Strategy<Value = String> {
    let control = prop::sample::select("@abdefghklnprtuvwxy_".chars().collect::<Vec<_>>());
    prop_oneof![
        3 => "[a-z$%^|~.,;/?#_ A-Z012]".prop_filter("no external editor", |key| key != "v"),
        2 => "(\u{301}|é|語|🇩|🇪|\u{200d}|👨|ß|\u{600}|\\(|\\))",
        2 => control.prop_map(|key| format!("<C-{key}>")),
        1 => "<M-[bcdflnpuwx2_]>",
        1 => "<(Esc|Esc|Left|Right|Up|Down|Del|BS|Tab|Home|End)>",
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(4), failure_persistence: None, cases: 1500, ..ProptestConfig::default() })]

    #[test]
    fn any_keys_leave_the_cursor_between_graphemes(keys in prop::collection::vec(keys(), 0..30), vi: bool, columns in 1..12usize, rows in 1..4usize) {
        let mut editor = editor(if vi { Mode::Vi } else { Mode::Emacs }, &["bind -a '#' ed-undo", "bind ^G ed-redo", "bind ^D em-kill-region", "bind -a ^D ed-prev-line"]);
        Script::new().size(columns, rows).press(&keys.concat()).hang_up().run(|| {
            editor.read_line_with("語> ", |line| {
                let (text, cursor) = (line.text(), line.before_cursor().len());
                assert!(cursor == text.len() || text.grapheme_indices(true).any(|(start, _)| start == cursor), "{text:?} {cursor}");
                Outcome::Continue
            })
        });
    }
}
