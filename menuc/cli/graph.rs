//! The menus and their edges, as DOT or Mermaid. A sub menu's edge is solid, and a next menu's dashed.

use std::fmt::Write;

use crate::cli::arguments::GraphFormat;
use crate::cli::labels::label;
use crate::compile::Compilation;
use crate::source::excerpt;

pub fn draw(compilation: &Compilation, format: GraphFormat) -> String {
    let (menus, sources) = (&compilation.model.menus, &compilation.sources);
    let mut out = String::from(match format {
        GraphFormat::Dot => "digraph menus {\n    rankdir=LR;\n    node [shape=box];\n",
        GraphFormat::Mermaid => "flowchart LR\n",
    });
    for menu in menus {
        let name = &menu.name;
        let title = menu.settings.title.as_ref().map(|title| label(title, sources));
        let title = title.as_deref().and_then(|title| title.lines().find(|line| !line.trim().is_empty()));
        _ = match format {
            GraphFormat::Dot => {
                let title = title.map(|title| format!("\\n{}", dot(title))).unwrap_or_default();
                writeln!(out, "    \"{name}\" [label=\"{name}{title}\"];")
            }
            // The prefix keeps a menu called `end` from being a keyword.
            GraphFormat::Mermaid => {
                let title = title.map(|title| format!("<br>{}", mermaid(title))).unwrap_or_default();
                writeln!(out, "    menu_{name}[\"{name}{title}\"]")
            }
        };
    }
    for menu in menus {
        for option in &menu.options {
            let Some(target) = option.target else { continue };
            let (from, to) = (&menu.name, &menus[target.menu].name);
            let (kind, style, arrow) =
                if target.replaces { ("next", "dashed", "-.->") } else { ("sub", "solid", "-->") };
            let text = label(&option.label, sources);
            _ = match format {
                GraphFormat::Dot => {
                    writeln!(out, "    \"{from}\" -> \"{to}\" [label=\"{} ({kind})\", style={style}];", dot(&text))
                }
                GraphFormat::Mermaid => {
                    writeln!(out, "    menu_{from} {arrow}|\"{} ({kind})\"| menu_{to}", mermaid(&text))
                }
            };
        }
    }
    if matches!(format, GraphFormat::Dot) {
        out.push_str("}\n");
    }
    out
}

fn dot(text: &str) -> String {
    excerpt(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

/// Mermaid reads HTML, Markdown and directives inside quotes, so most punctuation goes by number.
fn mermaid(text: &str) -> String {
    let escape = |character: char| match character {
        ',' | '.' | '-' | '/' | '?' | '!' | '\'' | '(' | ')' => character.to_string(),
        _ if character.is_ascii_punctuation() => format!("#{};", u32::from(character)),
        _ => character.to_string(),
    };
    excerpt(text).chars().map(escape).collect()
}
