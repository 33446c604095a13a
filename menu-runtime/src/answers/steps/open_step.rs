//! One step while it is being answered: its value in the shape that is asked for, and then its record.

use std::cell::Cell;
use std::collections::HashMap;
use std::rc::Rc;

use super::ledger::Ledger;
use super::step::{Step, Value, flag_of, misfit};
use crate::answers::names::{numbered, suggestion};
use crate::error::Error;
use crate::session;
use crate::session::journal::{Answer, Kind, Labels, Turn};

pub(super) struct OpenStep {
    ledger: Rc<Ledger>,
    step: Step,
    is_replayed: bool,
    /// How many steps were open before it.
    depth: usize,
    /// How many steps were settled inside it before the first attempt at a value.
    kept: Cell<Option<usize>>,
    is_settled: Cell<bool>,
}

/// The key of each choice that has a label, and its index.
fn keyed(labels: Labels) -> Vec<(String, usize)> {
    let indexes = labels.iter().enumerate().filter_map(|(index, label)| label.map(|_| index));
    numbered(labels.iter().copied().flatten()).into_iter().zip(indexes).collect()
}

impl OpenStep {
    pub fn open(ledger: Rc<Ledger>, step: Step, is_replayed: bool) -> Box<dyn Turn> {
        let depth = ledger.nested.borrow().len();
        ledger.nested.borrow_mut().push(Vec::new());
        let (kept, is_settled) = Default::default();
        Box::new(Self { ledger, step, is_replayed, depth, kept, is_settled })
    }

    /// The value, if it suits a question of this kind, and is not a cancellation.
    fn value(&self, kind: Kind) -> Result<Option<&Value>, Error> {
        let value = self.step.value.as_ref().filter(|value| !matches!(value, Value::Cancelled));
        value.and_then(|value| misfit(value, kind)).map_or(Ok(value), |reason| Err(self.refuse(reason)))
    }

    fn text_of(&self, value: &Value) -> String {
        match value {
            Value::Text(text) => text.clone(),
            // All were resolved before the run.
            Value::Reference(reference) => self.ledger.references.resolve(reference, "").unwrap_or_default(),
            _ => String::new(),
        }
    }

    fn recorded(&self, answer: Answer) -> Option<Value> {
        Some(match (answer, &self.step.value) {
            (_, Some(reference @ Value::Reference(_))) => reference.clone(),
            (Answer::Chosen, _) => return None,
            (Answer::Cancelled, _) => Value::Cancelled,
            (Answer::Flag(flag), _) => Value::Flag(flag),
            (Answer::Text(text), _) => Value::Text(text.into()),
            (Answer::Texts(texts), _) => Value::List(texts.iter().copied().map(String::from).collect()),
            (Answer::Secret(secret), _) => Value::Secret(secret.into()),
            (Answer::Among { labels, chosen, many }, _) => {
                let mut keys: HashMap<usize, String> =
                    keyed(labels).into_iter().map(|(key, index)| (index, key)).collect();
                let chosen = chosen.iter().filter_map(|index| keys.remove(index));
                if many { Value::List(chosen.collect()) } else { Value::Text(chosen.collect()) }
            }
        })
    }
}

impl Turn for OpenStep {
    fn is_replayed(&self) -> bool {
        self.is_replayed
    }

    fn flag(&self) -> Result<Option<bool>, Error> {
        let flag = |value| flag_of(&self.text_of(value)).ok_or_else(|| self.refuse("it takes true or false"));
        self.value(Kind::Flag)?.map(flag).transpose()
    }

    fn text(&self) -> Result<Option<String>, Error> {
        Ok(self.value(Kind::Text)?.map(|value| self.text_of(value)))
    }

    fn texts(&self, delimiter: char) -> Result<Option<String>, Error> {
        match &self.step.value {
            Some(Value::List(texts)) if texts.iter().any(|text| text.trim().is_empty() || text.contains(delimiter)) => {
                Err(self.refuse(&format!("no value in the list can be blank or contain {delimiter:?}")))
            }
            Some(Value::List(texts)) => Ok(Some(texts.join(&delimiter.to_string()))),
            _ => self.text(),
        }
    }

