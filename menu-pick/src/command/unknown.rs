//! What to say of a name that means nothing here.

use super::table;
use crate::Fault;

/// Options of fzf and other pickers, and what does their job here.
const EQUIVALENTS: [(&str, &str); 14] = [
    ("multi multiple no-limit checklist", "use -T to tag several words"),
    ("header prompt placeholder", "use -m for a title"),
    ("query selected default default-item", "use -s to start on a word"),
    ("exact no-fuzzy", "use `-/ substring`"),
    ("delimiter", "use -W to say what separates words"),
    ("read0 null", r"use `--verbatim -W '\u00'`"),
    ("print0", r"use `-T '\u00'` to put NUL between tagged words"),
    ("output-delimiter separator", "give the delimiter to -T"),
    ("with-nth", "use -S with the flag v to change words only for show"),
    ("nth accept-nth", "use -c and -C to pick from some columns"),
    ("color colors", "use -a for styles"),
    ("no-scrollbar", "use -q"),
    ("ansi", "escape sequences are always removed"),
    ("reverse layout no-sort", "words always show from the top down, in the order of the input"),
];

/// The one of `known` that `name` is most likely a slip for.
pub fn closest<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let distances = known.map(|candidate| (strsim::osa_distance(name, candidate), candidate));
    distances.filter(|(distance, _)| *distance <= name.len() / 4).min().map(|(_, candidate)| candidate)
}

/// `text` is what follows two dashes.
pub fn long_option(text: &str) -> Fault {
    let name = text.split('=').next().unwrap_or(text);
    let equivalent = EQUIVALENTS.iter().find(|(names, _)| names.split(' ').any(|foreign| foreign == name));
    let advice = match (equivalent, closest(name, table::all().flat_map(|spec| spec.names.split(' ')))) {
        (Some((_, advice)), _) => (*advice).into(),
        (None, Some(own)) if own == name => return format!("--{name} takes no value"),
        (None, Some(own)) => format!("did you mean --{own}?"),
        (None, None) => "-H lists them all".into(),
    };
    format!("there is no option --{name}; {advice}")
}
