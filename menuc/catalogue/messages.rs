//! The translations of one language: which entries of its files are taken, and what is wrong with the others.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use crate::catalogue::placeholders::{Placeholders, mismatch, placeholders};
use crate::catalogue::plural::Rule;
use crate::catalogue::po::{self, Entry, PoFile};
use crate::catalogue::table::{self, Column, FORM};
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::source::{Sources, Span, excerpt, is_control};

const FALLS_BACK: &str = "until that is mended, the text is shown untranslated";
const EXAMPLE_RULE: &str = "German, for one, has `Plural-Forms: nplurals=2; plural=(n != 1);`";

#[derive(Default)]
pub struct Messages {
    pub texts: Column,
    /// That of the first file with a plural.
    pub rule: Option<Rule>,
    pub own_name: Option<String>,
}

fn is_translated(entry: &Entry) -> bool {
    !entry.is_fuzzy && !entry.forms[0].0.is_empty()
}

impl Messages {
    pub fn read(&mut self, path: &Path, sources: &mut Sources, diagnostics: &mut Diagnostics) {
        let Some(file) = po::read(path, sources, diagnostics) else { return };
        let own_name = file.header.as_ref().and_then(|header| header.field("X-Native-Name"));
        let own_name = own_name.filter(|name| !name.is_empty()).map(|name| excerpt(&name.replace(is_control, "")));
        self.own_name = self.own_name.take().or(own_name);
        let common_forms = self.adopt_rule(&file, sources, diagnostics);
        let mut firsts: HashMap<String, Span> = HashMap::new();
        for entry in &file.entries {
            let key = table::key(entry.context.as_deref(), &entry.id);
            if let Some(&first) = firsts.get(&key) {
                let error = Diagnostic::error(entry.id_span, format!("`{}` is defined twice", excerpt(&entry.id)));
                diagnostics.push(error.with_related(first, "first defined here").with_help("`msguniq` joins the two"));
                continue;
            }
            firsts.insert(key.clone(), entry.id_span);
            let lacks_rule = entry.plural_id.is_some() && common_forms.is_empty();
            if is_translated(entry) && !lacks_rule && !key.contains(table::is_reserved) {
                self.texts.entry(key).or_insert_with(|| forms(entry, &common_forms, diagnostics));
            }
        }
    }

    /// Tells for each form whether it is common. There are none if the file's plurals cannot be used.
    fn adopt_rule(&mut self, file: &PoFile, sources: &Sources, diagnostics: &mut Diagnostics) -> Vec<bool> {
        let plural = file.entries.iter().find(|entry| entry.plural_id.is_some() && is_translated(entry));
        let field = file.header.as_ref().and_then(|header| {
            let field = header.field("Plural-Forms").or_else(|| header.after("Plural-Forms:"))?;
            let is_unset = field.is_empty() || field.contains("INTEGER") || field.contains("EXPRESSION");
            (!is_unset).then(|| (field, header.place_of("Plural-Forms", sources)))
        });
        let (rule, place) = match (field, plural) {
            (None, None) => return Vec::new(),
            (None, Some(plural)) => {
                let message = "the header has no `Plural-Forms`, so the rule of English is taken for this plural";
                diagnostics.push(Diagnostic::warning(plural.id_span, message).with_help(EXAMPLE_RULE));
                (Rule::default(), plural.id_span)
            }
            (Some((field, place)), _) => match Rule::parse(field) {
                Ok(_) if plural.is_none() => return Vec::new(),
                Ok(rule) => (rule, place),
                Err(cause) => {
                    let severity = if plural.is_some() { Severity::Error } else { Severity::Warning };
                    let error = Diagnostic::error(place, format!("`Plural-Forms` is not valid: {cause}"));
                    diagnostics.push(Diagnostic { severity, ..error }.with_help(EXAMPLE_RULE));
                    return Vec::new();
                }
            },
        };
        if let Some(count) = rule.stray_count() {
            let message = format!("`Plural-Forms` gives a form beyond `nplurals` for n = {count}");
            diagnostics.push(Diagnostic::warning(place, message).with_help("the first form is shown in its place"));
        }
        if self.rule.as_ref().is_some_and(|first| !first.agrees_with(&rule)) {
            let message =
                "another file of this language has another `Plural-Forms`, so this one's plurals are left out";
            diagnostics.push(Diagnostic::warning(place, message));
            return Vec::new();
        }
        self.rule.get_or_insert(rule).common_forms()
    }

