//! From pest's tree of one element of an option to its `ast`.

use crate::source::Span;
use crate::syntax::ast::{Column, Element, Fact, Field, Validator, Way};
use crate::syntax::grammar::Rule;
use crate::syntax::tree::{Converter, Node, parts};

// The grammar guarantees the parts that are taken by index here.
impl Converter {
    pub(super) fn add_element(&mut self, node: Node, elements: &mut Vec<(Span, Element)>) {
        let parts = parts(node);
        // These may follow their element without a comma, and mean the same as with one.
        let is_sequel = |part: &Node| match part.as_rule() {
            Rule::kw_else | Rule::kw_new => true,
            Rule::kw_with => parts[0].as_rule() == Rule::kw_next,
            _ => false,
        };
        for parts in parts.chunk_by(|_, next| !is_sequel(next)) {
            let span = Span { end: self.span(&parts[parts.len() - 1]).end, ..self.span(&parts[0]) };
            elements.push((span, self.element(parts)));
        }
    }

    fn element(&mut self, parts: &[Node]) -> Element {
        let last = &parts[parts.len() - 1];
        let (is_string, code) = (last.as_rule() == Rule::string, self.span(last).inside());
        match parts[0].as_rule() {
            Rule::kw_input => Element::Field(Field::Input(code)),
            Rule::kw_password => Element::Field(Field::Password(code)),
            Rule::kw_toggle => Element::Field(Field::Toggle(code)),
            Rule::kw_choose => {
                let place = self.span(&parts[parts.len() - 3]).inside();
                Element::Field(Field::Choose { place, from: code, many: parts[1].as_rule() == Rule::kw_many })
            }
            Rule::kw_validate if is_string => Element::Validate(Validator::Named(self.string(last), code)),
            Rule::kw_validate => Element::Validate(Validator::Code(code)),
            Rule::kw_complete => Element::Complete(code),
            Rule::kw_when => Element::When(code),
            Rule::kw_key => Element::Key(if is_string { self.string(last) } else { last.as_str().into() }),
            Rule::action => Element::Action(self.action(parts[0].clone())),
            Rule::kw_sub if last.as_rule() == Rule::block => Element::Link(Way::With(code), self.span(&parts[2])),
            Rule::kw_sub => Element::Link(Way::Sub, self.span(last)),
            Rule::kw_next => Element::Link(Way::Next, self.span(last)),
            Rule::kw_with => Element::StrayWith,
            Rule::kw_list => Element::Link(Way::List(self.span(&parts[1]).inside()), self.span(last)),
            Rule::kw_new => Element::New(code),
            Rule::kw_enabled => Element::Enabled(code),
            Rule::kw_else => Element::Else(self.text(last)),
            Rule::kw_describe => Element::Describe(self.text(last)),
            Rule::kw_required => Element::Required,
            Rule::kw_finish => Element::Finish,
            Rule::kw_blank => Element::Blank(self.text(last)),
            Rule::kw_range => Element::Range(code),
            Rule::kw_confirm => Element::Confirm,
            Rule::kw_id => Element::Id(code),
            Rule::kw_fact => Element::Fact(Fact { name: self.span(&parts[1]), code }),
            Rule::kw_column => {
                let right = parts[2].as_rule() == Rule::kw_right;
                Element::Column(Column { heading: self.text(&parts[1]), right, cell: code })
            }
            Rule::kw_detail => Element::Detail(code),
            _ => Element::Exit,
        }
    }
}
