//! Writing a POT file. It has no date, so that it changes only when the texts do.

use std::fmt::Write;

use crate::catalogue::extract::Message;
use crate::catalogue::placeholders::placeholders;
use crate::source::{is_control, printable};

/// `Plural-Forms` is left to `msginit` and the editors, since `msgfmt --check` refuses the usual stand-in.
const HEADER: &str = r#"# Written by `menuc extract`.
# An entry of menu-runtime that is left empty gets the translation that comes with menuc, if there is one.
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: PACKAGE VERSION\n"
"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\n"
"Last-Translator: FULL NAME <EMAIL@ADDRESS>\n"
"Language-Team: LANGUAGE <LL@li.org>\n"
"Language: \n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"#;

pub fn template(messages: &[Message]) -> String {
    let mut out = String::from(HEADER);
    for message in messages {
        out.push('\n');
        for line in message.notes.iter().flat_map(|note| note.lines()) {
            comment(&mut out, "#.", line);
        }
        for reference in &message.references {
            comment(&mut out, "#:", reference);
        }
        out.extend(flag(message));
        if let Some(context) = &message.context {
            field(&mut out, "msgctxt", context);
        }
        field(&mut out, "msgid", &message.id);
        match &message.plural_id {
            Some(plural_id) => {
                field(&mut out, "msgid_plural", plural_id);
                out.push_str("msgstr[0] \"\"\nmsgstr[1] \"\"\n");
            }
            None => out.push_str("msgstr \"\"\n"),
        }
    }
    out
}

fn comment(out: &mut String, mark: &str, text: &str) {
    // gettext joins a line that ends in a backslash to the next, even in a comment.
    _ = writeln!(out, "{mark} {}", printable(text).trim_end_matches(['\\', ' ']));
}

/// Python's braces are the nearest format that all versions of gettext, Weblate and Poedit can check.
fn flag(message: &Message) -> Option<&'static str> {
    let texts = [message.id.as_str(), message.plural_id.as_deref().unwrap_or_default()].join(" ");
    match (placeholders(&texts).is_empty(), message.is_format) {
        (true, _) => None,
        (false, true) => (!texts.contains("{}")).then_some("#, python-brace-format\n"),
        (false, false) => Some("#, no-python-brace-format\n"),
    }
}

fn field(out: &mut String, keyword: &str, text: &str) {
    let lines: Vec<&str> = text.split_inclusive('\n').collect();
    _ = write!(out, "{keyword} {}", if lines.len() == 1 { "" } else { "\"\"\n" });
    for line in lines {
        out.push('"');
        for character in line.chars() {
            match character {
                '"' | '\\' | '\n' | '\t' | '\r' => out.extend(character.escape_default()),
                _ if is_control(character) => {
                    character.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| _ = write!(out, "\\{byte:03o}"));
                }
                _ => out.push(character),
            }
        }
        out.push_str("\"\n");
    }
}
