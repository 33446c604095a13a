//! What a module with translations starts with: the macros, the languages and the table.
//!
//! It is a fixed text with a few values, and its macros are beyond prettyplease, so it is no shape.

use std::fmt::Write;

use proc_macro2::Literal;

use crate::catalogue::{Catalogue, fingerprint};

/// A catalogue, as one module takes it in.
#[derive(Clone, Copy)]
pub struct Translations<'a> {
    pub catalogue: &'a Catalogue,
    /// The argument of `include_str!` that gives its table.
    pub table_path: &'a str,
    /// It tells this module's macros from those of other modules.
    pub number: u64,
}

impl Translations<'_> {
    /// The items, all of which but the macros are inside a module of this name.
    pub fn items(&self, module: &str) -> String {
        let Self { catalogue, table_path, number } = self;
        // A build script may write several modules to one file, and move each aside.
        let number = number ^ fingerprint(module);
        let mut languages = String::new();
        for language in &catalogue.languages {
            let texts = [&language.code, &language.key, &language.name, &language.letters];
            let texts = texts.map(|text| Literal::string(text).to_string()).join(", ");
            _ = writeln!(languages, "            Language::new([{texts}], {}),", language.plural);
        }
        // The names come by a glob, so that the author's own and those of a second module do not clash with them.
        format!(
            r#"
#[allow(unused_macros)]
macro_rules! tr {{
    ($($input:tt)*) => {{ ::menu_runtime::generated::translations::tr!({number}, $($input)*) }};
}}
#[allow(unused_macros)]
macro_rules! tr_n {{
    ($($input:tt)*) => {{ ::menu_runtime::generated::translations::tr_n!({number}, $($input)*) }};
}}
#[allow(unused_imports, ambiguous_glob_reexports)]
pub use self::{module}::names::*;
#[allow(dead_code, non_snake_case, unused_imports)]
mod {module} {{
    use ::menu_runtime::generated::translations::{{self, Anchored, Catalogue}};

    pub static CATALOGUE: Catalogue = Catalogue::new(names::LANGUAGES, ::core::include_str!({table_path}));

    pub fn label<'a, S>(source: &'static str) -> ::menu_runtime::Label<'a, S> {{
        translations::label(&CATALOGUE, source)
    }}

    #[derive(Debug)]
    pub struct Local;

    impl Anchored<Local> for ::menu_runtime::__menuc_anchor!({number}) {{
        fn catalogue() -> &'static Catalogue {{
            &CATALOGUE
        }}
    }}

    pub mod names {{
        use ::menu_runtime::Language;
        use ::menu_runtime::generated::translations::plural::*;
        pub(crate) use {{tr, tr_n}};

        /// The program's languages: English, and then the others by their codes.
        pub const LANGUAGES: &[Language] = &[
{languages}        ];

        /// Those of [`LANGUAGES`] that the terminal can show.
        pub fn shown_languages() -> Vec<Language> {{
            super::CATALOGUE.shown(Language::can_be_shown)
        }}

        /// The one of [`LANGUAGES`] that this thread speaks.
        pub fn current_language() -> Language {{
            super::CATALOGUE.current()
        }}
    }}
}}
"#
        )
    }
}
