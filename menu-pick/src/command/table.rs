//! Every option, once: for the parser, the usage, the help and the manual page.

/// What an option takes after it, with the name that the help gives that.
#[derive(Clone, Copy)]
pub enum Takes {
    Nothing,
    One(&'static str),
    Optional(&'static str),
    /// Every word up to the next option, and at least that many.
    List(usize, &'static str),
}

pub struct Spec {
    /// Without their dash, between spaces. The first is how the code knows the option.
    pub names: &'static str,
    pub takes: Takes,
    pub repeats: bool,
    /// The options of which one must come before it.
    pub after: &'static [&'static str],
    /// The options that cannot be given with it.
    pub excludes: &'static [&'static str],
    pub help: &'static str,
}

impl Spec {
    pub fn id(&self) -> &'static str {
        self.names.split(' ').next().unwrap_or_default()
    }

    /// Whether it cannot hold together with `earlier`.
    pub fn replaces(&self, earlier: &Self) -> bool {
        self.id() == earlier.id() && !self.repeats || self.excludes.contains(&earlier.id())
    }

    const fn repeated(self) -> Self {
        Self { repeats: true, ..self }
    }

    const fn after(self, after: &'static [&'static str]) -> Self {
        Self { after, ..self }
    }

    const fn excluding(self, excludes: &'static [&'static str]) -> Self {
        Self { excludes, ..self }
    }
}

const fn option(names: &'static str, takes: Takes, help: &'static str) -> Spec {
    Spec { names, takes, repeats: false, after: &[], excludes: &[], help }
}

const fn level(names: &'static str) -> Spec {
    option(names, List(1, "regex [attributes]"), "Styles the selectable words that match.")
}

use Takes::{List, Nothing, One, Optional};

pub const LAYOUTS: &[&str] = &["c", "l", "t"];
pub const TAGGING: &[&str] = &["T", "P"];
pub const NUMBERING: &[&str] = &["N", "U", "F", "D"];
const SED: Takes = One("/regex/replacement/[gisv]");
const TIMEOUT: Takes = List(2, "current|quit|word [word] seconds");

