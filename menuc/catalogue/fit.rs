//! Menus that fit the screen as they were written, but not in one of the languages.

use std::collections::HashMap;

use crate::catalogue::Catalogue;
use crate::catalogue::table::{FORM, Index};
use crate::check::lint::size::{ScreenSize, lint_size, lint_size_with};
use crate::check::model::{Menu, Model, Text};
use crate::check::roles::roles;
use crate::diagnostic::Diagnostics;

/// What a frame, a letter and a margin take of a row at most.
const DECORATION: usize = 6;

pub fn lint_fit(model: &Model, catalogue: &Catalogue, screen: ScreenSize, diagnostics: &mut Diagnostics) {
    let index = Index::new(&catalogue.table);
    for (menu, role) in model.menus.iter().zip(roles(model)) {
        let mut in_source = Diagnostics::default();
        lint_size(menu, role, screen, &mut in_source);
        let in_source = in_source.into_vec();
        let translations: HashMap<&str, Vec<&str>> = measured(menu).map(|text| (text, index.columns(text))).collect();
        for column in doubtful_columns(menu, &translations, screen, catalogue.languages.len()) {
            let translate = |source| match translations.get(source).and_then(|columns| columns.get(column)) {
                Some(forms) if !forms.is_empty() => forms.split(FORM).next().unwrap_or(forms),
                _ => source,
            };
            let mut found = Diagnostics::default();
            lint_size_with(menu, role, screen, &translate, &mut found);
            let language = &catalogue.languages[column];
            for mut warning in found.into_vec() {
                if in_source.iter().all(|known| known.span != warning.span) {
                    warning.message = format!("in language `{}`, {}", language.code, warning.message);
                    diagnostics.push(warning.with_help(format!("shorten the translation in `{}`", language.file)));
                }
            }
        }
    }
}

/// The texts that decide a menu's size.
fn measured(menu: &Menu) -> impl Iterator<Item = &str> {
    let labels = menu.options.iter().map(|option| &option.label);
    menu.settings.title.iter().chain(&menu.settings.exit_label).chain(labels).filter_map(Text::literal)
}

/// The languages that need measuring, which is slow in a build script. Only a tab is wider than its bytes.
fn doubtful_columns(
    menu: &Menu,
    translations: &HashMap<&str, Vec<&str>>,
    (columns, _): ScreenSize,
    languages: usize,
) -> impl Iterator<Item = usize> + use<> {
    let room = columns.saturating_sub(DECORATION);
    let room = if menu.settings.width == 0 { room } else { room.min(menu.settings.width) };
    let mut is_doubtful = vec![false; languages];
    for texts in translations.values() {
        for (text, is_doubtful) in texts.iter().zip(&mut is_doubtful) {
            *is_doubtful = *is_doubtful || text.len() > room || text.contains('\t') || text.contains('\n');
        }
    }
    (0..languages).filter(move |&column| is_doubtful[column])
}
