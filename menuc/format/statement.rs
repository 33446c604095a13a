//! The layout of one statement: on one line, or else with a line for each element or setting.

use std::ops::Range;

use crate::format::gap::{CommentLine, Gap};
use crate::format::writer::{INDENT, Piece, Writer, width};
use crate::syntax::grammar::Rule;
use crate::syntax::lexemes::Lexeme;

/// What stands between two commas, with the second.
#[derive(Default)]
struct Item {
    comments_above: Vec<CommentLine>,
    /// An item that is too long by itself breaks between these.
    clauses: Vec<Vec<Piece>>,
    comments_behind: Vec<Range<usize>>,
}

/// Writes the statement where `writer` stands. Further lines are indented by `hanging`.
pub fn write(writer: &mut Writer, lexemes: &[Lexeme], hanging: usize) {
    let text = &writer.saved.text;
    let items = items(text, lexemes);
    let mut after_first_comma = lexemes.iter().skip_while(|lexeme| lexeme.rule != Rule::comma);
    let wraps = items.iter().any(|item| !item.comments_above.is_empty() || !item.comments_behind.is_empty())
        || after_first_comma.any(|lexeme| closing_indentation(text, lexeme).is_some_and(|depth| depth >= hanging))
        || !writer.has_room(items.iter().flat_map(|item| &item.clauses).flatten());
    for (index, item) in items.iter().enumerate() {
        for line in &item.comments_above {
            writer.start_line(hanging);
            writer.write_comment_line(&line.comments);
        }
        if wraps && index > 0 {
            writer.start_line(hanging);
        }
        for (index, clause) in item.clauses.iter().enumerate() {
            if index > 0 && !writer.has_room(clause) {
                writer.start_line(hanging + INDENT);
            }
            clause.iter().for_each(|piece| writer.write(piece));
        }
        writer.write_comments(&item.comments_behind);
    }
}

/// How deep the `}` of a block stands, if it starts its line. That cannot be changed, so the block's start follows it.
fn closing_indentation(text: &str, lexeme: &Lexeme) -> Option<usize> {
    let inside = text[lexeme.range.clone()].strip_suffix('}').filter(|_| lexeme.rule == Rule::block)?;
    let (_, last_line) = inside.rsplit_once('\n')?;
    last_line.trim().is_empty().then(|| width(last_line))
}

fn items(text: &str, lexemes: &[Lexeme]) -> Vec<Item> {
    let (mut items, mut item) = (Vec::new(), Item::default());
    let mut clause = vec![Piece { range: lexemes[0].range.clone(), is_glued: false }];
    for (before, lexeme) in lexemes.iter().zip(&lexemes[1..]) {
        let mut gap = Gap::new(text, before.range.end..lexeme.range.start);
        let starts_clause =
            matches!(lexeme.rule, Rule::kw_from | Rule::kw_else | Rule::kw_with | Rule::kw_of | Rule::kw_new);
        if starts_clause || before.rule == Rule::comma {
            item.clauses.push(std::mem::take(&mut clause));
        }
        let comments = if before.rule == Rule::comma {
            item.comments_behind = gap.take_trailing(true);
            items.push(std::mem::take(&mut item));
            let inline = gap.take_inline();
            item.comments_above = gap.lines.into();
            inline
        } else {
            gap.comments().collect()
        };
        let is_glued = matches!(lexeme.rule, Rule::comma | Rule::semicolon | Rule::close)
            || comments.is_empty() && (lexeme.rule == Rule::equals || matches!(before.rule, Rule::equals | Rule::open));
        clause.extend(comments.into_iter().map(|range| Piece { range, is_glued: false }));
        clause.push(Piece { range: lexeme.range.clone(), is_glued });
    }
    item.clauses.push(clause);
    items.push(item);
    items
}
