//! What `tr!` has made lately, so that answer files can know a finished `String` by its source.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::current;

/// So many are kept at least, and twice as many at most.
const KEPT: usize = 4096;

struct Origin {
    source: String,
    moment: u64,
    /// When another source last gave the same. A guess between the two could make a replay take the wrong one.
    rival: Option<u64>,
}

thread_local! {
    /// The newer and the older ones, by what was shown.
    static RECENT: RefCell<[BTreeMap<String, Origin>; 2]> = const { RefCell::new([BTreeMap::new(), BTreeMap::new()]) };
}

pub(super) fn remember(shown: &str, source: String) {
    _ = RECENT.try_with(|recent| {
        let [newer, older] = &mut *recent.borrow_mut();
        let earlier = newer.get(shown).or(older.get(shown));
        let rival = earlier.and_then(|it| if it.source == source { it.rival } else { Some(it.moment) });
        if newer.len() >= KEPT {
            *older = std::mem::take(newer);
        }
        newer.insert(shown.into(), Origin { source, moment: current::next_moment(), rival });
    });
}

pub(super) fn source_of(shown: &str, since: u64) -> Option<String> {
    let find = |recent: &RefCell<[BTreeMap<String, Origin>; 2]>| {
        let recent = recent.borrow();
        let origin = recent.iter().find_map(|made| made.get(shown))?;
        (origin.moment >= since && origin.rival.is_none_or(|rival| rival < since)).then(|| origin.source.clone())
    };
    RECENT.try_with(find).ok()?
}
