//! What each word of the language means, for hover and completion.

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Statement,
    Setting,
    Element,
    /// Within one of the others.
    Inner,
    Validation,
}

pub struct Entry {
    pub phrase: &'static str,
    /// What follows the phrase.
    sequel: &'static str,
    pub meaning: &'static str,
}

impl Entry {
    pub fn usage(&self) -> String {
        format!("{}{}", self.phrase, self.sequel)
    }
}

/// The entry whose phrase is the longest that `words` start with.
pub fn look_up(place: Place, words: &[&str]) -> Option<Entry> {
    let table = match place {
        Place::Statement => STATEMENTS,
        Place::Setting => SETTINGS,
        Place::Element => ELEMENTS,
        Place::Inner => INNER,
        Place::Validation => VALIDATIONS,
    };
    let fitting = table.iter().filter(|(phrase, ..)| words.starts_with(&phrase.split(' ').collect::<Vec<_>>()));
    let &(phrase, sequel, meaning) = fitting.max_by_key(|(phrase, ..)| phrase.len())?;
    Some(Entry { phrase, sequel, meaning })
}

type Table = &'static [(&'static str, &'static str, &'static str)];

#[rustfmt::skip]
const STATEMENTS: Table = &[
    ("menu", " NAME, SETTING, ...;", "Starts a menu, whose parts follow. In Rust it is the constant `MENU_NAME`."),
    ("wizard", " NAME, SETTING, ...;", "Starts a row of pages with Back, Next and Abort. It takes `title`, `state`, `w` and `h`."),
    ("default", " SETTING, ...;", "Settings for the menus defined after it, on top of earlier defaults."),
    ("include", " \"file\";", "Reads statements from a file, relative to this one."),
    ("error", " action { ... };", "Runs when the start fails. It has no `arg` or `m`."),
    ("allow", " dynamic menus;", "Switches on an ability, as NetBSD's menuc requires."),
    ("allow dynamic menus", ";", "Brings `new_menu`, `free_menu`, `Entry` and `Input` into scope."),
    ("allow dynamic messages", ";", "Accepted for NetBSD's sake. Texts can always be named."),
    ("allow expand", ";", "Accepted for NetBSD's sake. A menu can always have an `expand action`."),
    ("expand", " action { ... };", "Runs once each time the menu opens."),
    ("display", " action { ... };", "Runs before the menu shows, and after each choice that stays in it."),
    ("text", " TEXT;", "A body above the options, which scrolls."),
    ("summary", ";", "Shows every field in reach with its value, in the place of `text`."),
    ("option", " TEXT, ELEMENT, ...;", "An entry of the menu. Its label is a string, a path or a block."),
    ("check", " { Result<(), impl Display> };", "A rule across fields, which must hold before the person goes on."),
    ("exit", " action { ... };", "Runs when the menu is left, unless by `next menu` or an error."),
    ("help", " { text };", "What `?` or F1 shows. In braces it is plain text; it may also be a string or a path."),
    ("page", " NAME, when { bool };", "Shows that menu as a step of the wizard. The condition is optional."),
    ("finish", " TEXT, action { ... };", "The wizard's last button. Its action runs once all in reach is valid."),
];

#[rustfmt::skip]
const SETTINGS: Table = &[
    ("title", " TEXT", "The heading. `\\n` splits it."),
    ("exitstring", " TEXT", "The label of the exit line, which it also switches on."),
    ("state", " Type", "The type of `arg`. A `sub` or `next` menu must have the same one, spelt alike."),
    ("x", "=N", "The left column. A negative one centres."),
    ("y", "=N", "The top row. 0 centres; `-N` is below the message, and at least row N."),
    ("w", "=N", "The width of the labels. 0 measures them."),
    ("h", "=N", "The number of entry rows. 0 shows all that fit."),
    ("exit", "", "An exit line follows the options. It is on unless switched off."),
    ("default exit", "", "The cursor starts on the exit line."),
    ("escape", "", "Esc leaves the menu, rather than moving to the exit line."),
    ("box", "", "The menu has a frame. It is on unless switched off."),
    ("shortcut", "", "Each option has a letter. It is on unless switched off."),
    ("clear", "", "The menu leaves the screen while an option is carried out. It is on unless switched off."),
    ("scrollable", "", "Short of rows, the menu shrinks where it is rather than moving up."),
    ("always scroll", "", "As `scrollable`, and room is always kept for the page hint."),
    ("continuous title", "", "No blank row stands under the title."),
    ("sub menu", "", "Accepted for NetBSD's sake. What a menu covers always comes back."),
    ("form", "", "Rows have no letters, and a value is typed in its own row."),
    ("no", " SETTING", "Switches a setting off."),
];

