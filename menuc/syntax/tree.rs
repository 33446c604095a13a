//! From pest's tree of one statement to its `ast`.

use pest::iterators::Pair;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Span, excerpt};
use crate::syntax::ast::{Action, Body, Kind, MenuKind, Part, Setting, Statement, Switch, Text};
use crate::syntax::escapes::unescape;
use crate::syntax::grammar::{self, Rule};

/// The largest position or size. No terminal comes near it.
const LARGEST_NUMBER: i32 = 65_535;

pub struct Converter {
    pub file: usize,
    /// Where the current statement starts, which is what pest counts from.
    pub offset: usize,
    pub diagnostics: Diagnostics,
}

pub(super) type Node<'i> = Pair<'i, Rule>;

/// The parts of `node` that carry meaning.
pub(super) fn parts(node: Node<'_>) -> Vec<Node<'_>> {
    let is_punctuation = |rule| matches!(rule, Rule::semicolon | Rule::comma | Rule::equals | Rule::open | Rule::close);
    node.into_inner().filter(|part| !is_punctuation(part.as_rule())).collect()
}

// The grammar guarantees the parts that are taken by index here.
impl Converter {
    pub(super) fn span(&self, node: &Node) -> Span {
        let span = node.as_span();
        Span { file: self.file, start: self.offset + span.start(), end: self.offset + span.end() }
    }

    /// What stands in for the faulty statement at the start of `text`.
    pub fn faulty(&self, text: &str) -> Statement {
        let span = Span { file: self.file, start: self.offset, end: self.offset };
        let heading = [(MenuKind::Menu, Rule::kw_menu), (MenuKind::Wizard, Rule::kw_wizard)]
            .into_iter()
            .find_map(|(kind, keyword)| Some((kind, grammar::length(keyword, text)?)));
        let kind = match heading {
            Some((kind, keyword)) => {
                let start = keyword + grammar::length(Rule::blank, &text[keyword..]).unwrap_or(0);
                let rest = Span { end: self.offset + text.len(), ..span };
                let name = grammar::length(Rule::found_word, &text[start..]).map(|name| rest.part(start, name));
                Kind::FaultyMenu(kind, name)
            }
            None => Kind::Faulty,
        };
        Statement { span, kind }
    }

    pub fn statement(&mut self, node: Node, is_first: bool) -> Statement {
        let (rule, whole) = (node.as_rule(), self.span(&node));
        if rule == Rule::block {
            let span = whole.part(0, 1);
            if !is_first {
                let error = Diagnostic::error(span, "a block of items must come first in its file");
                self.diagnostics.push(error.with_help("move these items into one block at the top"));
            }
            return Statement { span, kind: Kind::Items(whole.inside()) };
        }
        let mut parts = parts(node);
        let span = self.span(&parts.remove(0));
        let Some(first) = parts.first().cloned() else {
            return Statement { span, kind: Kind::Part(Part::Body(Body::Summary)) };
        };
        let kind = match rule {
            Rule::allow if parts.iter().any(|part| part.as_rule() == Rule::kw_menus) => Kind::AllowDynamicMenus,
            Rule::allow => Kind::AllowOther,
            Rule::error => Kind::ErrorAction(self.action(first)),
            Rule::default => Kind::Default(self.settings(&parts)),
            Rule::include => Kind::Include(self.string(&first), self.span(&first)),
            Rule::menu => Kind::Menu(MenuKind::Menu, self.span(&first), self.settings(&parts[1..])),
            Rule::wizard => Kind::Menu(MenuKind::Wizard, self.span(&first), self.settings(&parts[1..])),
            Rule::page => {
                let when = parts.get(2).map(|block| self.span(block).inside());
                Kind::Part(Part::Page { name: self.span(&first), when })
            }
            Rule::finish => {
                let action = parts.get(1).map(|action| self.action(action.clone()));
                Kind::Part(Part::Finish(self.text(&first), action))
            }
            Rule::body => Kind::Part(Part::Body(Body::Text(self.text(&first)))),
            Rule::check => Kind::Part(Part::Check(self.span(&first).inside())),
            Rule::expand => Kind::Part(Part::Expand(self.action(first))),
            Rule::display => Kind::Part(Part::Display(self.action(first))),
            Rule::exit => Kind::Part(Part::Exit(self.action(first))),
            Rule::help => Kind::Part(Part::Help(self.text(&first))),
            _ => {
                let label = self.text(&first);
                let mut elements = Vec::with_capacity(parts.len() - 1);
                for part in parts.into_iter().skip(1) {
                    self.add_element(part, &mut elements);
                }
                Kind::Part(Part::Option(label, elements))
            }
        };
        Statement { span, kind }
    }

    pub(super) fn action(&self, node: Node) -> Action {
        let parts = parts(node);
        Action { endwin: parts.len() == 3, code: self.span(&parts[parts.len() - 1]).inside() }
    }

    pub(super) fn string(&mut self, node: &Node) -> String {
        let quoted = node.as_str();
        unescape(&quoted[1..quoted.len() - 1], self.span(node).inside(), &mut self.diagnostics)
    }

    pub(super) fn text(&mut self, node: &Node) -> Text {
        let span = self.span(node);
        match node.as_rule() {
            Rule::string => Text::Literal(self.string(node).into(), span),
            Rule::help_text => {
                let inside = &node.as_str()[1..node.as_str().len() - 1];
                Text::Literal(inside.strip_prefix('\n').unwrap_or(inside).into(), span)
            }
            Rule::block => Text::Computed(span.inside()),
            _ => Text::Named(span),
        }
    }

    fn number(&mut self, node: &Node, lowest: i32) -> i32 {
        if let Ok(number) = node.as_str().parse()
            && (lowest..=LARGEST_NUMBER).contains(&number)
        {
            return number;
        }
        let error = Diagnostic::error(self.span(node), format!("{} is out of range", excerpt(node.as_str())));
        self.diagnostics.push(error.with_help(format!("this setting goes from {lowest} to {LARGEST_NUMBER}")));
        0
    }

    fn settings(&mut self, nodes: &[Node]) -> Vec<(Span, Setting)> {
        nodes.iter().map(|node| (self.span(node), self.setting(node.clone()))).collect()
    }

    fn setting(&mut self, node: Node) -> Setting {
        let parts = parts(node);
        let value = &parts[parts.len() - 1];
        match parts[0].as_rule() {
            Rule::kw_x => Setting::X(self.number(value, -LARGEST_NUMBER)),
            Rule::kw_y => Setting::Y(self.number(value, -LARGEST_NUMBER)),
            Rule::kw_w => Setting::Width(self.number(value, 0)),
            Rule::kw_h => Setting::Height(self.number(value, 0)),
            Rule::kw_title => Setting::Title(self.text(value)),
            Rule::kw_exitstring => Setting::ExitString(self.text(value)),
            Rule::kw_state => Setting::State(self.span(value).part(0, value.as_str().trim_end().len())),
            first => Setting::Switch(switch(value), first != Rule::kw_no),
        }
    }
}

fn switch(node: &Node) -> Switch {
    match parts(node.clone())[0].as_rule() {
        Rule::kw_exit => Switch::Exit,
        Rule::kw_default => Switch::DefaultExit,
        Rule::kw_box => Switch::Box,
        Rule::kw_shortcut => Switch::Shortcut,
        Rule::kw_clear => Switch::Clear,
        Rule::kw_scrollable => Switch::Scrollable,
        Rule::kw_always => Switch::AlwaysScroll,
        Rule::kw_sub => Switch::SubMenu,
        Rule::kw_continuous => Switch::ContinuousTitle,
        Rule::kw_form => Switch::Form,
        _ => Switch::Escape,
    }
}