    /// Those beyond ASCII in `name`, and those that make up a thousandth of the texts. A rarer one may get a stand-in.
    pub fn letters(&self, name: &str) -> String {
        let (mut counts, mut total) = (vec![0_usize; 0x2_0000], 0);
        for letter in self.texts.values().flat_map(|text| text.chars()) {
            total += 1;
            if let Some(count) = counts.get_mut(letter as usize) {
                *count += 1;
            }
        }
        let mut letters: BTreeSet<char> = name.chars().collect();
        let mut code = 0x80;
        // An iterator would take most of a build script's time, which runs unoptimised.
        while code < counts.len() {
            if counts[code] > total / 1000 {
                letters.extend(char::from_u32(code as u32));
            }
            code += 1;
        }
        letters.into_iter().filter(|letter| !letter.is_ascii() && letter.is_alphabetic()).collect()
    }
}

/// The entry's forms as the table holds them, where one that cannot be used is empty.
fn forms(entry: &Entry, common_forms: &[bool], diagnostics: &mut Diagnostics) -> String {
    let Some(plural_id) = &entry.plural_id else {
        let needed = placeholders(&entry.id);
        return form(entry, 0, &needed, &needed, diagnostics);
    };
    let (has, wanted) = (entry.forms.len(), common_forms.len());
    if has < wanted {
        let message = format!("this plural has {has} of the {wanted} forms that `Plural-Forms` asks for");
        diagnostics.push(Diagnostic::warning(entry.id_span, message).with_help("the first stands in for the others"));
    }
    let (of_one, of_others) = (placeholders(&entry.id), placeholders(plural_id));
    let allowed = of_one.union(&of_others).cloned().chain(["n".into()]).collect();
    // "One disk" and the dual need not spell their number out.
    let of_few = of_one.intersection(&of_others).filter(|name| *name != "n").cloned().collect();
    let mut joined = String::new();
    for (index, &is_common) in common_forms.iter().enumerate().take(has) {
        joined.extend((index > 0).then_some(FORM));
        joined += &form(entry, index, if is_common { &of_others } else { &of_few }, &allowed, diagnostics);
    }
    joined
}

fn form(entry: &Entry, index: usize, needed: &Placeholders, allowed: &Placeholders, out: &mut Diagnostics) -> String {
    let (text, span) = &entry.forms[index];
    // Nothing here reorders text, and the runtime would spell these out.
    let mut text = text.replace(|it| matches!(it, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'), "");
    // An editor on Windows leaves these.
    if text.contains("\r\n") && !entry.id.contains('\r') {
        text = text.replace("\r\n", "\n");
    }
    let is_harmless = |control| match control {
        '\n' | '\t' => true,
        '\x07'..='\r' => entry.id.contains(control),
        _ => false,
    };
    let fault = match text.chars().find(|&character| is_control(character) && !is_harmless(character)) {
        Some(control) => Some(format!("has the control character U+{:04X}", u32::from(control))),
        None if entry.is_plain || text.is_empty() => None,
        None => mismatch(&text, needed, allowed),
    };
    if let Some(fault) = fault {
        let message = format!("the translation of `{}` {fault}", excerpt(&entry.id));
        out.push(Diagnostic::warning(*span, message).with_help(FALLS_BACK));
        text.clear();
    }
    // A picker fills in its countdown by the plain spelling.
    if needed.len() == 1 && entry.id.contains("{}") && text.matches('{').count() == 1 {
        text = text.replace("{0}", "{}");
    }
    text
}