#[rustfmt::skip]
const ELEMENTS: Table = &[
    ("action", " { ... }", "Rust to run. In a menu it sees the state as `arg` and the menu as `m`, and `?` ends the run."),
    ("sub menu", " NAME", "Runs that menu from its top, and comes back."),
    ("next menu", " NAME", "Replaces this menu with that one."),
    ("exit", "", "Leaves the menu after the option's other elements."),
    ("input", " { place }", "A typed value, of any type that is `FromStr` and `Display`, or an `Option` of one."),
    ("password", " { place }", "A `String` that is typed afresh and never shown."),
    ("toggle", " { place }", "A `bool`, which Enter or Space switches."),
    ("choose", " { place } from { items }", "One of the items, chosen from a list."),
    ("choose many", " { place } from { items }", "Any number of the items, ticked in a list. The place is a `Vec`."),
    ("list", " { place } of menu NAME", "A `Vec` as a table. That menu, whose state is one item, edits each."),
    ("new", " { item }", "The item that Add starts from, in place of its `Default`."),
    ("validate", " \"names\" | { ... }", "Named validations, or a block that sees `value` and gives `Result<(), impl Display>`."),
    ("complete", " { choices }", "The choices for Tab. It sees the text so far as `value`."),
    ("range", " { a..=b }", "The values that an `input` takes."),
    ("blank", " TEXT", "How `None` is shown. A `choose` then offers it."),
    ("confirm", "", "The password is typed twice."),
    ("required", "", "The value may not be `None`, empty or off when the person goes on. An answer file must state it."),
    ("when", " { bool }", "Hides the option or page while false."),
    ("enabled", " { bool }", "While false, the row shows but cannot be chosen."),
    ("else", " TEXT", "Why the row is disabled."),
    ("describe", " TEXT", "Shown under the entries while the cursor is on the row."),
    ("key", " NAME", "The option's name in answer files, as a word or a string."),
    ("id", " { ... }", "The stable name of each choice in answer files. It sees `item`."),
    ("fact", " NAME { ... }", "A text, integer or `bool` of each choice, which an answer file's rule can test. It sees `item`."),
    ("column", " TEXT { ... }", "A cell for each choice or item, under a heading. It sees `item`."),
    ("detail", " { ... }", "Describes the choice or item at the cursor. It sees `item`."),
    ("finish", "", "The point of no return. The option's action runs only if all in reach is valid."),
];

#[rustfmt::skip]
const INNER: Table = &[
    ("endwin", "", "The terminal returns to its normal state before the action runs."),
    ("from", " { items }", "What there is to choose from. It sees `arg`, and may use `?`."),
    ("with", " { place }", "The sub menu runs on this part of the state."),
    ("right", "", "The column is aligned to the right."),
];

#[rustfmt::skip]
const VALIDATIONS: Table = &[
    ("uppercase", "", "Changes the text to capital letters."),
    ("lowercase", "", "Changes the text to small letters."),
    ("nonempty", "", "The text must have a character."),
    ("nonblank", "", "The text must have a character that is not blank."),
    ("fromchoices", "", "The text must be one of the choices of `complete`, or empty."),
    ("match_one", "", "The text becomes the one choice of `complete` that it is, starts, or else is part of."),
    ("numeric", "", "The text must be a number, such as -1.5."),
    ("integer", "", "The text must be a whole number, such as -15."),
    ("nonzero", "", "The text must be a number other than 0."),
    ("positive", "", "The text must be a number above 0."),
];
