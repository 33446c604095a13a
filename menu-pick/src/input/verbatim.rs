//! Cutting a stream of bytes into lines that are kept as they are, for `--verbatim`.

use std::borrow::Cow;
use std::io::Read;

use memchr::{memchr, memchr_iter};
use menu_runtime::for_menu_pick::text_of;

use super::finish::Finisher;
use super::source::{CHUNK, Source, without_byte_order_mark};
use super::{Limit, Rules};
use crate::Fault;
use crate::sequences::{starts_sequence, without_sequences};

/// The byte that ends a line, and whether a CR before it is part of that end.
///
/// A file's name may hold a CR, so that counts only in an input whose `start` has no other kind of line end.
fn line_end(start: &[u8], given: u8) -> (u8, bool) {
    match given {
        b'\n' if memchr(b'\n', start).is_none() && memchr(b'\r', start).is_some() => (b'\r', false),
        b'\n' => (b'\n', memchr_iter(b'\n', start).all(|end| start[..end].ends_with(b"\r"))),
        other => (other, false),
    }
}

/// `line` as text to show and to search, and whether that is all printable ASCII.
fn readable(line: &[u8]) -> (Cow<'_, str>, bool) {
    let is_plain = line.iter().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'));
    let text = str::from_utf8(line).map_or_else(|_| text_of(line.to_vec()).into(), Cow::Borrowed);
    if !is_plain && text.contains(starts_sequence) {
        (without_sequences(&text).into_owned().into(), false)
    } else {
        (text, is_plain)
    }
}

pub fn read(input: impl Read, end: u8, rules: &Rules, finisher: &mut Finisher) -> Result<(), Fault> {
    let mut input = Source::new(input, &rules.limits, false);
    let (mut buffer, mut count) = (vec![0; CHUNK], 0);
    // The start decides about line ends, so it must not depend on how a pipe hands it over.
    let mut has_ended = false;
    while count < CHUNK && !has_ended {
        let more = input.read(&mut buffer[count..])?;
        (count, has_ended) = (count + more, more == 0);
    }
    let mut bytes = without_byte_order_mark(&buffer[..count])?;
    let (end, drops_return) = line_end(bytes, end);
    let mut lines = 0;
    let mut take = |line: &[u8]| {
        let line = line.strip_suffix(b"\r").filter(|_| drops_return).unwrap_or(line);
        let (text, is_plain) = readable(line);
        if text.is_empty() {
            return Ok(());
        }
        lines += 1;
        rules.limits.check(Limit::Words, lines)?;
        rules.limits.check_length(&text)?;
        finisher.verbatim_line(line, &text, is_plain)
    };
    let mut unfinished = Vec::new();
    while !bytes.is_empty() {
        while let Some(length) = memchr(end, bytes) {
            if unfinished.is_empty() {
                take(&bytes[..length])?;
            } else {
                unfinished.extend_from_slice(&bytes[..length]);
                take(&std::mem::take(&mut unfinished))?;
            }
            bytes = &bytes[length + 1..];
        }
        unfinished.extend_from_slice(bytes);
        // No character has more than four bytes.
        rules.limits.check(Limit::Length, unfinished.len() / 4)?;
        count = if has_ended { 0 } else { input.read(&mut buffer)? };
        bytes = &buffer[..count];
    }
    take(&unfinished)
}
