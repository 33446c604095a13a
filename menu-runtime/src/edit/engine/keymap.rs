//! Which key sequence means what.

use std::collections::BTreeMap;
use std::ops::Bound;

use super::command::Command::{self, *};
use crate::terminal::{Decoder, Key};

#[derive(Clone)]
pub(crate) enum Binding {
    Command(Command),
    /// Text that is replayed as keys.
    Macro(String),
}

/// Sequences are kept in one spelling, so that a binding holds however the terminal encodes its keys.
#[derive(Clone, Default)]
pub(crate) struct Keymap(BTreeMap<Vec<u8>, Binding>);

type Table = &'static [(&'static str, Command)];

#[rustfmt::skip]
const EVERYWHERE: Table = &[
    ("\r", EdNewline), ("\n", EdNewline), ("\x17", EdDeletePrevWord),
    ("\x1b[A", EdPrevHistory), ("\x1b[B", EdNextHistory), ("\x1b[C", EdNextChar), ("\x1b[D", EdPrevChar),
    ("\x1b[H", EdMoveToBeg), ("\x1b[F", EdMoveToEnd), ("\x1b[3~", EdDeleteNextChar),
    // Ctrl and Alt with the arrows, from xterm and from rxvt.
    ("\x1b[1;5C", EmNextWord), ("\x1b[1;3C", EmNextWord), ("\x1bOc", EmNextWord),
    ("\x1b[1;5D", EdPrevWord), ("\x1b[1;3D", EdPrevWord), ("\x1bOd", EdPrevWord),
];

#[rustfmt::skip]
const EMACS: Table = &[
    ("\0", EmSetMark), ("\x01", EdMoveToBeg), ("\x02", EdPrevChar), ("\x04", EmDeleteOrList), ("\x05", EdMoveToEnd),
    ("\x06", EdNextChar), ("\x08", EmDeletePrevChar), ("\t", EdComplete), ("\x0b", EdKillLine),
    ("\x0c", EdClearScreen), ("\x0e", EdNextHistory), ("\x10", EdPrevHistory), ("\x12", EmIncSearchPrev),
    ("\x14", EdTransposeChars), ("\x15", EmKillLine), ("\x16", EdQuotedInsert), ("\x18\x18", EmExchangeMark),
    ("\x18\x15", EdUndo), ("\x18u", EdUndo), ("\x19", EmYank), ("\x1f", EdUndo), ("\x7f", EmDeletePrevChar),
    ("\x1b\x08", EdDeletePrevWord), ("\x1b\x7f", EdDeletePrevWord), ("\x1b\x0c", EdClearScreen),
    ("\x1b\x1f", EmCopyPrevWord), ("\x1b_", EdRedo), ("\x1b[3;5~", EmDeleteNextWord),
];

/// With Meta, in either case.
#[rustfmt::skip]
const EMACS_LETTERS: Table = &[
    ("b", EdPrevWord), ("c", EmCapitolCase), ("d", EmDeleteNextWord), ("f", EmNextWord), ("l", EmLowerCase),
    ("n", EdSearchNextHistory), ("p", EdSearchPrevHistory), ("u", EmUpperCase), ("w", EmCopyRegion), ("x", EdCommand),
];

#[rustfmt::skip]
const VI_INSERT: Table = &[
    ("\x04", ViListOrEof), ("\x08", ViDeletePrevChar), ("\t", EdComplete), ("\x15", ViKillLinePrev),
    ("\x16", EdQuotedInsert), ("\x1b", ViCommandMode), ("\x7f", ViDeletePrevChar),
];

