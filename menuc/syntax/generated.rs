// @generated from grammar.pest by `cargo run -p parser-generator`. Edit that file, not this one.
#![allow(dead_code)]
pub struct Grammar;
type State<'i> = Box<::pest::ParserState<'i, Rule>>;
type Step = for<'i> fn(State<'i>) -> ::pest::ParseResult<State<'i>>;
#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub enum Rule {
    r#statement,
    r#allow,
    r#error,
    r#default,
    r#include,
    r#menu,
    r#expand,
    r#display,
    r#body,
    r#summary,
    r#option,
    r#check,
    r#exit,
    r#help,
    r#wizard,
    r#page,
    r#finish,
    r#setting,
    r#switch,
    r#element,
    r#action,
    r#text,
    r#WHITESPACE,
    r#COMMENT,
    r#comment,
    r#comment_text,
    r#name,
    r#path,
    r#key_name,
    r#integer,
    r#string,
    r#help_text,
    r#string_text,
    r#help_run,
    r#word,
    r#word_char,
    r#reserved,
    r#block,
    r#code_run,
    r#code_token,
    r#rust_type,
    r#type_group,
    r#type_bracket,
    r#c_statement,
    r#lexing_c,
    r#blank,
    r#token,
    r#skipped,
    r#starter,
    r#found_word,
    r#found_character,
    r#semicolon,
    r#comma,
    r#equals,
    r#open,
    r#close,
    r#kw_action,
    r#kw_allow,
    r#kw_always,
    r#kw_blank,
    r#kw_box,
    r#kw_check,
    r#kw_choose,
    r#kw_clear,
    r#kw_column,
    r#kw_complete,
    r#kw_confirm,
    r#kw_continuous,
    r#kw_default,
    r#kw_describe,
    r#kw_detail,
    r#kw_display,
    r#kw_dynamic,
    r#kw_else,
    r#kw_enabled,
    r#kw_endwin,
    r#kw_error,
    r#kw_escape,
    r#kw_exit,
    r#kw_exitstring,
    r#kw_expand,
    r#kw_fact,
    r#kw_finish,
    r#kw_form,
    r#kw_from,
    r#kw_h,
    r#kw_help,
    r#kw_id,
    r#kw_include,
    r#kw_input,
    r#kw_key,
    r#kw_list,
    r#kw_many,
    r#kw_menu,
    r#kw_menus,
    r#kw_messages,
    r#kw_new,
    r#kw_next,
    r#kw_no,
    r#kw_of,
    r#kw_option,
    r#kw_page,
    r#kw_password,
    r#kw_range,
    r#kw_required,
    r#kw_right,
    r#kw_scroll,
    r#kw_scrollable,
    r#kw_shortcut,
    r#kw_state,
    r#kw_sub,
    r#kw_summary,
    r#kw_text,
    r#kw_title,
    r#kw_toggle,
    r#kw_validate,
    r#kw_w,
    r#kw_when,
    r#kw_with,
    r#kw_wizard,
    r#kw_x,
    r#kw_y,
}
impl Rule {
    pub fn all_rules() -> &'static [Rule] {
        &[
            Rule::r#statement,
            Rule::r#allow,
            Rule::r#error,
            Rule::r#default,
            Rule::r#include,
            Rule::r#menu,
            Rule::r#expand,
            Rule::r#display,
            Rule::r#body,
            Rule::r#summary,
            Rule::r#option,
            Rule::r#check,
            Rule::r#exit,
            Rule::r#help,
            Rule::r#wizard,
            Rule::r#page,
            Rule::r#finish,
            Rule::r#setting,
            Rule::r#switch,
            Rule::r#element,
            Rule::r#action,
            Rule::r#text,
            Rule::r#WHITESPACE,
            Rule::r#COMMENT,
            Rule::r#comment,
            Rule::r#comment_text,
            Rule::r#name,
            Rule::r#path,
            Rule::r#key_name,
            Rule::r#integer,
            Rule::r#string,
            Rule::r#help_text,
            Rule::r#string_text,
            Rule::r#help_run,
            Rule::r#word,
            Rule::r#word_char,
            Rule::r#reserved,
            Rule::r#block,
            Rule::r#code_run,
            Rule::r#code_token,
            Rule::r#rust_type,
            Rule::r#type_group,
            Rule::r#type_bracket,
            Rule::r#c_statement,
            Rule::r#lexing_c,
            Rule::r#blank,
            Rule::r#token,
            Rule::r#skipped,
            Rule::r#starter,
            Rule::r#found_word,
            Rule::r#found_character,
            Rule::r#semicolon,
            Rule::r#comma,
            Rule::r#equals,
            Rule::r#open,
            Rule::r#close,
            Rule::r#kw_action,
            Rule::r#kw_allow,
            Rule::r#kw_always,
            Rule::r#kw_blank,
            Rule::r#kw_box,
            Rule::r#kw_check,
            Rule::r#kw_choose,
            Rule::r#kw_clear,
            Rule::r#kw_column,
            Rule::r#kw_complete,
            Rule::r#kw_confirm,
            Rule::r#kw_continuous,
            Rule::r#kw_default,
            Rule::r#kw_describe,
            Rule::r#kw_detail,
            Rule::r#kw_display,
            Rule::r#kw_dynamic,
            Rule::r#kw_else,
            Rule::r#kw_enabled,
            Rule::r#kw_endwin,
            Rule::r#kw_error,
            Rule::r#kw_escape,
            Rule::r#kw_exit,
            Rule::r#kw_exitstring,
            Rule::r#kw_expand,
            Rule::r#kw_fact,
            Rule::r#kw_finish,
            Rule::r#kw_form,
            Rule::r#kw_from,
            Rule::r#kw_h,
            Rule::r#kw_help,
            Rule::r#kw_id,
            Rule::r#kw_include,
            Rule::r#kw_input,
            Rule::r#kw_key,
            Rule::r#kw_list,
            Rule::r#kw_many,
            Rule::r#kw_menu,
            Rule::r#kw_menus,
            Rule::r#kw_messages,
            Rule::r#kw_new,
            Rule::r#kw_next,
            Rule::r#kw_no,
            Rule::r#kw_of,
            Rule::r#kw_option,
            Rule::r#kw_page,
            Rule::r#kw_password,
            Rule::r#kw_range,
            Rule::r#kw_required,
            Rule::r#kw_right,
            Rule::r#kw_scroll,
            Rule::r#kw_scrollable,
            Rule::r#kw_shortcut,
            Rule::r#kw_state,
            Rule::r#kw_sub,
            Rule::r#kw_summary,
            Rule::r#kw_text,
            Rule::r#kw_title,
            Rule::r#kw_toggle,
            Rule::r#kw_validate,
            Rule::r#kw_w,
            Rule::r#kw_when,
            Rule::r#kw_with,
            Rule::r#kw_wizard,
            Rule::r#kw_x,
            Rule::r#kw_y,
        ]
    }
}
#[allow(clippy::all)]
impl ::pest::Parser<Rule> for Grammar {
    fn parse<'i>(
        rule: Rule,
        input: &'i str,
    ) -> ::std::result::Result<
        ::pest::iterators::Pairs<'i, Rule>,
        ::pest::error::Error<Rule>,
    > {
        mod rules {
            #![allow(clippy::upper_case_acronyms)]
            pub mod hidden {
                use crate::syntax::generated::{State, Step};
                use super::super::Rule;
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn skip(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    if state.atomicity() == ::pest::Atomicity::NonAtomic {
                        state.sequence(part_4 as Step)
                    } else {
                        Ok(state)
                    }
                }
                fn part_0(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(super::visible::WHITESPACE as Step)
                }
                fn part_1(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::visible::COMMENT(state).and_then(part_0 as Step)
                }
                fn part_2(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_1 as Step)
                }
                fn part_3(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_2 as Step)
                }
                fn part_4(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .repeat(super::visible::WHITESPACE as Step)
                        .and_then(part_3 as Step)
                }
            }
            pub mod visible {
                use crate::syntax::generated::{State, Step};
                use super::super::Rule;
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#statement(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    self::r#allow(state)
                        .or_else(part_0 as Step)
                        .or_else(part_1 as Step)
                        .or_else(self::r#include as Step)
                        .or_else(part_2 as Step)
                        .or_else(part_3 as Step)
                        .or_else(part_4 as Step)
                        .or_else(part_5 as Step)
                        .or_else(part_6 as Step)
                        .or_else(self::r#help as Step)
                        .or_else(part_7 as Step)
                        .or_else(self::r#summary as Step)
                        .or_else(part_8 as Step)
                        .or_else(part_9 as Step)
                        .or_else(part_10 as Step)
                        .or_else(part_11 as Step)
                        .or_else(part_12 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#allow(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#allow, part_17 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#error(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#error, part_19 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#default(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#default, part_30 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#include(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#include, part_32 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#menu(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#menu, part_34 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#expand(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#expand, part_36 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#display(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#display, part_38 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#body(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#body, part_40 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#summary(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#summary, part_42 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#option(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#option, part_55 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#check(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#check, part_57 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#exit(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#exit, part_59 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#help(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#help, part_62 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#wizard(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#wizard, part_64 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#page(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#page, part_70 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#finish(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#finish, part_76 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#setting(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#setting, part_85 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#switch(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#switch, part_94 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#element(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#element, part_141 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#action(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#action, part_146 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#text(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    self::r#string(state)
                        .or_else(self::r#path as Step)
                        .or_else(part_12 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#WHITESPACE(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.atomic(::pest::Atomicity::Atomic, part_149 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#COMMENT(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.atomic(::pest::Atomicity::Atomic, self::r#comment as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comment(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    crate::syntax::nesting::one_level_down(
                        state,
                        |state| { state.sequence(part_159 as Step) },
                    )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comment_text(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_168 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#name(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#name, part_172 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#path(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#path, part_183 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#key_name(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#key_name, part_184 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#integer(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#integer, part_195 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#string(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#string, part_203 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#help_text(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    crate::syntax::nesting::one_level_down(
                        state,
                        |state| { state.rule(Rule::r#help_text, part_210 as Step) },
                    )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#string_text(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_219 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#help_run(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_227 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#word(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_235 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#word_char(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    state
                        .match_range('a'..'z')
                        .or_else(part_228 as Step)
                        .or_else(part_236 as Step)
                        .or_else(part_237 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#reserved(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#reserved, part_270 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#block(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    crate::syntax::nesting::one_level_down(
                        state,
                        |state| { state.rule(Rule::r#block, part_277 as Step) },
                    )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#code_run(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_289 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#code_token(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    state
                        .sequence(part_307 as Step)
                        .or_else(part_317 as Step)
                        .or_else(part_328 as Step)
                        .or_else(self::r#comment as Step)
                        .or_else(part_332 as Step)
                        .or_else(part_340 as Step)
                        .or_else(part_278 as Step)
                        .or_else(part_365 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#rust_type(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#rust_type, part_375 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#type_group(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    crate::syntax::nesting::one_level_down(
                        state,
                        |state| { state.sequence(part_391 as Step) },
                    )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#type_bracket(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    state
                        .match_string("<")
                        .or_else(part_392 as Step)
                        .or_else(part_376 as Step)
                        .or_else(part_388 as Step)
                        .or_else(part_377 as Step)
                        .or_else(part_389 as Step)
                        .or_else(part_378 as Step)
                        .or_else(part_207 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#c_statement(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_394 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#lexing_c(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.lookahead(true, self::r#DROP as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#blank(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#blank, part_397 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#token(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    self::r#string(state)
                        .or_else(part_12 as Step)
                        .or_else(self::r#found_word as Step)
                        .or_else(self::r#found_character as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#skipped(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#skipped, part_407 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#starter(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#starter, part_436 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#found_word(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#found_word, part_446 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#found_character(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#found_character, part_447 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#semicolon(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#semicolon, part_367 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comma(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comma, part_448 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#equals(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#equals, part_449 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#open(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#open, part_376 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close, part_388 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_action(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_action, part_452 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_allow(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_allow, part_455 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_always(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_always, part_458 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_blank(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_blank, part_461 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_box(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_box, part_464 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_check(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_check, part_467 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_choose(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_choose, part_470 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_clear(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_clear, part_473 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_column(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_column, part_476 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_complete(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_complete, part_479 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_confirm(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_confirm, part_482 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_continuous(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_continuous, part_485 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_default(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_default, part_488 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_describe(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_describe, part_491 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_detail(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_detail, part_494 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_display(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_display, part_497 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_dynamic(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_dynamic, part_500 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_else(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_else, part_503 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_enabled(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_enabled, part_506 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_endwin(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_endwin, part_509 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_error(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_error, part_512 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_escape(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_escape, part_515 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_exit(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_exit, part_518 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_exitstring(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_exitstring, part_521 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_expand(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_expand, part_524 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_fact(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_fact, part_527 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_finish(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_finish, part_530 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_form(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_form, part_533 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_from(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_from, part_536 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_h(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_h, part_539 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_help(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_help, part_542 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_id(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_id, part_545 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_include(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_include, part_548 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_input(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_input, part_551 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_key(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_key, part_554 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_list(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_list, part_557 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_many(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_many, part_560 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_menu(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_menu, part_563 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_menus(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_menus, part_566 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_messages(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_messages, part_569 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_new(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_new, part_572 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_next(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_next, part_575 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_no(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_no, part_578 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_of(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_of, part_581 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_option(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_option, part_584 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_page(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_page, part_587 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_password(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_password, part_590 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_range(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_range, part_593 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_required(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_required, part_596 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_right(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_right, part_599 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_scroll(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_scroll, part_602 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_scrollable(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_scrollable, part_605 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_shortcut(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_shortcut, part_608 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_state(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_state, part_611 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_sub(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_sub, part_614 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_summary(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_summary, part_617 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_text(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_text, part_620 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_title(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_title, part_623 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_toggle(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_toggle, part_626 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_validate(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_validate, part_629 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_w(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_w, part_632 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_when(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_when, part_635 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_with(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_with, part_638 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_wizard(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_wizard, part_641 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_x(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_x, part_644 as Step)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#kw_y(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#kw_y, part_647 as Step)
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn ANY(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.skip(1)
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn PEEK(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.stack_peek()
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn POP(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.stack_pop()
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn DROP(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.stack_drop()
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn ASCII_DIGIT(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.match_range('0'..'9')
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn ASCII_NONZERO_DIGIT(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.match_range('1'..'9')
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn ASCII_ALPHA(
                    state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.match_range('a'..'z').or_else(part_237 as Step)
                }
                fn part_0(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#error as Step)
                }
                fn part_1(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#default as Step)
                }
                fn part_2(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#menu as Step)
                }
                fn part_3(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#expand as Step)
                }
                fn part_4(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#display as Step)
                }
                fn part_5(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#option as Step)
                }
                fn part_6(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#exit as Step)
                }
                fn part_7(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#body as Step)
                }
                fn part_8(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#check as Step)
                }
                fn part_9(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#wizard as Step)
                }
                fn part_10(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#page as Step)
                }
                fn part_11(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#finish as Step)
                }
                fn part_12(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#block as Step)
                }
                fn part_13(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_menus(state).or_else(self::r#kw_messages as Step)
                }
                fn part_14(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_dynamic(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_13 as Step)
                }
                fn part_15(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_14 as Step).or_else(self::r#kw_expand as Step)
                }
                fn part_16(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_allow(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_15 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_17(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_16 as Step)
                }
                fn part_18(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_error(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#action as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_19(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_18 as Step)
                }
                fn part_20(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#comma(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#setting as Step)
                }
                fn part_21(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_20 as Step)
                }
                fn part_22(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_21 as Step)
                }
                fn part_23(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_22 as Step)
                }
                fn part_24(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_23 as Step)
                }
                fn part_25(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_24 as Step)
                }
                fn part_26(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_21 as Step).and_then(part_25 as Step)
                }
                fn part_27(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_26 as Step)
                }
                fn part_28(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_27 as Step)
                }
                fn part_29(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_default(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#setting as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_28 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_30(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_29 as Step)
                }
                fn part_31(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_include(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#string as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_32(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_31 as Step)
                }
                fn part_33(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_menu(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#name as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_28 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_34(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_33 as Step)
                }
                fn part_35(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_expand(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#action as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_36(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_35 as Step)
                }
                fn part_37(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_display(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#action as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_38(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_37 as Step)
                }
                fn part_39(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_text(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#text as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_40(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_39 as Step)
                }
                fn part_41(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_summary(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_42(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_41 as Step)
                }
                fn part_43(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#comma(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#element as Step)
                }
                fn part_44(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_43 as Step)
                }
                fn part_45(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_44 as Step)
                }
                fn part_46(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_45 as Step)
                }
                fn part_47(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_46 as Step)
                }
                fn part_48(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_47 as Step)
                }
                fn part_49(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_44 as Step).and_then(part_48 as Step)
                }
                fn part_50(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_49 as Step)
                }
                fn part_51(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_50 as Step)
                }
                fn part_52(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .sequence(part_43 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_51 as Step)
                }
                fn part_53(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_52 as Step)
                }
                fn part_54(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_option(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#text as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_53 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_55(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_54 as Step)
                }
                fn part_56(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_check(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_57(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_56 as Step)
                }
                fn part_58(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_exit(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#action as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_59(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_58 as Step)
                }
                fn part_60(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#string(state)
                        .or_else(self::r#path as Step)
                        .or_else(self::r#help_text as Step)
                }
                fn part_61(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_help(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_60 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_62(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_61 as Step)
                }
                fn part_63(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_wizard(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#name as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_28 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_64(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_63 as Step)
                }
                fn part_65(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#comma(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_when as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_66(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_65 as Step)
                }
                fn part_67(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_66 as Step)
                }
                fn part_68(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_67 as Step)
                }
                fn part_69(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_page(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#name as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_68 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_70(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_69 as Step)
                }
                fn part_71(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#comma(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#action as Step)
                }
                fn part_72(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_71 as Step)
                }
                fn part_73(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_72 as Step)
                }
                fn part_74(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_73 as Step)
                }
                fn part_75(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_finish(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#text as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_74 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#semicolon as Step)
                }
                fn part_76(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_75 as Step)
                }
                fn part_77(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_x(state)
                        .or_else(self::r#kw_y as Step)
                        .or_else(self::r#kw_w as Step)
                        .or_else(self::r#kw_h as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#equals as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#integer as Step)
                }
                fn part_78(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_title(state)
                        .or_else(self::r#kw_exitstring as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#text as Step)
                }
                fn part_79(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_78 as Step)
                }
                fn part_80(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_79 as Step)
                }
                fn part_81(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_state(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#rust_type as Step)
                }
                fn part_82(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_81 as Step)
                }
                fn part_83(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .optional(self::r#kw_no as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#switch as Step)
                }
                fn part_84(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_83 as Step)
                }
                fn part_85(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .sequence(part_77 as Step)
                        .or_else(part_80 as Step)
                        .or_else(part_82 as Step)
                        .or_else(part_84 as Step)
                }
                fn part_86(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_default(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_exit as Step)
                }
                fn part_87(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_86 as Step)
                }
                fn part_88(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_always(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_scroll as Step)
                }
                fn part_89(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_88 as Step)
                }
                fn part_90(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_sub(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_menu as Step)
                }
                fn part_91(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_90 as Step)
                }
                fn part_92(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_continuous(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_title as Step)
                }
                fn part_93(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_92 as Step)
                }
                fn part_94(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_exit(state)
                        .or_else(self::r#kw_box as Step)
                        .or_else(self::r#kw_shortcut as Step)
                        .or_else(self::r#kw_clear as Step)
                        .or_else(self::r#kw_scrollable as Step)
                        .or_else(self::r#kw_escape as Step)
                        .or_else(self::r#kw_form as Step)
                        .or_else(part_87 as Step)
                        .or_else(part_89 as Step)
                        .or_else(part_91 as Step)
                        .or_else(part_93 as Step)
                }
                fn part_95(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_with(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_96(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_95 as Step)
                }
                fn part_97(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_96 as Step)
                }
                fn part_98(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_97 as Step)
                }
                fn part_99(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_sub(state)
                        .or_else(self::r#kw_next as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_menu as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#name as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_98 as Step)
                }
                fn part_100(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_99 as Step)
                }
                fn part_101(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_input(state)
                        .or_else(self::r#kw_password as Step)
                        .or_else(self::r#kw_toggle as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_102(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_101 as Step)
                }
                fn part_103(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_102 as Step)
                }
                fn part_104(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(self::r#kw_many as Step)
                }
                fn part_105(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_choose(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_104 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_from as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_106(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_105 as Step)
                }
                fn part_107(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_106 as Step)
                }
                fn part_108(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#string(state).or_else(part_12 as Step)
                }
                fn part_109(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_validate(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_108 as Step)
                }
                fn part_110(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_109 as Step)
                }
                fn part_111(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_complete(state)
                        .or_else(self::r#kw_when as Step)
                        .or_else(self::r#kw_range as Step)
                        .or_else(self::r#kw_id as Step)
                        .or_else(self::r#kw_detail as Step)
                        .or_else(self::r#kw_new as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_112(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_111 as Step)
                }
                fn part_113(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_112 as Step)
                }
                fn part_114(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#string(state).or_else(self::r#key_name as Step)
                }
                fn part_115(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_key(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_114 as Step)
                }
                fn part_116(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_115 as Step)
                }
                fn part_117(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_else(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#text as Step)
                }
                fn part_118(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_117 as Step)
                }
                fn part_119(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_118 as Step)
                }
                fn part_120(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_119 as Step)
                }
                fn part_121(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_enabled(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_120 as Step)
                }
                fn part_122(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_121 as Step)
                }
                fn part_123(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_122 as Step)
                }
                fn part_124(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_else(state)
                        .or_else(self::r#kw_describe as Step)
                        .or_else(self::r#kw_blank as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#text as Step)
                }
                fn part_125(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_124 as Step)
                }
                fn part_126(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_125 as Step)
                }
                fn part_127(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_fact(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#key_name as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_128(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_127 as Step)
                }
                fn part_129(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_128 as Step)
                }
                fn part_130(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(self::r#kw_right as Step)
                }
                fn part_131(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_column(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#text as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_130 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_132(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_131 as Step)
                }
                fn part_133(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_132 as Step)
                }
                fn part_134(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_new(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_135(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_134 as Step)
                }
                fn part_136(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_135 as Step)
                }
                fn part_137(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_136 as Step)
                }
                fn part_138(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_list(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_of as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_menu as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#name as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_137 as Step)
                }
                fn part_139(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_138 as Step)
                }
                fn part_140(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_139 as Step)
                }
                fn part_141(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .restore_on_err(self::r#action as Step)
                        .or_else(part_100 as Step)
                        .or_else(self::r#kw_exit as Step)
                        .or_else(self::r#kw_finish as Step)
                        .or_else(self::r#kw_required as Step)
                        .or_else(self::r#kw_confirm as Step)
                        .or_else(part_103 as Step)
                        .or_else(part_107 as Step)
                        .or_else(part_110 as Step)
                        .or_else(part_113 as Step)
                        .or_else(part_116 as Step)
                        .or_else(part_123 as Step)
                        .or_else(part_126 as Step)
                        .or_else(part_129 as Step)
                        .or_else(part_133 as Step)
                        .or_else(part_140 as Step)
                }
                fn part_142(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#open(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#kw_endwin as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#close as Step)
                }
                fn part_143(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_142 as Step)
                }
                fn part_144(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_143 as Step)
                }
                fn part_145(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#kw_action(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_144 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#block as Step)
                }
                fn part_146(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_145 as Step)
                }
                fn part_147(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("\t")
                }
                fn part_148(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("\n")
                }
                fn part_149(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string(" ")
                        .or_else(part_147 as Step)
                        .or_else(part_148 as Step)
                }
                fn part_150(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#comment(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#comment_text as Step)
                }
                fn part_151(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_150 as Step)
                }
                fn part_152(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_151 as Step)
                }
                fn part_153(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_152 as Step)
                }
                fn part_154(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_153 as Step)
                }
                fn part_155(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_150 as Step).and_then(part_154 as Step)
                }
                fn part_156(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_155 as Step)
                }
                fn part_157(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_156 as Step)
                }
                fn part_158(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("*/")
                }
                fn part_159(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("/*")
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#comment_text as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_157 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_158 as Step)
                }
                fn part_160(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("/*")
                }
                fn part_161(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("*/").or_else(part_160 as Step)
                }
                fn part_162(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_161 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_163(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_162 as Step)
                }
                fn part_164(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_163 as Step)
                }
                fn part_165(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_164 as Step)
                }
                fn part_166(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_165 as Step)
                }
                fn part_167(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_162 as Step).and_then(part_166 as Step)
                }
                fn part_168(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_167 as Step)
                }
                fn part_169(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(self::r#word_char as Step)
                }
                fn part_170(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, self::r#reserved as Step)
                        .and_then(self::r#ASCII_ALPHA as Step)
                        .and_then(part_169 as Step)
                }
                fn part_171(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_170 as Step)
                }
                fn part_172(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_171 as Step)
                }
                fn part_173(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("::")
                }
                fn part_174(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.lookahead(false, part_173 as Step)
                }
                fn part_175(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#reserved(state).and_then(part_174 as Step)
                }
                fn part_176(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_175 as Step)
                }
                fn part_177(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_173 as Step)
                }
                fn part_178(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("::").and_then(self::r#word as Step)
                }
                fn part_179(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_178 as Step)
                }
                fn part_180(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_179 as Step)
                }
                fn part_181(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_176 as Step)
                        .and_then(part_177 as Step)
                        .and_then(self::r#word as Step)
                        .and_then(part_180 as Step)
                }
                fn part_182(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_181 as Step)
                }
                fn part_183(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_182 as Step)
                }
                fn part_184(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, self::r#word as Step)
                }
                fn part_185(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("-")
                }
                fn part_186(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(self::r#ASCII_DIGIT as Step)
                }
                fn part_187(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#ASCII_NONZERO_DIGIT(state).and_then(part_186 as Step)
                }
                fn part_188(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_187 as Step)
                }
                fn part_189(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("0").or_else(part_188 as Step)
                }
                fn part_190(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(".")
                }
                fn part_191(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#word_char(state).or_else(part_190 as Step)
                }
                fn part_192(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.lookahead(false, part_191 as Step)
                }
                fn part_193(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .optional(part_185 as Step)
                        .and_then(part_189 as Step)
                        .and_then(part_192 as Step)
                }
                fn part_194(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_193 as Step)
                }
                fn part_195(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_194 as Step)
                }
                fn part_196(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.lookahead(false, part_148 as Step)
                }
                fn part_197(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\\")
                        .and_then(part_196 as Step)
                        .and_then(self::r#ANY as Step)
                        .and_then(self::r#string_text as Step)
                }
                fn part_198(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_197 as Step)
                }
                fn part_199(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_198 as Step)
                }
                fn part_200(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("\"")
                }
                fn part_201(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\"")
                        .and_then(self::r#string_text as Step)
                        .and_then(part_199 as Step)
                        .and_then(part_200 as Step)
                }
                fn part_202(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_201 as Step)
                }
                fn part_203(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_202 as Step)
                }
                fn part_204(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#help_text(state).and_then(self::r#help_run as Step)
                }
                fn part_205(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_204 as Step)
                }
                fn part_206(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_205 as Step)
                }
                fn part_207(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("}")
                }
                fn part_208(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("{")
                        .and_then(self::r#help_run as Step)
                        .and_then(part_206 as Step)
                        .and_then(part_207 as Step)
                }
                fn part_209(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_208 as Step)
                }
                fn part_210(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_209 as Step)
                }
                fn part_211(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("\\")
                }
                fn part_212(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\"")
                        .or_else(part_211 as Step)
                        .or_else(part_148 as Step)
                }
                fn part_213(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_212 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_214(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_213 as Step)
                }
                fn part_215(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_214 as Step)
                }
                fn part_216(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_215 as Step)
                }
                fn part_217(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_216 as Step)
                }
                fn part_218(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_213 as Step).and_then(part_217 as Step)
                }
                fn part_219(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_218 as Step)
                }
                fn part_220(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("{").or_else(part_207 as Step)
                }
                fn part_221(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_220 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_222(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_221 as Step)
                }
                fn part_223(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_222 as Step)
                }
                fn part_224(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_223 as Step)
                }
                fn part_225(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_224 as Step)
                }
                fn part_226(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_221 as Step).and_then(part_225 as Step)
                }
                fn part_227(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_226 as Step)
                }
                fn part_228(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("_")
                }
                fn part_229(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(self::r#word_char as Step)
                }
                fn part_230(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_229 as Step)
                }
                fn part_231(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_230 as Step)
                }
                fn part_232(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#word_char(state).and_then(part_231 as Step)
                }
                fn part_233(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_232 as Step)
                }
                fn part_234(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_233 as Step)
                }
                fn part_235(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#ASCII_ALPHA(state)
                        .or_else(part_228 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_234 as Step)
                }
                fn part_236(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_range('0'..'9')
                }
                fn part_237(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_range('A'..'Z')
                }
                fn part_238(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("allow")
                }
                fn part_239(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("always")
                }
                fn part_240(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("box")
                }
                fn part_241(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("clear")
                }
                fn part_242(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("continuous")
                }
                fn part_243(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("default")
                }
                fn part_244(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("display")
                }
                fn part_245(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("dynamic")
                }
                fn part_246(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("endwin")
                }
                fn part_247(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("error")
                }
                fn part_248(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("exitstring")
                }
                fn part_249(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("exit")
                }
                fn part_250(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("expand")
                }
                fn part_251(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("help")
                }
                fn part_252(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("h")
                }
                fn part_253(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("menus")
                }
                fn part_254(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("menu")
                }
                fn part_255(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("messages")
                }
                fn part_256(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("next")
                }
                fn part_257(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("no")
                }
                fn part_258(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("option")
                }
                fn part_259(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("scrollable")
                }
                fn part_260(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("scroll")
                }
                fn part_261(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("shortcut")
                }
                fn part_262(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("sub")
                }
                fn part_263(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("title")
                }
                fn part_264(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("w")
                }
                fn part_265(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("x")
                }
                fn part_266(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("y")
                }
                fn part_267(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.lookahead(false, self::r#word_char as Step)
                }
                fn part_268(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("action")
                        .or_else(part_238 as Step)
                        .or_else(part_239 as Step)
                        .or_else(part_240 as Step)
                        .or_else(part_241 as Step)
                        .or_else(part_242 as Step)
                        .or_else(part_243 as Step)
                        .or_else(part_244 as Step)
                        .or_else(part_245 as Step)
                        .or_else(part_246 as Step)
                        .or_else(part_247 as Step)
                        .or_else(part_248 as Step)
                        .or_else(part_249 as Step)
                        .or_else(part_250 as Step)
                        .or_else(part_251 as Step)
                        .or_else(part_252 as Step)
                        .or_else(part_253 as Step)
                        .or_else(part_254 as Step)
                        .or_else(part_255 as Step)
                        .or_else(part_256 as Step)
                        .or_else(part_257 as Step)
                        .or_else(part_258 as Step)
                        .or_else(part_259 as Step)
                        .or_else(part_260 as Step)
                        .or_else(part_261 as Step)
                        .or_else(part_262 as Step)
                        .or_else(part_263 as Step)
                        .or_else(part_264 as Step)
                        .or_else(part_265 as Step)
                        .or_else(part_266 as Step)
                        .and_then(part_267 as Step)
                }
                fn part_269(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_268 as Step)
                }
                fn part_270(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_269 as Step)
                }
                fn part_271(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(self::r#code_token as Step)
                }
                fn part_272(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .restore_on_err(self::r#block as Step)
                        .or_else(part_271 as Step)
                        .and_then(self::r#code_run as Step)
                }
                fn part_273(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_272 as Step)
                }
                fn part_274(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_273 as Step)
                }
                fn part_275(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("{")
                        .and_then(self::r#code_run as Step)
                        .and_then(part_274 as Step)
                        .and_then(part_207 as Step)
                }
                fn part_276(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_275 as Step)
                }
                fn part_277(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_276 as Step)
                }
                fn part_278(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("'")
                }
                fn part_279(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("/")
                }
                fn part_280(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("r\"")
                }
                fn part_281(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("r#")
                }
                fn part_282(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("{")
                        .or_else(part_207 as Step)
                        .or_else(part_200 as Step)
                        .or_else(part_278 as Step)
                        .or_else(part_279 as Step)
                        .or_else(part_280 as Step)
                        .or_else(part_281 as Step)
                }
                fn part_283(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_282 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_284(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_283 as Step)
                }
                fn part_285(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_284 as Step)
                }
                fn part_286(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_285 as Step)
                }
                fn part_287(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_286 as Step)
                }
                fn part_288(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_283 as Step).and_then(part_287 as Step)
                }
                fn part_289(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_288 as Step)
                }
                fn part_290(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("\"").or_else(part_211 as Step)
                }
                fn part_291(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_290 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_292(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_291 as Step)
                }
                fn part_293(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_292 as Step)
                }
                fn part_294(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_293 as Step)
                }
                fn part_295(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_294 as Step)
                }
                fn part_296(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_291 as Step).and_then(part_295 as Step)
                }
                fn part_297(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_296 as Step)
                }
                fn part_298(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_297 as Step)
                }
                fn part_299(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\\")
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_298 as Step)
                }
                fn part_300(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_299 as Step)
                }
                fn part_301(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_300 as Step)
                }
                fn part_302(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_301 as Step)
                }
                fn part_303(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_302 as Step)
                }
                fn part_304(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_299 as Step).and_then(part_303 as Step)
                }
                fn part_305(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_304 as Step)
                }
                fn part_306(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_305 as Step)
                }
                fn part_307(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\"")
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_298 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_306 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_200 as Step)
                }
                fn part_308(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_148 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_309(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_308 as Step)
                }
                fn part_310(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_309 as Step)
                }
                fn part_311(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_310 as Step)
                }
                fn part_312(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_311 as Step)
                }
                fn part_313(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_308 as Step).and_then(part_312 as Step)
                }
                fn part_314(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_313 as Step)
                }
                fn part_315(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_314 as Step)
                }
                fn part_316(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("//")
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_315 as Step)
                }
                fn part_317(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_316 as Step)
                }
                fn part_318(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_158 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_319(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_318 as Step)
                }
                fn part_320(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_319 as Step)
                }
                fn part_321(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_320 as Step)
                }
                fn part_322(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_321 as Step)
                }
                fn part_323(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_318 as Step).and_then(part_322 as Step)
                }
                fn part_324(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_323 as Step)
                }
                fn part_325(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_324 as Step)
                }
                fn part_326(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#lexing_c(state)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_160 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_325 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_158 as Step)
                }
                fn part_327(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_326 as Step)
                }
                fn part_328(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_327 as Step)
                }
                fn part_329(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("*")
                }
                fn part_330(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.lookahead(false, part_329 as Step)
                }
                fn part_331(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("/")
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_330 as Step)
                }
                fn part_332(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_331 as Step)
                }
                fn part_333(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("'").or_else(part_148 as Step)
                }
                fn part_334(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_333 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_335(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_334 as Step)
                }
                fn part_336(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_335 as Step)
                }
                fn part_337(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\\")
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_336 as Step)
                }
                fn part_338(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_337 as Step).or_else(self::r#ANY as Step)
                }
                fn part_339(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("'")
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_338 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_278 as Step)
                }
                fn part_340(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_339 as Step)
                }
                fn part_341(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("#")
                }
                fn part_342(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_341 as Step)
                }
                fn part_343(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_342 as Step)
                }
                fn part_344(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_343 as Step)
                }
                fn part_345(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("#").and_then(part_344 as Step)
                }
                fn part_346(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_345 as Step)
                }
                fn part_347(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_346 as Step)
                }
                fn part_348(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\"")
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#PEEK as Step)
                }
                fn part_349(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_348 as Step)
                }
                fn part_350(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_349 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_351(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_350 as Step)
                }
                fn part_352(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_351 as Step)
                }
                fn part_353(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_352 as Step)
                }
                fn part_354(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_353 as Step)
                }
                fn part_355(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_350 as Step).and_then(part_354 as Step)
                }
                fn part_356(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_355 as Step)
                }
                fn part_357(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_356 as Step)
                }
                fn part_358(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .stack_push(part_347 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_200 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_357 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_200 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#POP as Step)
                }
                fn part_359(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_358 as Step)
                }
                fn part_360(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .sequence(part_346 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_200 as Step)
                }
                fn part_361(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_360 as Step)
                }
                fn part_362(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.lookahead(false, part_361 as Step)
                }
                fn part_363(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.restore_on_err(part_359 as Step).or_else(part_362 as Step)
                }
                fn part_364(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("r")
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_363 as Step)
                }
                fn part_365(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_364 as Step)
                }
                fn part_366(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("->")
                }
                fn part_367(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(";")
                }
                fn part_368(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string(",")
                        .or_else(part_367 as Step)
                        .or_else(part_148 as Step)
                        .or_else(part_200 as Step)
                        .or_else(part_160 as Step)
                        .or_else(self::r#type_bracket as Step)
                }
                fn part_369(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_368 as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_370(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_369 as Step)
                }
                fn part_371(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#type_group(state)
                        .or_else(part_366 as Step)
                        .or_else(part_370 as Step)
                }
                fn part_372(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_371 as Step)
                }
                fn part_373(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#type_group(state)
                        .or_else(part_366 as Step)
                        .or_else(part_370 as Step)
                        .and_then(part_372 as Step)
                }
                fn part_374(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_373 as Step)
                }
                fn part_375(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_374 as Step)
                }
                fn part_376(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("(")
                }
                fn part_377(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("[")
                }
                fn part_378(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("{")
                }
                fn part_379(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, self::r#type_bracket as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_380(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_379 as Step)
                }
                fn part_381(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#type_group(state)
                        .or_else(part_366 as Step)
                        .or_else(part_380 as Step)
                }
                fn part_382(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    super::hidden::skip(state).and_then(part_381 as Step)
                }
                fn part_383(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_382 as Step)
                }
                fn part_384(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_383 as Step)
                }
                fn part_385(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#type_group(state)
                        .or_else(part_366 as Step)
                        .or_else(part_380 as Step)
                        .and_then(part_384 as Step)
                }
                fn part_386(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_385 as Step)
                }
                fn part_387(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_386 as Step)
                }
                fn part_388(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(")")
                }
                fn part_389(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("]")
                }
                fn part_390(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string(">")
                        .or_else(part_388 as Step)
                        .or_else(part_389 as Step)
                        .or_else(part_207 as Step)
                }
                fn part_391(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("<")
                        .or_else(part_376 as Step)
                        .or_else(part_377 as Step)
                        .or_else(part_378 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_387 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(part_390 as Step)
                }
                fn part_392(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(">")
                }
                fn part_393(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("")
                }
                fn part_394(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .stack_push(part_393 as Step)
                        .and_then(super::hidden::skip as Step)
                        .and_then(self::r#statement as Step)
                }
                fn part_395(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#WHITESPACE(state).or_else(self::r#comment as Step)
                }
                fn part_396(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_395 as Step)
                }
                fn part_397(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_396 as Step)
                }
                fn part_398(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(" ").or_else(part_147 as Step)
                }
                fn part_399(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_398 as Step)
                }
                fn part_400(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\n")
                        .and_then(part_399 as Step)
                        .and_then(self::r#starter as Step)
                }
                fn part_401(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_400 as Step)
                }
                fn part_402(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string(";")
                        .or_else(part_378 as Step)
                        .or_else(part_160 as Step)
                        .or_else(part_401 as Step)
                }
                fn part_403(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .lookahead(false, part_402 as Step)
                        .and_then(self::r#ANY as Step)
                }
                fn part_404(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_403 as Step)
                }
                fn part_405(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#string(state)
                        .or_else(part_12 as Step)
                        .or_else(self::r#comment as Step)
                        .or_else(part_404 as Step)
                }
                fn part_406(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_405 as Step)
                }
                fn part_407(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_406 as Step)
                }
                fn part_408(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("include")
                }
                fn part_409(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("allow")
                        .or_else(part_247 as Step)
                        .or_else(part_243 as Step)
                        .or_else(part_408 as Step)
                        .or_else(part_254 as Step)
                        .or_else(part_250 as Step)
                        .or_else(part_244 as Step)
                        .or_else(part_258 as Step)
                        .or_else(part_251 as Step)
                        .and_then(part_267 as Step)
                }
                fn part_410(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(self::r#WHITESPACE as Step)
                }
                fn part_411(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#WHITESPACE(state).and_then(part_410 as Step)
                }
                fn part_412(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_411 as Step)
                }
                fn part_413(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("action")
                }
                fn part_414(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("exit")
                        .and_then(part_412 as Step)
                        .and_then(part_413 as Step)
                }
                fn part_415(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_414 as Step)
                }
                fn part_416(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("page")
                }
                fn part_417(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(" ")
                }
                fn part_418(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.repeat(part_417 as Step)
                }
                fn part_419(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(" ").and_then(part_418 as Step)
                }
                fn part_420(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_419 as Step)
                }
                fn part_421(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string(",")
                        .or_else(part_367 as Step)
                        .or_else(part_148 as Step)
                }
                fn part_422(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("wizard")
                        .or_else(part_416 as Step)
                        .and_then(part_420 as Step)
                        .and_then(self::r#name as Step)
                        .and_then(part_418 as Step)
                        .and_then(part_421 as Step)
                }
                fn part_423(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_422 as Step)
                }
                fn part_424(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("finish")
                }
                fn part_425(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(",").or_else(part_367 as Step)
                }
                fn part_426(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#path(state)
                        .and_then(part_418 as Step)
                        .and_then(part_425 as Step)
                }
                fn part_427(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_426 as Step)
                }
                fn part_428(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("\"")
                        .or_else(part_378 as Step)
                        .or_else(part_427 as Step)
                }
                fn part_429(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("text")
                        .or_else(part_424 as Step)
                        .and_then(part_420 as Step)
                        .and_then(part_428 as Step)
                }
                fn part_430(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_429 as Step)
                }
                fn part_431(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("check")
                        .and_then(part_418 as Step)
                        .and_then(part_378 as Step)
                }
                fn part_432(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_431 as Step)
                }
                fn part_433(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string("summary")
                        .and_then(part_418 as Step)
                        .and_then(part_367 as Step)
                }
                fn part_434(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_433 as Step)
                }
                fn part_435(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .sequence(part_409 as Step)
                        .or_else(part_415 as Step)
                        .or_else(part_423 as Step)
                        .or_else(part_430 as Step)
                        .or_else(part_432 as Step)
                        .or_else(part_434 as Step)
                }
                fn part_436(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_435 as Step)
                }
                fn part_437(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("+")
                }
                fn part_438(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("-").or_else(part_437 as Step)
                }
                fn part_439(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    self::r#word_char(state).and_then(part_169 as Step)
                }
                fn part_440(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_439 as Step)
                }
                fn part_441(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .match_string(".")
                        .and_then(self::r#ASCII_DIGIT as Step)
                        .and_then(part_186 as Step)
                }
                fn part_442(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_441 as Step)
                }
                fn part_443(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.optional(part_442 as Step)
                }
                fn part_444(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state
                        .optional(part_438 as Step)
                        .and_then(part_440 as Step)
                        .and_then(part_443 as Step)
                }
                fn part_445(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_444 as Step)
                }
                fn part_446(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_445 as Step)
                }
                fn part_447(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, self::r#ANY as Step)
                }
                fn part_448(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string(",")
                }
                fn part_449(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("=")
                }
                fn part_450(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("action").and_then(part_267 as Step)
                }
                fn part_451(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_450 as Step)
                }
                fn part_452(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_451 as Step)
                }
                fn part_453(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("allow").and_then(part_267 as Step)
                }
                fn part_454(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_453 as Step)
                }
                fn part_455(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_454 as Step)
                }
                fn part_456(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("always").and_then(part_267 as Step)
                }
                fn part_457(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_456 as Step)
                }
                fn part_458(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_457 as Step)
                }
                fn part_459(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("blank").and_then(part_267 as Step)
                }
                fn part_460(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_459 as Step)
                }
                fn part_461(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_460 as Step)
                }
                fn part_462(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("box").and_then(part_267 as Step)
                }
                fn part_463(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_462 as Step)
                }
                fn part_464(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_463 as Step)
                }
                fn part_465(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("check").and_then(part_267 as Step)
                }
                fn part_466(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_465 as Step)
                }
                fn part_467(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_466 as Step)
                }
                fn part_468(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("choose").and_then(part_267 as Step)
                }
                fn part_469(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_468 as Step)
                }
                fn part_470(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_469 as Step)
                }
                fn part_471(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("clear").and_then(part_267 as Step)
                }
                fn part_472(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_471 as Step)
                }
                fn part_473(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_472 as Step)
                }
                fn part_474(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("column").and_then(part_267 as Step)
                }
                fn part_475(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_474 as Step)
                }
                fn part_476(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_475 as Step)
                }
                fn part_477(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("complete").and_then(part_267 as Step)
                }
                fn part_478(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_477 as Step)
                }
                fn part_479(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_478 as Step)
                }
                fn part_480(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("confirm").and_then(part_267 as Step)
                }
                fn part_481(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_480 as Step)
                }
                fn part_482(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_481 as Step)
                }
                fn part_483(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("continuous").and_then(part_267 as Step)
                }
                fn part_484(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_483 as Step)
                }
                fn part_485(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_484 as Step)
                }
                fn part_486(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("default").and_then(part_267 as Step)
                }
                fn part_487(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_486 as Step)
                }
                fn part_488(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_487 as Step)
                }
                fn part_489(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("describe").and_then(part_267 as Step)
                }
                fn part_490(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_489 as Step)
                }
                fn part_491(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_490 as Step)
                }
                fn part_492(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("detail").and_then(part_267 as Step)
                }
                fn part_493(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_492 as Step)
                }
                fn part_494(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_493 as Step)
                }
                fn part_495(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("display").and_then(part_267 as Step)
                }
                fn part_496(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_495 as Step)
                }
                fn part_497(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_496 as Step)
                }
                fn part_498(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("dynamic").and_then(part_267 as Step)
                }
                fn part_499(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_498 as Step)
                }
                fn part_500(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_499 as Step)
                }
                fn part_501(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("else").and_then(part_267 as Step)
                }
                fn part_502(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_501 as Step)
                }
                fn part_503(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_502 as Step)
                }
                fn part_504(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("enabled").and_then(part_267 as Step)
                }
                fn part_505(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_504 as Step)
                }
                fn part_506(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_505 as Step)
                }
                fn part_507(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("endwin").and_then(part_267 as Step)
                }
                fn part_508(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_507 as Step)
                }
                fn part_509(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_508 as Step)
                }
                fn part_510(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("error").and_then(part_267 as Step)
                }
                fn part_511(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_510 as Step)
                }
                fn part_512(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_511 as Step)
                }
                fn part_513(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("escape").and_then(part_267 as Step)
                }
                fn part_514(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_513 as Step)
                }
                fn part_515(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_514 as Step)
                }
                fn part_516(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("exit").and_then(part_267 as Step)
                }
                fn part_517(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_516 as Step)
                }
                fn part_518(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_517 as Step)
                }
                fn part_519(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("exitstring").and_then(part_267 as Step)
                }
                fn part_520(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_519 as Step)
                }
                fn part_521(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_520 as Step)
                }
                fn part_522(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("expand").and_then(part_267 as Step)
                }
                fn part_523(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_522 as Step)
                }
                fn part_524(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_523 as Step)
                }
                fn part_525(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("fact").and_then(part_267 as Step)
                }
                fn part_526(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_525 as Step)
                }
                fn part_527(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_526 as Step)
                }
                fn part_528(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("finish").and_then(part_267 as Step)
                }
                fn part_529(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_528 as Step)
                }
                fn part_530(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_529 as Step)
                }
                fn part_531(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("form").and_then(part_267 as Step)
                }
                fn part_532(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_531 as Step)
                }
                fn part_533(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_532 as Step)
                }
                fn part_534(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("from").and_then(part_267 as Step)
                }
                fn part_535(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_534 as Step)
                }
                fn part_536(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_535 as Step)
                }
                fn part_537(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("h").and_then(part_267 as Step)
                }
                fn part_538(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_537 as Step)
                }
                fn part_539(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_538 as Step)
                }
                fn part_540(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("help").and_then(part_267 as Step)
                }
                fn part_541(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_540 as Step)
                }
                fn part_542(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_541 as Step)
                }
                fn part_543(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("id").and_then(part_267 as Step)
                }
                fn part_544(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_543 as Step)
                }
                fn part_545(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_544 as Step)
                }
                fn part_546(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("include").and_then(part_267 as Step)
                }
                fn part_547(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_546 as Step)
                }
                fn part_548(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_547 as Step)
                }
                fn part_549(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("input").and_then(part_267 as Step)
                }
                fn part_550(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_549 as Step)
                }
                fn part_551(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_550 as Step)
                }
                fn part_552(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("key").and_then(part_267 as Step)
                }
                fn part_553(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_552 as Step)
                }
                fn part_554(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_553 as Step)
                }
                fn part_555(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("list").and_then(part_267 as Step)
                }
                fn part_556(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_555 as Step)
                }
                fn part_557(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_556 as Step)
                }
                fn part_558(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("many").and_then(part_267 as Step)
                }
                fn part_559(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_558 as Step)
                }
                fn part_560(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_559 as Step)
                }
                fn part_561(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("menu").and_then(part_267 as Step)
                }
                fn part_562(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_561 as Step)
                }
                fn part_563(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_562 as Step)
                }
                fn part_564(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("menus").and_then(part_267 as Step)
                }
                fn part_565(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_564 as Step)
                }
                fn part_566(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_565 as Step)
                }
                fn part_567(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("messages").and_then(part_267 as Step)
                }
                fn part_568(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_567 as Step)
                }
                fn part_569(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_568 as Step)
                }
                fn part_570(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("new").and_then(part_267 as Step)
                }
                fn part_571(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_570 as Step)
                }
                fn part_572(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_571 as Step)
                }
                fn part_573(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("next").and_then(part_267 as Step)
                }
                fn part_574(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_573 as Step)
                }
                fn part_575(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_574 as Step)
                }
                fn part_576(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("no").and_then(part_267 as Step)
                }
                fn part_577(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_576 as Step)
                }
                fn part_578(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_577 as Step)
                }
                fn part_579(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("of").and_then(part_267 as Step)
                }
                fn part_580(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_579 as Step)
                }
                fn part_581(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_580 as Step)
                }
                fn part_582(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("option").and_then(part_267 as Step)
                }
                fn part_583(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_582 as Step)
                }
                fn part_584(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_583 as Step)
                }
                fn part_585(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("page").and_then(part_267 as Step)
                }
                fn part_586(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_585 as Step)
                }
                fn part_587(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_586 as Step)
                }
                fn part_588(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("password").and_then(part_267 as Step)
                }
                fn part_589(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_588 as Step)
                }
                fn part_590(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_589 as Step)
                }
                fn part_591(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("range").and_then(part_267 as Step)
                }
                fn part_592(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_591 as Step)
                }
                fn part_593(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_592 as Step)
                }
                fn part_594(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("required").and_then(part_267 as Step)
                }
                fn part_595(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_594 as Step)
                }
                fn part_596(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_595 as Step)
                }
                fn part_597(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("right").and_then(part_267 as Step)
                }
                fn part_598(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_597 as Step)
                }
                fn part_599(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_598 as Step)
                }
                fn part_600(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("scroll").and_then(part_267 as Step)
                }
                fn part_601(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_600 as Step)
                }
                fn part_602(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_601 as Step)
                }
                fn part_603(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("scrollable").and_then(part_267 as Step)
                }
                fn part_604(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_603 as Step)
                }
                fn part_605(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_604 as Step)
                }
                fn part_606(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("shortcut").and_then(part_267 as Step)
                }
                fn part_607(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_606 as Step)
                }
                fn part_608(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_607 as Step)
                }
                fn part_609(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("state").and_then(part_267 as Step)
                }
                fn part_610(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_609 as Step)
                }
                fn part_611(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_610 as Step)
                }
                fn part_612(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("sub").and_then(part_267 as Step)
                }
                fn part_613(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_612 as Step)
                }
                fn part_614(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_613 as Step)
                }
                fn part_615(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("summary").and_then(part_267 as Step)
                }
                fn part_616(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_615 as Step)
                }
                fn part_617(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_616 as Step)
                }
                fn part_618(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("text").and_then(part_267 as Step)
                }
                fn part_619(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_618 as Step)
                }
                fn part_620(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_619 as Step)
                }
                fn part_621(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("title").and_then(part_267 as Step)
                }
                fn part_622(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_621 as Step)
                }
                fn part_623(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_622 as Step)
                }
                fn part_624(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("toggle").and_then(part_267 as Step)
                }
                fn part_625(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_624 as Step)
                }
                fn part_626(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_625 as Step)
                }
                fn part_627(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("validate").and_then(part_267 as Step)
                }
                fn part_628(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_627 as Step)
                }
                fn part_629(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_628 as Step)
                }
                fn part_630(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("w").and_then(part_267 as Step)
                }
                fn part_631(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_630 as Step)
                }
                fn part_632(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_631 as Step)
                }
                fn part_633(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("when").and_then(part_267 as Step)
                }
                fn part_634(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_633 as Step)
                }
                fn part_635(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_634 as Step)
                }
                fn part_636(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("with").and_then(part_267 as Step)
                }
                fn part_637(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_636 as Step)
                }
                fn part_638(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_637 as Step)
                }
                fn part_639(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("wizard").and_then(part_267 as Step)
                }
                fn part_640(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_639 as Step)
                }
                fn part_641(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_640 as Step)
                }
                fn part_642(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("x").and_then(part_267 as Step)
                }
                fn part_643(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_642 as Step)
                }
                fn part_644(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_643 as Step)
                }
                fn part_645(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.match_string("y").and_then(part_267 as Step)
                }
                fn part_646(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.sequence(part_645 as Step)
                }
                fn part_647(state: State<'_>) -> ::pest::ParseResult<State<'_>> {
                    state.atomic(::pest::Atomicity::Atomic, part_646 as Step)
                }
            }
            pub use self::visible::*;
        }
        ::pest::state(
            input,
            |state| {
                match rule {
                    Rule::r#statement => rules::r#statement(state),
                    Rule::r#allow => rules::r#allow(state),
                    Rule::r#error => rules::r#error(state),
                    Rule::r#default => rules::r#default(state),
                    Rule::r#include => rules::r#include(state),
                    Rule::r#menu => rules::r#menu(state),
                    Rule::r#expand => rules::r#expand(state),
                    Rule::r#display => rules::r#display(state),
                    Rule::r#body => rules::r#body(state),
                    Rule::r#summary => rules::r#summary(state),
                    Rule::r#option => rules::r#option(state),
                    Rule::r#check => rules::r#check(state),
                    Rule::r#exit => rules::r#exit(state),
                    Rule::r#help => rules::r#help(state),
                    Rule::r#wizard => rules::r#wizard(state),
                    Rule::r#page => rules::r#page(state),
                    Rule::r#finish => rules::r#finish(state),
                    Rule::r#setting => rules::r#setting(state),
                    Rule::r#switch => rules::r#switch(state),
                    Rule::r#element => rules::r#element(state),
                    Rule::r#action => rules::r#action(state),
                    Rule::r#text => rules::r#text(state),
                    Rule::r#WHITESPACE => rules::r#WHITESPACE(state),
                    Rule::r#COMMENT => rules::r#COMMENT(state),
                    Rule::r#comment => rules::r#comment(state),
                    Rule::r#comment_text => rules::r#comment_text(state),
                    Rule::r#name => rules::r#name(state),
                    Rule::r#path => rules::r#path(state),
                    Rule::r#key_name => rules::r#key_name(state),
                    Rule::r#integer => rules::r#integer(state),
                    Rule::r#string => rules::r#string(state),
                    Rule::r#help_text => rules::r#help_text(state),
                    Rule::r#string_text => rules::r#string_text(state),
                    Rule::r#help_run => rules::r#help_run(state),
                    Rule::r#word => rules::r#word(state),
                    Rule::r#word_char => rules::r#word_char(state),
                    Rule::r#reserved => rules::r#reserved(state),
                    Rule::r#block => rules::r#block(state),
                    Rule::r#code_run => rules::r#code_run(state),
                    Rule::r#code_token => rules::r#code_token(state),
                    Rule::r#rust_type => rules::r#rust_type(state),
                    Rule::r#type_group => rules::r#type_group(state),
                    Rule::r#type_bracket => rules::r#type_bracket(state),
                    Rule::r#c_statement => rules::r#c_statement(state),
                    Rule::r#lexing_c => rules::r#lexing_c(state),
                    Rule::r#blank => rules::r#blank(state),
                    Rule::r#token => rules::r#token(state),
                    Rule::r#skipped => rules::r#skipped(state),
                    Rule::r#starter => rules::r#starter(state),
                    Rule::r#found_word => rules::r#found_word(state),
                    Rule::r#found_character => rules::r#found_character(state),
                    Rule::r#semicolon => rules::r#semicolon(state),
                    Rule::r#comma => rules::r#comma(state),
                    Rule::r#equals => rules::r#equals(state),
                    Rule::r#open => rules::r#open(state),
                    Rule::r#close => rules::r#close(state),
                    Rule::r#kw_action => rules::r#kw_action(state),
                    Rule::r#kw_allow => rules::r#kw_allow(state),
                    Rule::r#kw_always => rules::r#kw_always(state),
                    Rule::r#kw_blank => rules::r#kw_blank(state),
                    Rule::r#kw_box => rules::r#kw_box(state),
                    Rule::r#kw_check => rules::r#kw_check(state),
                    Rule::r#kw_choose => rules::r#kw_choose(state),
                    Rule::r#kw_clear => rules::r#kw_clear(state),
                    Rule::r#kw_column => rules::r#kw_column(state),
                    Rule::r#kw_complete => rules::r#kw_complete(state),
                    Rule::r#kw_confirm => rules::r#kw_confirm(state),
                    Rule::r#kw_continuous => rules::r#kw_continuous(state),
                    Rule::r#kw_default => rules::r#kw_default(state),
                    Rule::r#kw_describe => rules::r#kw_describe(state),
                    Rule::r#kw_detail => rules::r#kw_detail(state),
                    Rule::r#kw_display => rules::r#kw_display(state),
                    Rule::r#kw_dynamic => rules::r#kw_dynamic(state),
                    Rule::r#kw_else => rules::r#kw_else(state),
                    Rule::r#kw_enabled => rules::r#kw_enabled(state),
                    Rule::r#kw_endwin => rules::r#kw_endwin(state),
                    Rule::r#kw_error => rules::r#kw_error(state),
                    Rule::r#kw_escape => rules::r#kw_escape(state),
                    Rule::r#kw_exit => rules::r#kw_exit(state),
                    Rule::r#kw_exitstring => rules::r#kw_exitstring(state),
                    Rule::r#kw_expand => rules::r#kw_expand(state),
                    Rule::r#kw_fact => rules::r#kw_fact(state),
                    Rule::r#kw_finish => rules::r#kw_finish(state),
                    Rule::r#kw_form => rules::r#kw_form(state),
                    Rule::r#kw_from => rules::r#kw_from(state),
                    Rule::r#kw_h => rules::r#kw_h(state),
                    Rule::r#kw_help => rules::r#kw_help(state),
                    Rule::r#kw_id => rules::r#kw_id(state),
                    Rule::r#kw_include => rules::r#kw_include(state),
                    Rule::r#kw_input => rules::r#kw_input(state),
                    Rule::r#kw_key => rules::r#kw_key(state),
                    Rule::r#kw_list => rules::r#kw_list(state),
                    Rule::r#kw_many => rules::r#kw_many(state),
                    Rule::r#kw_menu => rules::r#kw_menu(state),
                    Rule::r#kw_menus => rules::r#kw_menus(state),
                    Rule::r#kw_messages => rules::r#kw_messages(state),
                    Rule::r#kw_new => rules::r#kw_new(state),
                    Rule::r#kw_next => rules::r#kw_next(state),
                    Rule::r#kw_no => rules::r#kw_no(state),
                    Rule::r#kw_of => rules::r#kw_of(state),
                    Rule::r#kw_option => rules::r#kw_option(state),
                    Rule::r#kw_page => rules::r#kw_page(state),
                    Rule::r#kw_password => rules::r#kw_password(state),
                    Rule::r#kw_range => rules::r#kw_range(state),
                    Rule::r#kw_required => rules::r#kw_required(state),
                    Rule::r#kw_right => rules::r#kw_right(state),
                    Rule::r#kw_scroll => rules::r#kw_scroll(state),
                    Rule::r#kw_scrollable => rules::r#kw_scrollable(state),
                    Rule::r#kw_shortcut => rules::r#kw_shortcut(state),
                    Rule::r#kw_state => rules::r#kw_state(state),
                    Rule::r#kw_sub => rules::r#kw_sub(state),
                    Rule::r#kw_summary => rules::r#kw_summary(state),
                    Rule::r#kw_text => rules::r#kw_text(state),
                    Rule::r#kw_title => rules::r#kw_title(state),
                    Rule::r#kw_toggle => rules::r#kw_toggle(state),
                    Rule::r#kw_validate => rules::r#kw_validate(state),
                    Rule::r#kw_w => rules::r#kw_w(state),
                    Rule::r#kw_when => rules::r#kw_when(state),
                    Rule::r#kw_with => rules::r#kw_with(state),
                    Rule::r#kw_wizard => rules::r#kw_wizard(state),
                    Rule::r#kw_x => rules::r#kw_x(state),
                    Rule::r#kw_y => rules::r#kw_y(state),
                }
            },
        )
    }
}
