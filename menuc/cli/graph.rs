//! The menus and their edges, as DOT or Mermaid. A next menu's edge is dashed, a page's bold, and any other solid.

use std::fmt::Write;

use crate::check::model::{Menu, Target, Way};
use crate::cli::arguments::GraphFormat;
use crate::cli::labels::{label, one_line};
use crate::compile::Compilation;
use crate::source::{Sources, excerpt};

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
                let frame = if menu.is_wizard() { ", peripheries=2" } else { "" };
                writeln!(out, "    \"{name}\" [label=\"{name}{title}\"{frame}];")
            }
            // The prefix keeps a menu called `end` from being a keyword.
            GraphFormat::Mermaid => {
                let title = title.map(|title| format!("<br>{}", mermaid(title))).unwrap_or_default();
                let (open, close) = if menu.is_wizard() { ("[[", "]]") } else { ("[", "]") };
                writeln!(out, "    menu_{name}{open}\"{name}{title}\"{close}")
            }
        };
    }
    for menu in menus {
        for (text, target) in edges(menu, sources) {
            let (from, to) = (&menu.name, &menus[target.menu].name);
            let (kind, style, arrow) = match target.way {
                Way::Sub => ("sub", "solid", "-->"),
                Way::With(_) => ("with", "solid", "-->"),
                Way::List(_) => ("list", "solid", "-->"),
                Way::Next => ("next", "dashed", "-.->"),
                Way::Page => ("page", "bold", "==>"),
            };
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

/// Each menu that `menu` leads to, with the label of the option, or the number and condition of the page.
fn edges(menu: &Menu, sources: &Sources) -> impl Iterator<Item = (String, Target)> {
    let pages = menu.pages.iter().zip(1..).map(|(page, number)| {
        let condition = page.when.map(|code| format!(", when {}", one_line(sources.text(code))));
        (format!("{number}{}", condition.unwrap_or_default()), page.target)
    });
    pages.chain(menu.options.iter().filter_map(|option| option.target.map(|to| (label(&option.label, sources), to))))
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
