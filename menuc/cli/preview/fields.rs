//! Fields that work without their types, on stand-ins.

use std::collections::HashMap;

use menu_runtime::{ActionError, Choose, Column, Entry, Input, List, StaticMenu};

use crate::check::model::{Extras, Field, MenuOption, Validator};
use crate::cli::labels::{label, one_line};
use crate::cli::preview::Preview;
use crate::source::Span;

/// What was entered in the fields, by their places as written.
#[derive(Clone, Default)]
pub struct Values {
    texts: HashMap<&'static str, String>,
    optional_texts: HashMap<&'static str, Option<String>>,
    switches: HashMap<&'static str, bool>,
    ticked: HashMap<&'static str, Vec<String>>,
    /// Each is boxed, since the runtime knows a part by its address.
    parts: HashMap<&'static str, Box<Values>>,
    lists: HashMap<&'static str, Vec<Values>>,
}

impl Preview {
    pub(super) fn with_field<'a>(
        &'static self,
        entry: Entry<'a, Values>,
        field: Field,
        option: &MenuOption,
    ) -> Entry<'a, Values> {
        let (place, extras) = (self.place(field.place()), option.extras());
        let mut input = match field {
            Field::Toggle(_) => return entry.toggle(move |values| values.switches.entry(place).or_default()),
            Field::Choose { from, many, .. } => return entry.choose_with(self.choose(place, from, many, extras)),
            Field::Password(_) => Input::password(move |values: &mut Values| values.texts.entry(place).or_default()),
            Field::Input(_) => match &extras.blank {
                Some(text) => {
                    Input::optional(move |values: &mut Values| values.optional_texts.entry(place).or_default())
                        .blank(label(text, &self.compilation.sources))
                }
                None => Input::new(move |values: &mut Values| values.texts.entry(place).or_default()),
            },
        };
        if extras.confirm {
            input = input.confirm();
        }
        for validator in &option.validators {
            if let Validator::Named(names, _) = validator {
                input = input.validate(names.parse().unwrap_or_default());
            }
        }
        entry.input(match option.complete {
            Some(code) => input.complete(move |_, _| self.stand_ins(code)),
            None => input,
        })
    }

    fn choose<'a>(
        &'static self,
        place: &'static str,
        from: Span,
        many: bool,
        extras: &Extras,
    ) -> Choose<'a, Values, String> {
        let from = move |_: &mut Values| self.stand_ins(from);
        // No choice is made at first, and only an `Option` can say so without being at fault.
        let mut choose = match many {
            true => Choose::many(move |values: &mut Values| values.ticked.entry(place).or_default(), from),
            false => Choose::optional(move |values: &mut Values| values.optional_texts.entry(place).or_default(), from),
        };
        if let Some(text) = &extras.blank {
            choose = choose.blank(label(text, &self.compilation.sources));
        }
        if let Some(code) = extras.detail {
            choose = choose.detail(move |_, _| self.stand_in(code));
        }
        self.columns(extras).fold(choose, Choose::column)
    }

    pub(super) fn with_part<'a>(
        &'static self,
        entry: Entry<'a, Values>,
        menu: StaticMenu<Values>,
        place: Span,
    ) -> Entry<'a, Values> {
        let place = self.place(place);
        entry.sub_menu_with::<Values>(menu, move |values| values.parts.entry(place).or_default())
    }

    pub(super) fn with_list<'a>(
        &'static self,
        entry: Entry<'a, Values>,
        menu: StaticMenu<Values>,
        place: Span,
        extras: &Extras,
    ) -> Entry<'a, Values> {
        let place = self.place(place);
        let mut list = List::new(
            move |values: &mut Values| values.lists.entry(place).or_default(),
            menu,
            |_| Ok(Values::default()),
        );
        if let Some(code) = extras.detail {
            list = list.detail(move |_, _| self.stand_in(code));
        }
        entry.list(self.columns(extras).fold(list, List::column))
    }

    fn columns<'a, T: Item>(&'static self, extras: &Extras) -> impl Iterator<Item = Column<'a, Values, T>> {
        extras.columns.iter().map(move |written| {
            let code = written.cell;
            let cell =
                move |_: &Values, item: &T| item.entered(self.place(code)).unwrap_or_else(|| self.stand_in(code));
            let column = Column::new(label(&written.heading, &self.compilation.sources), cell);
            if written.right { column.right() } else { column }
        })
    }

    fn place(&'static self, code: Span) -> &'static str {
        self.compilation.sources.text(code).trim()
    }

    fn stand_in(&self, code: Span) -> String {
        format!("{{ {} }}", one_line(self.compilation.sources.text(code)))
    }

    fn stand_ins(&self, code: Span) -> Result<Vec<String>, ActionError> {
        Ok((1..=3).map(|number| format!("{number} of {}", self.stand_in(code))).collect())
    }
}

/// A row of a table.
trait Item {
    /// What was entered for a cell with this code, if that names a field.
    fn entered(&self, _cell: &str) -> Option<String> {
        None
    }
}

impl Item for String {}

impl Item for Values {
    fn entered(&self, cell: &str) -> Option<String> {
        let place = format!("arg.{}", cell.trim_start_matches('&').strip_prefix("item.")?);
        self.texts.get(&*place).cloned().or_else(|| self.optional_texts.get(&*place)?.clone())
    }
}
