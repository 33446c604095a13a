//! Menus that fit the screen as they were written, but not in one of the languages.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use crate::catalogue::Catalogue;
use crate::catalogue::call::sole_call;
use crate::catalogue::table::{FORM, Index};
use crate::check::lint::size::{ScreenSize, lint_size_with};
use crate::check::model::{Menu, Model, Text};
use crate::check::roles::{Role, roles};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};

/// What a frame, a letter and a margin take of a row at most.
const DECORATION: usize = 6;
/// The inside of a wizard's frame without `w`, and what the frame adds to that.
const WIZARD_WIDTH: usize = 72;
const WIZARD_FRAME: usize = 4;

/// A text as it was written, and what each language has for it.
struct Wording<'a> {
    source: String,
    columns: Vec<&'a str>,
}

/// One menu's texts, by their places.
struct Measured<'a> {
    menu: &'a Menu,
    role: Role,
    wordings: BTreeMap<Span, Wording<'a>>,
    index: &'a Index<'a>,
}

pub fn lint_fit(model: &Model, sources: &Sources, catalogue: &Catalogue, screen: ScreenSize, out: &mut Diagnostics) {
    let index = Index::new(&catalogue.table);
    for (menu, role) in model.menus.iter().zip(roles(model)) {
        let labels = menu.options.iter().map(|option| &option.label);
        let texts = menu.settings.title.iter().chain(&menu.settings.exit_label).chain(labels);
        let wordings = texts.filter_map(|text| Some((text.span(), wording(text, sources, &index)?))).collect();
        let measured = Measured { menu, role, wordings, index: &index };
        let in_source = measured.faults(None, screen);
        for column in measured.doubtful_columns(screen, catalogue.languages.len()) {
            let language = &catalogue.languages[column];
            for mut warning in measured.faults(Some(column), screen) {
                if in_source.iter().all(|known| known.span != warning.span) {
                    warning.message = format!("in language `{}`, {}", language.code, warning.message);
                    out.push(warning.with_help(format!("shorten the translation in `{}`", language.file)));
                }
            }
        }
    }
}

/// Of a text whose width is known without running a block.
fn wording<'a>(text: &Text, sources: &Sources, index: &Index<'a>) -> Option<Wording<'a>> {
    match text {
        Text::Literal(source, _) => Some(Wording { source: source.to_string(), columns: index.columns(source) }),
        Text::Computed(block) => {
            let texts = sole_call(sources.text(*block)).filter(|texts| !texts.id.contains('{'))?;
            Some(Wording { columns: index.columns(&texts.key()), source: texts.id })
        }
        Text::Named(_) => None,
    }
}

impl Measured<'_> {
    /// The languages that need measuring, which is slow in a build script. Only a tab is wider than its bytes.
    fn doubtful_columns(&self, (columns, _): ScreenSize, languages: usize) -> impl Iterator<Item = usize> + use<> {
        let room = columns.saturating_sub(DECORATION);
        let room = if self.menu.settings.width == 0 { room } else { room.min(self.menu.settings.width) };
        let mut is_doubtful = vec![self.menu.is_wizard(); languages];
        for wording in self.wordings.values() {
            for (text, is_doubtful) in wording.columns.iter().zip(&mut is_doubtful) {
                *is_doubtful = *is_doubtful || text.len() > room || text.contains('\t') || text.contains('\n');
            }
        }
        (0..languages).filter(move |&column| is_doubtful[column])
    }

    /// In the language of `column`, or as it was written.
    fn shown(&self, text: &Text, column: Option<usize>) -> Option<&str> {
        let wording = self.wordings.get(&text.span())?;
        let translation = column.and_then(|column| wording.columns.get(column)?.split(FORM).next());
        Some(translation.filter(|text| !text.is_empty()).unwrap_or(&wording.source))
    }

    fn faults(&self, column: Option<usize>, screen: ScreenSize) -> Vec<Diagnostic> {
        if self.menu.is_wizard() {
            return self.faults_of_wizard(column, screen);
        }
        let mut found = Diagnostics::default();
        lint_size_with(self.menu, self.role, screen, &|text| self.shown(text, column), &mut found);
        found.into_vec()
    }

    /// Its title shares a row with the step, and the label of `finish` one with the other buttons.
    fn faults_of_wizard(&self, column: Option<usize>, (columns, rows): ScreenSize) -> Vec<Diagnostic> {
        let phrase = |english| column.and_then(|column| self.index.phrase(english, column)).unwrap_or(english).width();
        let own = |text: Option<&Text>| text.and_then(|text| Some((self.shown(text, column)?.width(), text.span())));
        let (title, title_place) = own(self.menu.settings.title.as_ref()).unwrap_or((0, self.menu.span));
        let finish = own(self.menu.options.first().map(|option| &option.label));
        let (finish, finish_place) = finish.unwrap_or((0, self.menu.span));
        // Each placeholder of the step becomes one digit, which leaves the two blanks between it and the title.
        let top = title + phrase("Step {} of {}");
        let buttons = phrase("Back") + phrase("Next").max(finish) + phrase("Abort") + "[][][]".len();

        let width = if self.menu.settings.width == 0 { WIZARD_WIDTH } else { self.menu.settings.width };
        let room = width.min(columns.saturating_sub(WIZARD_FRAME));
        let cut_off = |(parts, needed, place): (&str, usize, Span)| {
            let name = excerpt(&self.menu.name);
            let reason = format!("its {parts} need {needed} columns, and its frame holds {room}");
            (needed > room).then(|| {
                Diagnostic::warning(place, format!("wizard `{name}` is cut off at {columns}x{rows}: {reason}"))
            })
        };
        [("title and step", top, title_place), ("buttons", buttons, finish_place)]
            .into_iter()
            .filter_map(cut_off)
            .collect()
    }
}