    fn among(&self, labels: Labels, many: bool) -> Result<Option<Vec<usize>>, Error> {
        // Under `[ask]`, a reference may stand for a whole list.
        let is_referred = matches!(self.step.value, Some(Value::Reference(_))) && self.ledger.asks.borrow().is_some();
        let wanted = match self.value(if many && !is_referred { Kind::List } else { Kind::Text })? {
            None => return Ok(None),
            Some(Value::List(texts)) => texts.clone(),
            Some(value) if many => self.ledger.references.names_in(&self.text_of(value)),
            Some(value) => vec![self.text_of(value)],
        };
        let keys = keyed(labels);
        let indexes: HashMap<&str, usize> = keys.iter().map(|(key, index)| (key.as_str(), *index)).collect();
        let find = |text: &String| {
            indexes.get(text.trim()).copied().ok_or_else(|| {
                let hint = suggestion(text, keys.iter().map(|(key, _)| key.as_str()));
                self.refuse(&format!("`{text}` is not one of the choices{hint}"))
            })
        };
        wanted.iter().map(find).collect::<Result<_, _>>().map(Some)
    }

    fn conceal(&self, secret: &str) {
        self.ledger.references.secrets.add(secret);
    }

    fn refuse(&self, reason: &str) -> Error {
        // A validation may quote the value, and this message goes to a log.
        let reason = self.ledger.references.secrets.mask(reason.trim_start_matches("ERROR: "));
        self.ledger.fail(self.step.line, format!("{}: {reason}", self.step.subject()))
    }

    fn retry(&self) {
        if let Some(nested) = self.ledger.nested.borrow_mut().get_mut(self.depth) {
            nested.truncate(self.kept.get().unwrap_or(usize::MAX));
            self.kept.set(Some(nested.len()));
        }
    }

    fn settle(&self, answer: Answer) -> Result<(), Error> {
        if matches!(answer, Answer::Cancelled) {
            self.retry();
        }
        let step = Step { value: self.recorded(answer), ..self.step.clone() };
        self.is_settled.set(true);
        let mut nested = self.ledger.nested.borrow_mut();
        let depth = self.depth.min(nested.len());
        let steps: Vec<Step> = [step].into_iter().chain(nested.drain(depth..).flatten()).collect();
        if let Some(outer) = nested.last_mut() {
            outer.extend(steps);
            return Ok(());
        }
        let is_live = !self.ledger.is_unattended();
        if let Some(recorder) = self.ledger.recorder.borrow_mut().as_mut() {
            let tables: String =
                steps.iter().map(|step| step.to_toml(&mut self.ledger.references.variables.borrow_mut())).collect();
            recorder.add(&tables, is_live)?;
        }
        self.ledger.listener.borrow().iter().for_each(|listener| listener(&steps));
        if is_live {
            Ok(())
        } else {
            session::claim().and_then(|_claim| steps.iter().try_for_each(|step| session::print_line(&step.summary())))
        }
    }

    fn fail_to_list(&self) -> Result<(), Error> {
        let is_expected = !self.is_replayed || matches!(self.step.value, Some(Value::Cancelled));
        if is_expected { self.settle(Answer::Cancelled) } else { Ok(()) }
    }
}

impl Drop for OpenStep {
    fn drop(&mut self) {
        if self.is_settled.get() {
            return;
        }
        let settled_inside = self.ledger.nested.borrow().get(self.depth).map_or(0, Vec::len);
        let kept = self.kept.get().map_or(settled_inside, |kept| kept.min(settled_inside));
        if self.is_replayed {
            self.ledger.abandoned.replace(Some(self.step.clone()));
        } else if kept > 0 && self.step.key.is_some() {
            // What was answered inside this field has had its effect, and must not be lost with it.
            _ = self.settle(Answer::Cancelled);
        }
        self.ledger.nested.borrow_mut().truncate(self.depth);
    }
}
