//! From the parser's events to the tree.

use toml_parser::decoder::ScalarKind;
use toml_parser::parser::{Event, EventKind, RecursionGuard, ValidateWhitespace, parse_document};
use toml_parser::{ParseError, Source};

use super::complaint::{explain, offset_of, unclosed_bracket};
use super::{Item, Origin, Table, Value};
use crate::answers::faults::Fault;

/// Of lists and tables inside each other, so that what walks the tree may recurse.
const DEEPEST: usize = 120;

/// The file's top table as far as it could be read, and the first fault if that is not all of it.
pub(in crate::answers) fn read(bytes: &[u8]) -> (Item, Option<Fault>) {
    let text = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let source = Source::new(text);
    let (mut events, mut first_error) = (Vec::<Event>::new(), None::<ParseError>);
    let mut keep_first = |error: ParseError| {
        if first_error.as_ref().is_none_or(|first| offset_of(&error) < offset_of(first)) {
            first_error = Some(error);
        }
    };
    let mut checked = ValidateWhitespace::new(&mut events, source);
    let tokens = source.lex().into_vec();
    parse_document(&tokens, &mut RecursionGuard::new(&mut checked, 80), &mut keep_first);

    let line_ends = text.bytes().enumerate().filter(|(_, byte)| *byte == b'\n').map(|(at, _)| at).collect();
    let mut reader = Reader { source, line_ends, events: &[] };
    let end = first_error.as_ref().map_or(usize::MAX, |error| reader.line_start(reader.line(offset_of(error))));
    events.retain(|event| is_meaningful(event.kind()) && event.span().start() < end);
    reader.events = &events;

    let mut top = Table::default();
    let mut fault = reader.sections(&mut top).err().flatten();
    fault = fault.or(first_error.map(|error| match unclosed_bracket(text, &tokens, end) {
        Some(offset) => (reader.line(offset), format!("the `{}` on this line is never closed", &text[offset..=offset])),
        None => reader.complain(&error),
    }));
    if text.len() < bytes.len() {
        fault = Some((reader.line(text.len()), "this is not UTF-8; save the file as that".into()));
    }
    (Item { offset: usize::MAX, line: 1, value: Value::Table(top) }, fault)
}

fn is_meaningful(kind: EventKind) -> bool {
    use EventKind::{Comment, KeySep, Newline, ValueSep, Whitespace};
    !matches!(kind, Whitespace | Comment | Newline | KeySep | ValueSep)
}

struct Key {
    name: String,
    offset: usize,
    line: usize,
}

impl Key {
    fn holding(&self, value: Value) -> Item {
        Item { offset: self.offset, line: self.line, value }
    }

    fn clashes_with(&self, earlier_line: usize) -> Stop {
        Some((self.line, format!("duplicate key `{}`, which line {earlier_line} has defined", self.name)))
    }
}

/// A fault, or none where the events end early because the parser found one.
type Stop = Option<Fault>;

struct Reader<'a> {
    source: Source<'a>,
    line_ends: Vec<usize>,
    events: &'a [Event],
}