#[rustfmt::skip]
const VI_COMMAND: Table = &[
    ("\x01", EdMoveToBeg), ("\x04", ViListOrEof), ("\x05", EdMoveToEnd), ("\x08", EdDeletePrevChar),
    ("\x0b", EdKillLine), ("\x0c", EdClearScreen), ("\x0e", EdNextHistory), ("\x10", EdPrevHistory),
    ("\x12", EdRedisplay), ("\x15", ViKillLinePrev), ("\x1b", EdUnassigned), ("\x7f", EdPrevChar), (" ", EdNextChar),
    ("#", ViCommentOut), ("$", EdMoveToEnd), ("%", ViMatch), ("+", EdNextHistory), (",", ViRepeatPrevChar),
    ("-", EdPrevHistory), (".", ViRedo), ("/", ViSearchPrev), ("0", ViZero), (":", EdCommand),
    (";", ViRepeatNextChar), ("?", ViSearchNext), ("@", ViAlias), ("A", ViAddAtEol), ("B", ViPrevBigWord),
    ("C", ViChangeToEol), ("D", EdKillLine), ("E", ViEndBigWord), ("F", ViPrevChar), ("G", ViToHistoryLine),
    ("I", ViInsertAtBol), ("J", EdSearchNextHistory), ("K", EdSearchPrevHistory), ("N", ViRepeatSearchPrev),
    ("P", ViPastePrev), ("R", ViReplaceMode), ("S", ViSubstituteLine), ("T", ViToPrevChar), ("U", ViUndoLine),
    ("W", ViNextBigWord), ("X", EdDeletePrevChar), ("Y", ViYankEnd), ("^", EdMoveToBeg), ("_", ViHistoryWord),
    ("a", ViAdd), ("b", ViPrevWord), ("c", ViChangeMeta), ("d", ViDeleteMeta), ("e", ViEndWord), ("f", ViNextChar),
    ("h", EdPrevChar), ("i", ViInsert), ("j", EdNextHistory), ("k", EdPrevHistory), ("l", EdNextChar),
    ("n", ViRepeatSearchNext), ("p", ViPasteNext), ("r", ViReplaceChar), ("s", ViSubstituteChar),
    ("t", ViToNextChar), ("u", ViUndo), ("v", ViHistedit), ("w", ViNextWord), ("x", EdDeleteNextChar),
    ("y", ViYank), ("|", ViToColumn), ("~", ViChangeCase),
];

fn spelling(sequence: &[u8]) -> Vec<u8> {
    let keys = Decoder::keys_of(sequence);
    // A sequence that the decoder would drop is kept as written.
    let is_whole = keys.iter().map(|key| key.bytes.len()).sum::<usize>() == sequence.len();
    if is_whole { keys.iter().flat_map(Key::usual_bytes).copied().collect() } else { sequence.into() }
}

impl Keymap {
    fn of(table: Table) -> Self {
        let pairs = EVERYWHERE.iter().chain(table);
        Self(pairs.map(|(sequence, command)| (sequence.as_bytes().into(), Binding::Command(*command))).collect())
    }

    fn add(&mut self, sequence: String, command: Command) {
        self.0.insert(sequence.into_bytes(), Binding::Command(command));
    }

    pub fn emacs() -> Self {
        let mut map = Self::of(EMACS);
        for &(letter, command) in EMACS_LETTERS {
            map.add(format!("\x1b{letter}"), command);
            map.add(format!("\x1b{}", letter.to_ascii_uppercase()), command);
        }
        for digit in 0..10 {
            map.add(format!("{digit}"), EdDigit);
            map.add(format!("\x1b{digit}"), EdArgumentDigit);
        }
        map
    }

    pub fn vi_insert() -> Self {
        Self::of(VI_INSERT)
    }

    pub fn vi_command() -> Self {
        let mut map = Self::of(VI_COMMAND);
        (1..10).for_each(|digit| map.add(format!("{digit}"), EdArgumentDigit));
        map
    }

    /// Binds `sequence`, in place of any longer one that it starts and any shorter one that starts it.
    pub fn bind(&mut self, sequence: &[u8], binding: Binding) {
        let sequence = spelling(sequence);
        // Esc alone is told from its sequences by time, so both can be bound.
        let clashes = |short: &[u8], long: &[u8]| short != b"\x1b" && long.starts_with(short);
        self.0.retain(|other, _| !clashes(&sequence, other) && !clashes(other, &sequence));
        self.0.insert(sequence, binding);
    }

    pub fn binding_of(&self, written: &[u8]) -> Option<&Binding> {
        self.get(&spelling(written))
    }

    pub(super) fn get(&self, sequence: &[u8]) -> Option<&Binding> {
        self.0.get(sequence)
    }

    /// Whether more keys could make `sequence` a bound one.
    pub(super) fn continues(&self, sequence: &[u8]) -> bool {
        let mut later = self.0.range::<[u8], _>((Bound::Excluded(sequence), Bound::Unbounded));
        later.next().is_some_and(|(longer, _)| longer.starts_with(sequence))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&[u8], &Binding)> {
        self.0.iter().map(|(sequence, binding)| (sequence.as_slice(), binding))
    }
}
