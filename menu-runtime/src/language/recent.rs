//! What `tr!` has made lately, so that answer files can know a finished `String` by its source.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::current;

/// So many are kept at least, and twice as many at most.
const KEPT: usize = 4096;

struct Origin {
    /// `None` once two sources have given the same, since a guess could make a replay take the wrong one.
    source: Option<String>,
    moment: u64,
}

thread_local! {
    /// The newer and the older ones, by what was shown.
    static RECENT: RefCell<[BTreeMap<String, Origin>; 2]> = const { RefCell::new([BTreeMap::new(), BTreeMap::new()]) };
}

pub(super) fn remember(shown: &str, source: String) {
    _ = RECENT.try_with(|recent| {
        let [newer, older] = &mut *recent.borrow_mut();
        let earlier = newer.get(shown).or(older.get(shown));
        let source = Some(source).filter(|source| earlier.is_none_or(|it| it.source.as_ref() == Some(source)));
        if newer.len() >= KEPT {
            *older = std::mem::take(newer);
        }
        newer.insert(shown.into(), Origin { source, moment: current::next_moment() });
    });
}

pub(super) fn source_of(shown: &str, since: u64) -> Option<String> {
    let find = |recent: &RefCell<[BTreeMap<String, Origin>; 2]>| {
        let recent = recent.borrow();
        let origin = recent.iter().find_map(|made| made.get(shown))?;
        origin.source.clone().filter(|_| origin.moment >= since)
    };
    RECENT.try_with(find).ok()?
}
