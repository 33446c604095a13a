//! A file applied to the menus: filled in, verified, and ready to finish or not.

use std::collections::{HashMap, HashSet};
use std::panic::{self, AssertUnwindSafe};

use super::address::{Address, Path};
use super::fill::{Fill, Filled, Outcome};
use super::finish;
use super::held::Held;
use super::lookup::Lookup;
use super::verify::{Finding, Trail, Verified, Verify, findings_of};
use crate::answers::document::Item;
use crate::answers::faults::Fault;
use crate::answers::steps::ledger::Ledger;
use crate::error::Error;
use crate::menu::node::{Acted, Node};
use crate::menu::scene;

/// So many further faults are named to the person who takes over.
const NAMED: usize = 5;

/// For each value that was given by a reference: what it came to, and how it is saved.
#[derive(Default)]
pub(in crate::answers) struct Referred(pub(super) HashMap<Path, (Held, String)>);

pub(in crate::answers) struct Replay {
    pub faults: Vec<Fault>,
    /// The first of them that is about a field or a menu, as the person would be shown it.
    pub cursor: Option<scene::Fault>,
    pub log: Vec<String>,
    pub referred: Referred,
    finish: Trail,
}

impl Replay {
    pub fn fill_in(top: &Item, root: &mut dyn Node, ledger: &Ledger) -> Result<Self, Error> {
        let lookup = Lookup::new(top);
        let mut fill = Fill::new(&lookup, ledger, HashSet::new());
        let shows = fill.open(root)?;
        let (opening_faults, asks) = (std::mem::take(&mut fill.filled.faults), ledger.asks.borrow().clone());
        let mut walk = Walk::over(root, fill, shows, &lookup, ledger)?;
        // The person whose run was saved may never have touched a field whose action undoes another's value.
        if walk.verified.has_changed_values && walk.filled.has_acted_idly {
            let is_idle = |outcome: &Outcome| matches!(outcome, Outcome::Set(change) if change.is_idle);
            let quiet = walk.filled.fields.drain().filter(|(_, outcome)| is_idle(outcome)).map(|(path, _)| path);
            ledger.asks.replace(asks);
            walk = Walk::over(root, Fill::new(&lookup, ledger, quiet.collect()), shows, &lookup, ledger)?;
        }
        let Walk { mut filled, mut verified, is_whole } = walk;

        let secrets = &ledger.references.secrets;
        let mut faults: Vec<Fault> = verified.findings.iter().map(|finding| finding.to_fault(secrets)).collect();
        faults.extend(opening_faults.into_iter().chain(filled.faults).chain(ledger.take_fault()));
        if is_whole {
            faults.extend(lookup.unknown_keys());
            faults.extend(finish_complaint(&verified).map(|complaint| (lookup.first_line(), secrets.mask(&complaint))));
        }
        let mut referred = Referred::default();
        for (path, spelling) in filled.spellings {
            if let Some(Outcome::Set(change)) = filled.fields.remove(&path) {
                referred.0.insert(path, (change.held, spelling));
            }
        }
        let cursor = cursor(&verified.findings, faults.len());
        let cursor = cursor.map(|fault| scene::Fault { reason: secrets.mask(&fault.reason), ..fault });
        let finish = verified.finishes.pop().unwrap_or_default().0;
        Ok(Self { faults, cursor, log: verified.log, referred, finish })
    }

    /// Tells whether the action went through with it.
    pub fn finish(&self, root: &mut dyn Node) -> Result<bool, Error> {
        Ok(finish::take(root, &self.finish)? != Acted::Stay)
    }
}

struct Walk {
    filled: Filled,
    verified: Verified,
    /// It was not cut short.
    is_whole: bool,
}

impl Walk {
    /// Later blocks may count on earlier values being right, as by hand they are. If one gives up on a faulty file,
    /// by an error or a panic, it is the faults that the reader needs.
    fn over(root: &mut dyn Node, mut fill: Fill, shows: bool, lookup: &Lookup, ledger: &Ledger) -> Result<Self, Error> {
        let (mut verified, address) = (Verified::default(), Address::of_root(root));
        let ending = panic::catch_unwind(AssertUnwindSafe(|| {
            if shows {
                fill.entries(root, &address)?;
            }
            let mut verify = Verify::new(lookup, &fill.filled);
            verify.root(root, &address)?;
            verified = verify.verified;
            Ok(())
        }));
        let mut filled = fill.filled;
        filled.faults.extend(ledger.take_fault());
        match ending {
            Ok(Ok(())) => return Ok(Self { filled, verified, is_whole: true }),
            Ok(Err(Error::Action(_) | Error::Io(_) | Error::Answers { .. })) | Err(_) if filled.has_faults() => {}
            Ok(Err(error)) => return Err(error),
            Err(panic) => panic::resume_unwind(panic),
        }
        filled.fields.iter().for_each(|(path, outcome)| verified.findings.extend(findings_of(path, outcome)));
        Ok(Self { filled, verified, is_whole: false })
    }
}

fn finish_complaint(verified: &Verified) -> Option<String> {
    Some(match (&verified.finishes[..], &verified.finish_barred_by) {
        ([_], _) => return None,
        // It may well be the faults that keep it out of reach.
        ([], _) if !verified.findings.is_empty() => return None,
        ([], Some(why)) => format!("no `finish` is in reach: {why}"),
        ([], None) => "no `finish` is in reach".into(),
        (several, _) => {
            let labels: Vec<String> = several.iter().map(|(_, label)| format!("`{label}`")).collect();
            format!("more than one `finish` is in reach, and the file cannot choose: {}", labels.join(", "))
        }
    })
}

fn cursor(findings: &[Finding], count: usize) -> Option<scene::Fault> {
    let (first, place) = findings.iter().find_map(|finding| Some((finding, finding.cursor.clone()?)))?;
    let mut reason = format!("{} (line {} of the answer file)", first.reason.trim_end_matches('.'), first.line);
    let others = findings.iter().filter(|other| other.path != first.path);
    let mut others: Vec<String> = others.take(NAMED).map(|other| other.path.to_string()).collect();
    others.dedup();
    others.extend((count > others.len() + 1).then(|| format!("{} more", count - others.len() - 1)));
    if !others.is_empty() {
        reason += &format!(". Also at fault: {}", others.join(", "));
    }
    Some(scene::Fault { reason, opens_menus: true, ..place })
}
