//! Finding the `finish`, and taking it.

use std::collections::HashSet;

use crate::error::Error;
use crate::menu::node::{Acted, Identity, Link, Moment, Node, Status};
use crate::menu::reach::{DEEPEST, too_deep};

/// Whether `node` has a `finish`, or may lead to one other than through the menus that are `open`.
pub(in crate::answers) fn lies_below(node: &mut dyn Node, open: &[Identity]) -> Result<bool, Error> {
    search(node, &mut open.iter().copied().collect(), 0)
}

fn search(node: &mut dyn Node, seen: &mut HashSet<Identity>, depth: usize) -> Result<bool, Error> {
    if depth > DEEPEST {
        return Err(too_deep());
    } else if !seen.insert(node.identity()) {
        return Ok(false);
    }
    let mut is_found = false;
    for entry in 0..node.len() {
        let traits = node.fixed_traits(entry);
        is_found |= traits.finishes;
        // The place of a part may count on its condition.
        let is_safe = || traits.link == Link::Sub || node.traits(entry).status == Status::InReach;
        if !is_found && traits.link != Link::None && is_safe() {
            node.enter(entry, &mut |inner| search(inner, seen, depth + 1).map(|found| is_found = found))?;
        }
    }
    Ok(is_found)
}

/// Runs the action at the end of `trail`, and then the exit actions of the menus that it leaves.
///
/// Gives `Leave` if that has left `node`, and `Stay` if the action refused.
pub(super) fn take(node: &mut dyn Node, trail: &[(Identity, usize)]) -> Result<Acted, Error> {
    let [(_, entry), rest @ ..] = trail else { return Ok(Acted::Done) };
    let has_exit = node.fixed_traits(*entry).leaves;
    let mut acted = Acted::Done;
    if rest.is_empty() {
        acted = node.act(Moment::Entry(*entry))?;
    } else {
        node.enter(*entry, &mut |inner| take(inner, rest).map(|below| acted = below))?;
    }
    let leaves = match acted {
        Acted::Stay => return Ok(Acted::Stay),
        _ if rest.is_empty() => acted == Acted::Leave || has_exit || node.is_wizard(),
        _ => acted == Acted::Leave && has_exit,
    };
    if !leaves {
        return Ok(Acted::Done);
    }
    Ok(if node.act(Moment::Exit)? == Acted::Stay { Acted::Done } else { Acted::Leave })
}
