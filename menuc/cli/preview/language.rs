//! Showing the menus in another language, which the runtime looks up as it would in a program.

use menu_runtime::generated::translations::Catalogue as Compiled;
use menu_runtime::{Language, set_language};

use crate::catalogue::Catalogue;
use crate::catalogue::call::sole_call;
use crate::check::model::{Body, Menu, Text};
use crate::compile::Compilation;
use crate::source::excerpt;

/// Translates the texts that need no block to run, and has the runtime's phrases follow. Without a `code`, the environment decides.
pub fn translate(compilation: &mut Compilation, catalogue: Catalogue, code: Option<&str>) -> Result<(), String> {
    let catalogue = &*Box::leak(Box::new(catalogue));
    // No count is known without running a block.
    let compile = |it: &'static crate::catalogue::Language| Language::new([&it.code, &it.key, &it.name, ""], |_| 0);
    let languages = &*catalogue.languages.iter().map(compile).collect::<Vec<_>>().leak();
    let compiled = &*Box::leak(Box::new(Compiled::new(languages, &catalogue.table)));
    if let Some(code) = code {
        set_language(code);
        let is_english = code == "C" || code.split(['_', '-', '.', '@']).next() == Some("en");
        if compiled.current() == Language::default() && !is_english {
            let known: Vec<&str> = languages.iter().map(Language::code).collect();
            return Err(format!("there is no language `{}`; there are {}", excerpt(code), known.join(", ")));
        }
    }
    compiled.adopt();
    for text in compilation.model.menus.iter_mut().flat_map(texts) {
        let source_and_key = match text {
            Text::Literal(source, _) => Some((source.to_string(), source.to_string())),
            Text::Computed(block) => sole_call(compilation.sources.text(*block)).map(|it| (it.id.clone(), it.key())),
            Text::Named(_) => None,
        };
        if let Some((source, key)) = source_and_key {
            *text = Text::Literal(compiled.translation(&[&key], None).unwrap_or(&source).into(), text.span());
        }
    }
    Ok(())
}

fn texts(menu: &mut Menu) -> Vec<&mut Text> {
    let mut texts = Vec::from_iter(menu.settings.title.iter_mut().chain(&mut menu.settings.exit_label));
    texts.extend(&mut menu.help);
    if let Some(Body::Text(text)) = &mut menu.body {
        texts.push(text);
    }
    texts.extend(menu.options.iter_mut().flat_map(|option| option.texts_mut()));
    texts
}