impl Reader<'_> {
    fn line(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|&end| end < offset) + 1
    }

    fn line_start(&self, line: usize) -> usize {
        line.checked_sub(2).map_or(0, |before| self.line_ends[before] + 1)
    }

    fn complain(&self, error: &ParseError) -> Fault {
        let line = self.line(offset_of(error));
        (line, explain(error, self.source.input()[self.line_start(line)..].lines().next().unwrap_or_default()))
    }

    fn take(&mut self, kind: EventKind) -> Option<Event> {
        let (first, rest) = self.events.split_first().filter(|(first, _)| first.kind() == kind)?;
        self.events = rest;
        Some(*first)
    }

    fn sections(&mut self, top: &mut Table) -> Result<(), Stop> {
        self.pairs(top, 0)?;
        while !self.events.is_empty() {
            let is_list = self.take(EventKind::ArrayTableOpen).is_some();
            self.take(EventKind::StdTableOpen);
            let (parents, last) = self.keys(0)?;
            self.take(if is_list { EventKind::ArrayTableClose } else { EventKind::StdTableClose }).ok_or(None)?;
            let parent = descend(top, &parents, Origin::Implied)?;
            let table = if is_list { append_table(parent, &last) } else { define_table(parent, &last) }?;
            self.pairs(table, parents.len() + 1)?;
        }
        Ok(())
    }

    /// The parts of a dotted key, with the last apart.
    fn keys(&mut self, depth: usize) -> Result<(Vec<Key>, Key), Stop> {
        let mut keys = Vec::new();
        while let Some(event) = self.take(EventKind::SimpleKey) {
            let (mut name, mut error, offset) = (String::new(), None, event.span().start());
            self.source.get(event).ok_or(None)?.decode_key(&mut name, &mut error);
            if let Some(error) = error {
                return Err(Some(self.complain(&error)));
            } else if depth + keys.len() > DEEPEST {
                return Err(Some((self.line(offset), format!("tables lie more than {DEEPEST} deep here"))));
            }
            keys.push(Key { name, offset, line: self.line(offset) });
        }
        let last = keys.pop().ok_or(None)?;
        Ok((keys, last))
    }

    fn pairs(&mut self, table: &mut Table, depth: usize) -> Result<(), Stop> {
        while self.events.first().is_some_and(|event| event.kind() == EventKind::SimpleKey) {
            let (parents, last) = self.keys(depth)?;
            self.take(EventKind::KeyValSep).ok_or(None)?;
            let value = self.value(depth + parents.len() + 1)?;
            let parent = descend(table, &parents, Origin::DottedKey)?;
            if let (earlier, false) = parent.get_or_add(&last.name, last.holding(value)) {
                return Err(last.clashes_with(earlier.line));
            }
        }
        Ok(())
    }

    fn value(&mut self, depth: usize) -> Result<Value, Stop> {
        if self.take(EventKind::InlineTableOpen).is_some() {
            let mut table = Table { origin: Origin::Inline, ..Table::default() };
            self.pairs(&mut table, depth)?;
            self.take(EventKind::InlineTableClose).ok_or(None)?;
            return Ok(Value::Table(table));
        }
        if self.take(EventKind::ArrayOpen).is_some() {
            let mut items = Vec::new();
            while self.take(EventKind::ArrayClose).is_none() {
                let offset = self.events.first().ok_or(None)?.span().start();
                items.push(Item { offset, line: self.line(offset), value: self.value(depth + 1)? });
            }
            return Ok(Value::List { items, is_from_headers: false });
        }
        let event = self.take(EventKind::Scalar).ok_or(None)?;
        self.scalar(event)
    }

    fn scalar(&self, event: Event) -> Result<Value, Stop> {
        let (raw, mut text, mut error) = (self.source.get(event).ok_or(None)?, String::new(), None);
        let kind = raw.decode_scalar(&mut text, &mut error);
        if let Some(flaw) = flaw_in(&text, kind) {
            error.get_or_insert(ParseError::new(flaw).with_unexpected(event.span()));
        }
        if let Some(error) = error {
            return Err(Some(self.complain(&error)));
        }
        let as_written = raw.as_str().replace('_', "");
        Ok(match kind {
            ScalarKind::String => Value::Text(text),
            ScalarKind::Boolean(flag) => Value::Flag(flag),
            ScalarKind::Integer(radix) => {
                Value::Integer(i128::from_str_radix(&text, radix.value()).map_or(as_written, |it| it.to_string()))
            }
            ScalarKind::Float | ScalarKind::DateTime => Value::Other(as_written),
        })
    }
}

/// What the parser lets through in a decoded value, as in `0b` and `1_6GiB`.
fn flaw_in(text: &str, kind: ScalarKind) -> Option<&'static str> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    match kind {
        ScalarKind::DateTime if text.parse::<toml_datetime::Datetime>().is_err() => Some("invalid date or time"),
        ScalarKind::Integer(radix) if digits.is_empty() || !digits.chars().all(|it| it.is_digit(radix.value())) => {
            Some("invalid integer")
        }
        _ => None,
    }
}

fn new_table(origin: Origin) -> Value {
    Value::Table(Table { origin, ..Table::default() })
}

/// The table that `keys` lead to. Those that are missing on the way get `origin`.
fn descend<'t>(mut table: &'t mut Table, keys: &[Key], origin: Origin) -> Result<&'t mut Table, Stop> {
    let is_header = origin == Origin::Implied;
    for key in keys {
        let (item, _) = table.get_or_add(&key.name, key.holding(new_table(origin)));
        let line = item.line;
        let inner = match &mut item.value {
            Value::Table(inner) => inner,
            Value::List { items, is_from_headers: true } if is_header => last_table(items)?,
            _ => return Err(key.clashes_with(line)),
        };
        if inner.origin == Origin::Inline || inner.origin == Origin::Header && !is_header {
            return Err(key.clashes_with(line));
        }
        table = inner;
    }
    Ok(table)
}

fn define_table<'t>(parent: &'t mut Table, key: &Key) -> Result<&'t mut Table, Stop> {
    let (item, _) = parent.get_or_add(&key.name, key.holding(new_table(Origin::Implied)));
    let Value::Table(table) = &mut item.value else { return Err(key.clashes_with(item.line)) };
    if table.origin != Origin::Implied {
        return Err(key.clashes_with(item.line));
    }
    (table.origin, item.line) = (Origin::Header, key.line);
    Ok(table)
}

fn append_table<'t>(parent: &'t mut Table, key: &Key) -> Result<&'t mut Table, Stop> {
    let empty = key.holding(Value::List { items: Vec::new(), is_from_headers: true });
    let (list, _) = parent.get_or_add(&key.name, empty);
    let Value::List { items, is_from_headers: true } = &mut list.value else { return Err(key.clashes_with(list.line)) };
    // The list has the offset of its first header's key, and each item the one after.
    items.push(Item { offset: key.offset + 1, line: key.line, value: new_table(Origin::Header) });
    last_table(items)
}

fn last_table(items: &mut [Item]) -> Result<&mut Table, Stop> {
    let Some(Item { value: Value::Table(table), .. }) = items.last_mut() else { return Err(None) };
    Ok(table)
}