#[rustfmt::skip]
pub const SECTIONS: [(&str, &[Spec]); 9] = [
    ("Help", &[
        option("h help", Nothing, "Prints the options that are allowed at this point."),
        option("H long_help long-help", Nothing, "Prints all options, and the keys."),
        option("u ? usage", Nothing, "Prints only the names of the options."),
        option("V version", Nothing, "Prints the version."),
        option("manual_page", Nothing, "Prints the manual page, for man(1)."),
    ]),
    ("Input", &[
        option("verbatim", Nothing, "Takes each line as one word, without quotes or escapes, and prints it byte for byte. \
            It implies -l, and a newline between tagged words. -W may name another line end, and substitutions are only for show."),
        option("W ws wd word_delimiters word_separators", One("characters"), "What separates words: by default space, tab and newline."),
        option("L ls ld line-delimiters line_delimiters line_separators", One("characters"), "What separates lines, and so words too: by default newline.").after(LAYOUTS),
        option("z zap zap_glyphs zap-glyphs", One("characters"), "Drops these characters from the input."),
        option("Q ignore_quotes", Nothing, "Makes quotes ordinary characters."),
        option(". dot invalid", One("character"), "What stands for a character that cannot be shown: by default a dot."),
        option("b blank", Nothing, "Makes that a space."),
        option("lim limits", List(1, "w:words|l:length|c:columns|s:MiB"), "Sets limits on the input.").repeated(),
    ]),
    ("Layout", &[
        option("c col col_mode column", Nothing, "Keeps the lines of the input, and aligns their words in columns.").excluding(LAYOUTS),
        option("l line line_mode", Nothing, "Keeps the lines of the input.").excluding(LAYOUTS),
        option("t tab tab_mode tabulate_mode", Optional("columns"), "Puts the words in cells of one width.").excluding(LAYOUTS),
        option("w wide wide_mode", Nothing, "Makes columns equally wide, and spreads the cells of -t over the screen.").after(&["c", "t"]),
        option("g gutter", Optional("characters"), "Separates columns with these characters in turn, or with a bar.").after(&["c", "t"]),
        option("A fc first_column", One("regex"), "Starts a line at each word that matches.").after(LAYOUTS),
        option("Z lc last_column", One("regex"), "Ends a line at each word that matches.").after(LAYOUTS),
        option("n lines height", Optional("rows"), "The height of the window: by default 5, and without a number the screen's."),
        option("m msg message title", One("text"), "Shows a title."),
        option("M middle center", Nothing, "Centres the window."),
        option("q no_bar no-scroll_bar no_scroll_bar", Nothing, "Hides the scroll bar."),
        option("d restore delete clean delete_window clean_window", Nothing, "Erases the window at the end."),
    ]),
    ("Selectable words", &[
        option("i in inc incl include", One("regex"), "Makes only the words that match selectable.").repeated(),
        option("e ex exc excl exclude", One("regex"), "Makes the words that match unselectable, whatever includes them.").repeated(),
        option("C cs cols cols_select", List(1, "[i|e]selectors"), "Includes or excludes columns, as in 2,4-6 or e/regex/.").repeated().after(&["c"]),
        option("R rs rows rows_select", List(1, "[i|e]selectors"), "Includes or excludes rows.").repeated().after(&["c", "l"]),
        option("s sp start start_pattern", One("pattern"), "Starts on a word: by prefix, =word, /regex, #index from 0, or #last."),
    ]),
    ("Substitutions", &[
        option("ES early_subst", SED, "Changes words before any other option sees them.").repeated(),
        option("S subst", SED, "Changes words: g everywhere, i in any case, s as the last change, v only for show.").repeated(),
        option("I si subst_included", SED, "Changes the selectable words, unless -S is given.").repeated(),
        option("E se subst_excluded", SED, "Changes the unselectable words, unless -S is given.").repeated(),
    ]),
    ("Numbers", &[
        option("N number", List(0, "regex"), "Numbers the words that match, or all. Typing a number moves to its word.").repeated(),
        option("U unnumber", List(0, "regex"), "Leaves the words that match without a number.").repeated(),
        option("F en embedded_number", Nothing, "Takes each number out of its word, where -D says."),
        option("D data options", List(0, "key:value"), "Shapes the numbers. l, r: the characters around; a: left or right; w: width; \
            p: indent all or included words; s: the first; d: print number, this, and word. With -F, o: offset, \
            with + for the first digit from there; n: length; i: characters to drop after it; h: keep, trim or cut \
            what is before it; f: yes or no, count on from it; m: yes or no, number the words without one."),
    ]),
    ("Picking", &[
        option("T tm tag tag_mode", Optional("delimiter"), "Lets several words be tagged, and prints them in input order.").excluding(TAGGING),
        option("P pm pin pin_mode", Optional("delimiter"), "As -T, in the order of tagging.").excluding(TAGGING),
        option("p at auto_tag", Nothing, "Enter also tags the word under the cursor.").after(TAGGING),
        option("0 noat no_auto_tag no-auto_tag", Nothing, "Enter with no word tagged prints nothing.").after(TAGGING),
        option("k ks keep_spaces", Nothing, "Keeps the spaces around a word in the output."),
        option("/ search_method", One("prefix|substring|fuzzy"), "How the / key searches: by default fuzzily."),
        option("is incremental_search", Nothing, "A search goes on from the text of the last one."),
        option("r auto_validate", Nothing, "Enter picks during a search too."),
        option("! int int_string", Optional("text"), "Ctrl-C prints this, and the status is 0."),
        option("x tmout timeout", TIMEOUT, "After this long without a key: picks, quits or prints the word. Counts down.").excluding(&["X"]),
        option("X htmout hidden_timeout", TIMEOUT, "As -x, without the countdown.").excluding(&["x"]),
        option("f forgotten_timeout global_timeout", One("seconds"), "Quits after this long without a key. 0 is never."),
    ]),
    ("Styles", &[
        option("a attr attributes", List(1, "part:attributes"), "Styles the parts: i included, e excluded, c cursor, t tag, ct cursor on tag, \
            b bar, s shift mark, m title, da number; sf and st, the rest and the letters of the word being searched; \
            mf and mt, those of other matches; and sfe, ste, mfe and mte after a refused letter. Attributes are \
            [foreground][/background][,letters] or only letters: b bold, d dim, i italic, l blink, n invisible, r and s reverse, u underline."),
        level("1 l1 level1"), level("2 l2 level2"), level("3 l3 level3"), level("4 l4 level4"), level("5 l5 level5"),
        level("6 l6 level6"), level("7 l7 level7"), level("8 l8 level8"), level("9 l9 level9"),
        option("v vb visual_bell", Nothing, "Flashes the cursor in place of the bell."),
    ]),
    ("Accepted and ignored, as there is no mouse", &[
        option("nm no_mouse", Nothing, "Has no effect."),
        option("dc dcd double_click double_click_delay", One("delay"), "Has no effect."),
        option("br buttons button_remapping", List(1, "mapping"), "Has no effect."),
    ]),
];

pub fn all() -> impl Iterator<Item = &'static Spec> {
    SECTIONS.iter().flat_map(|(_, specs)| *specs)
}
