//! The tables of a saved file: every field in reach, with its value.

use std::collections::HashMap;

use super::address::{Address, Seen, keys};
use super::choices::Choices;
use super::held::Held;
use super::replay::Referred;
use super::variables::Variables;
use crate::answers::document::draft::Draft;
use crate::answers::secrets::Secrets;
use crate::error::Error;
use crate::menu::node::{Control, Node, Status};

pub(super) struct Tables<'t> {
    pub draft: Draft,
    pub variables: Variables,
    pub seen: Seen,
    pub referred: &'t Referred,
    /// References by a field's key and value, for where its path is not known or may have changed.
    pub referred_loosely: &'t HashMap<(String, String), String>,
    pub secrets: &'t Secrets,
}

impl Tables<'_> {
    pub fn add(&mut self, node: &mut dyn Node, address: &Address) -> Result<(), Error> {
        if !self.seen.add(node.identity(), None) {
            return Ok(());
        }
        for (entry, key) in keys(node).iter().enumerate() {
            let (traits, path) = (node.traits(entry), address.table.key(key));
            if traits.status != Status::InReach {
                continue;
            }
            if traits.field.is_some() {
                address.table.within(&mut self.draft).has_header = true;
                let (held, facts) = read(node, entry)?;
                let exact = self.referred.0.get(&path).filter(|(given, _)| *given == held).map(|(_, it)| it);
                let reference = exact.or_else(|| self.referred_loosely.get(&(key.name.clone(), held.loosely())));
                let place = path.within(&mut self.draft);
                place.value = match (reference, &held) {
                    (Some(reference), _) => Some(reference.clone()),
                    (_, Held::Secret(secret)) if !secret.is_empty() => Some(self.variables.reference_for(&path)),
                    (_, Held::Items(count @ 1..)) => {
                        place.items.resize_with(*count, Draft::default);
                        None
                    }
                    _ => Some(held.spell()),
                };
                if reference.is_none() {
                    place.comments = facts.iter().map(|facts| self.secrets.mask(facts)).collect();
                }
                address.each_item(node, entry, &path, &mut |inner, address| self.add(inner, address))?;
            }
            address.follow(node, entry, &path, &mut |inner, address| self.add(inner, address))?;
        }
        Ok(())
    }
}

/// A field's value, and the facts of each choice in it that has any.
fn read(node: &mut dyn Node, entry: usize) -> Result<(Held, Vec<String>), Error> {
    let (mut held, mut facts) = (Held::Items(0), Vec::new());
    node.control(entry, &mut |control| {
        let Control::Choice(control) = control else {
            held = Held::of(control);
            return Ok(());
        };
        let (choices, chosen) = (Choices::new(control), control.chosen());
        held = Held::among(&choices, &chosen);
        let with_facts = chosen.into_iter().filter(|&choice| !control.facts(choice).is_empty());
        facts = with_facts.map(|it| if control.is_many() { choices.describe(it) } else { choices.facts(it) }).collect();
        Ok(())
    })?;
    Ok((held, facts))
}
