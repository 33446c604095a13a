//! Giving one field the value that the file states, under the rules for a person's.

use super::choices::Choices;
use super::held::Held;
use super::rule;
use super::stated::{Single, Stated};
use crate::answers::faults::{Fault, MOST_FAULTS};
use crate::answers::references::References;
use crate::answers::steps::step::flag_of;
use crate::error::Error;
use crate::menu::node::{ChoiceControl, Control, Node, TextControl};

pub(super) struct Refusal {
    /// A list or a rule may have several.
    pub faults: Vec<Fault>,
    /// No other field's value can change that.
    pub is_final: bool,
}

pub(super) struct Change {
    pub held: Held,
    /// The field had that value already.
    pub is_idle: bool,
}

pub(super) type Attempt = Result<Change, Refusal>;

pub(super) fn for_good(fault: Fault) -> Refusal {
    Refusal { faults: vec![fault], is_final: true }
}

fn for_now(fault: Fault) -> Refusal {
    Refusal { faults: vec![fault], is_final: false }
}

pub(super) struct Setting<'s> {
    pub stated: &'s Stated<'s>,
    pub line: usize,
    pub references: &'s References,
    /// It only finds out whether the value would be taken.
    pub is_trial: bool,
}

impl Setting<'_> {
    /// For any field but a list.
    pub fn apply(&self, node: &mut dyn Node, entry: usize) -> Result<Attempt, Error> {
        let mut attempt = Err(for_good((self.line, "it takes no such value".into())));
        let lent = node.control(entry, &mut |control| {
            match (control, self.stated) {
                (Control::Text(text), Stated::Single(single)) => attempt = self.text(text, single)?,
                (Control::Flag(place), Stated::Single(single)) => attempt = self.flag(place, single),
                (Control::Choice(choices), _) => attempt = self.choice(choices),
                _ => {}
            }
            Ok(())
        });
        match lent {
            Err(error @ (Error::Action(_) | Error::Io(_))) => Ok(Err(for_now((self.line, cannot_list(&error))))),
            lent => lent.map(|()| attempt),
        }
    }

    fn flag(&self, place: &mut bool, single: &Single) -> Attempt {
        let flag = flag_of(&single.text(self.references).map_err(for_good)?);
        let flag = flag.ok_or_else(|| for_good((self.line, "it takes true or false".into())))?;
        let is_idle = *place == flag;
        *place = if self.is_trial { *place } else { flag };
        Ok(Change { held: Held::Flag(flag), is_idle })
    }

    fn text(&self, control: &mut dyn TextControl, single: &Single) -> Result<Attempt, Error> {
        let text = match single.text(self.references) {
            Ok(text) => text,
            Err(fault) => return Ok(Err(for_good(fault))),
        };
        let (is_secret, before) = (control.traits().is_secret, control.current());
        if let Some(reference) = single.reference.as_ref().filter(|_| is_secret && text.is_empty()) {
            return Ok(Err(for_good((self.line, format!("{reference} is empty; for no password, write \"\"")))));
        }
        let conceal = |value: &str| {
            if is_secret || single.reference.is_some() {
                self.references.secrets.add(value);
            }
        };
        conceal(&text);
        // A default is checked with all the others, and might not come through being typed unchanged.
        if text != before {
            let validated = match control.validate(&text)? {
                Ok(validated) => validated,
                Err(_) if text.contains('\n') => {
                    let source = single.reference.as_ref().map_or("this text".into(), ToString::to_string);
                    return Ok(Err(for_good((self.line, format!("it takes one line, and {source} has more")))));
                }
                Err(reason) => return Ok(Err(for_now((self.line, reason)))),
            };
            if let Some(reason) = (!self.is_trial).then(|| control.store(&validated).err()).flatten() {
                return Ok(Err(for_good((self.line, reason))));
            }
        }
        let after = control.current();
        conceal(&after);
        Ok(Ok(Change {
            is_idle: after == before,
            held: if is_secret { Held::Secret(after) } else { Held::Text(after) },
        }))
    }

    fn choice(&self, control: &mut dyn ChoiceControl) -> Attempt {
        let (choices, before) = (Choices::new(control), control.chosen());
        let is_blank = before.is_empty() && control.stale().is_none();
        let (mut chosen, mut faults) = (Vec::new(), Vec::new());
        let mut take = |single: &Single, name: Result<&str, &Fault>| {
            // Each wrong name costs a search of all the choices.
            if faults.len() < MOST_FAULTS {
                match name.map_err(Fault::clone).and_then(|name| self.named(&choices, single, name)) {
                    Ok(choice) => chosen.push(choice),
                    Err(fault) => faults.push(fault),
                }
            }
        };
        match self.stated {
            Stated::Rule(rule) => match rule::pick(rule, &choices, self.references) {
                Ok(picked) => chosen = picked,
                Err(found) => faults = found,
            },
            Stated::Several(singles) => {
                singles.iter().for_each(|single| take(single, single.text(self.references).as_deref()));
            }
            Stated::Single(single) => {
                let text = single.text(self.references).map_err(for_good)?;
                if control.is_many() {
                    self.references.names_in(&text).iter().for_each(|name| take(single, Ok(name)));
                } else if !text.is_empty() || !is_blank {
                    take(single, Ok(&text));
                }
            }
            Stated::Items(_) => {}
        }
        if !faults.is_empty() {
            return Err(Refusal { faults, is_final: false });
        }
        let held = Held::among(&choices, &chosen);
        let is_idle = held == Held::among(&choices, &before) && control.stale().is_none();
        if !is_idle && !self.is_trial {
            control.set(&chosen);
        }
        Ok(Change { held, is_idle })
    }

    fn named(&self, choices: &Choices, single: &Single, name: &str) -> Result<usize, Fault> {
        let choice = choices.named(name).map_err(|reason| (single.item.line, reason))?;
        if single.reference.is_some() && !name.is_empty() {
            self.references.secrets.add(&choices.names[choice]);
            self.references.secrets.add(&choices.control.label(choice));
        }
        Ok(choice)
    }
}

pub(super) fn cannot_list(error: &Error) -> String {
    format!("its choices could not be listed: {error}")
}
