//! The layout between statements: indentation, blank lines, comments and line ends.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::format::gap::{CommentLine, Gap, Space};
use crate::format::statement;
use crate::format::writer::{INDENT, Writer, star_margin};
use crate::syntax::grammar::Rule;
use crate::syntax::lexemes::Lexeme;
use crate::syntax::saved::Saved;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    LeadingBlock,
    Declaration,
    /// `menu` or `wizard`.
    Heading,
    Part,
}

pub fn lay_out(saved: &Saved, statements: &[Vec<Lexeme>]) -> String {
    let mut writer = Writer::new(saved, usual_line_end(saved, statements));
    let (mut previous, mut end) = (None, 0);
    for (lexemes, role) in statements.iter().zip(roles(statements)) {
        write_gap(&mut writer, Gap::new(&saved.text, end..lexemes[0].range.start), previous, Some(role));
        // A heading's settings stand deeper than its parts, so as not to be taken for them.
        let hanging = if is_in_menu(Some(role)) { 2 * INDENT } else { INDENT };
        statement::write(&mut writer, lexemes, hanging);
        (previous, end) = (Some(role), lexemes[lexemes.len() - 1].range.end);
    }
    write_gap(&mut writer, Gap::new(&saved.text, end..saved.text.len()), previous, None);
    writer.finish()
}

fn roles(statements: &[Vec<Lexeme>]) -> Vec<Role> {
    let (mut roles, mut next) = (Vec::new(), Role::Declaration);
    for lexemes in statements.iter().rev() {
        next = match lexemes[0].rule {
            Rule::block => Role::LeadingBlock,
            Rule::kw_menu | Rule::kw_wizard => Role::Heading,
            Rule::kw_include if next == Role::Part => Role::Part,
            Rule::kw_include | Rule::kw_allow | Rule::kw_error | Rule::kw_default => Role::Declaration,
            _ => Role::Part,
        };
        roles.push(next);
    }
    roles.reverse();
    roles
}

fn is_in_menu(role: Option<Role>) -> bool {
    matches!(role, Some(Role::Heading | Role::Part))
}

/// Writes what is between two statements, and starts the line of the second. None is an end of the file.
fn write_gap(writer: &mut Writer, mut gap: Gap, previous: Option<Role>, next: Option<Role>) {
    let text = &writer.saved.text;
    if previous.is_some() {
        writer.write_comments(&gap.take_trailing(next.is_some()));
    }
    let mut wants_blank = None;
    if previous == Some(Role::Heading) && next == Some(Role::Part) {
        wants_blank = Some(false);
    }
    if is_in_menu(previous) && next != Some(Role::Part) {
        // Indented comments after a menu's last part are still that menu's.
        let margin = if next.is_some() { gap.space_after.indentation(text) } else { Some(0) };
        let is_indented = |line: &CommentLine| {
            margin.is_some() && line.space_before.indentation(text) > margin && !line.is_for_translators
        };
        let count = gap.lines.iter().take_while(|line| is_indented(line)).count();
        for line in gap.lines.drain(..count) {
            start_line(writer, &line.space_before, None, INDENT);
            // Without an indentation it would pass to what follows.
            match star_margin(&text[line.comments[0].clone()]) {
                Some("") => writer.write_comments(&line.comments),
                _ => writer.write_comment_line(&line.comments),
            }
        }
    }
    let ends_menu = is_in_menu(previous) && next == Some(Role::Declaration);
    if ends_menu || next == Some(Role::Heading) || previous == Some(Role::LeadingBlock) {
        wants_blank = Some(true);
    }
    let indentation = if next == Some(Role::Part) { INDENT } else { 0 };
    for line in &gap.lines {
        start_line(writer, &line.space_before, wants_blank.take(), indentation);
        writer.write_comment_line(&line.comments);
    }
    if next.is_some() {
        start_line(writer, &gap.space_after, wants_blank, indentation);
    }
}

/// Unless the layout decides, there is one blank line where the author left any.
fn start_line(writer: &mut Writer, space: &Space, wants_blank: Option<bool>, indentation: usize) {
    if wants_blank.unwrap_or(space.breaks > 1) {
        writer.blank_line(space.range.clone());
    }
    writer.start_line(indentation);
}

/// The most frequent line end between tokens and comments, or else the file's first.
fn usual_line_end<'a>(saved: &'a Saved, statements: &[Vec<Lexeme>]) -> &'a str {
    let (mut counts, mut end) = (BTreeMap::<&str, usize>::new(), 0);
    let end_of_file = saved.text.len()..saved.text.len();
    for token in statements.iter().flatten().map(|lexeme| &lexeme.range).chain([&end_of_file]) {
        let gap = Gap::new(&saved.text, end..token.start);
        for space in gap.lines.iter().map(|line| &line.space_before).chain([&gap.space_after]) {
            for (offset, _) in saved.text[space.range.clone()].match_indices('\n') {
                *counts.entry(saved.line_end(space.range.start + offset)).or_default() += 1;
            }
        }
        end = token.end;
    }
    match counts.into_iter().min_by_key(|&(_, count)| Reverse(count)) {
        Some((line_end, _)) => line_end,
        None => saved.text.find('\n').map_or("\n", |offset| saved.line_end(offset)),
    }
}
