//! Motions, and what vi builds on them: operators, insert mode, and repeating a change.

use super::Command::{self, *};
use super::emacs::{in_case, repeated};
use super::words::{Find, Words};
use super::{Awaited, Effect, Engine, LARGEST_COUNT, Mode, Signal, Step, bell_unless};

/// The commands that `.` repeats.
#[rustfmt::skip]
const CHANGES: [Command; 20] = [
    ViInsert, ViInsertAtBol, ViAdd, ViAddAtEol, ViReplaceMode, ViReplaceChar, ViSubstituteChar, ViSubstituteLine,
    ViChangeMeta, ViChangeToEol, ViChangeCase, ViDeleteMeta, ViPasteNext, ViPastePrev, ViHistoryWord, ViKillLinePrev,
    EdKillLine, EdDeleteNextChar, EdDeletePrevChar, EdDeletePrevWord,
];

#[derive(Clone, Default)]
struct Change {
    steps: Vec<Step>,
    count: Option<usize>,
}

#[derive(Default)]
pub(super) struct State {
    pub commanding: bool,
    /// `d`, `c` or `y` and its count, while it waits for a motion.
    pub operator: Option<(Command, usize)>,
    recording: Option<Change>,
    /// Where inserting began, and how many times its text is wanted.
    insertion: Option<(usize, usize)>,
    has_commanded: bool,
    /// The last change was an undoing, which `u` takes back.
    undone: bool,
}

/// What lasts from line to line.
#[derive(Default)]
pub(super) struct Memory {
    change: Change,
    find: Option<(char, Find)>,
}

impl Engine {
    /// Notes `step` for undoing and repeating.
    pub(super) fn begin_change(&mut self, step: &Step) {
        let is_typing = |command: Option<Command>| matches!(command, Some(EdInsert | EdDigit));
        let command = if let Step::Run(command, _) = step { Some(*command) } else { None };
        let vi = &mut self.line.vi;
        let continues = match self.mode {
            Mode::Vi => !vi.commanding || vi.operator.is_some() || self.line.awaited.is_some(),
            Mode::Emacs => is_typing(command) && is_typing(self.line.last_command),
        };
        if !continues {
            self.buffer.start_group();
            let is_change = vi.commanding && command.is_some_and(|command| CHANGES.contains(&command));
            vi.recording = is_change.then(Change::default);
        }
        if let Some(change) = &mut vi.recording {
            change.steps.push(step.clone());
            if let Some(count) = self.line.count.filter(|_| vi.commanding && command.is_some()) {
                change.count = Some(change.count.unwrap_or(1).saturating_mul(count).min(LARGEST_COUNT));
            }
        }
    }

    pub(super) fn end_change(&mut self, effect: &Effect) {
        let vi = &mut self.line.vi;
        if !vi.commanding || vi.operator.is_some() || self.line.awaited.is_some() {
            return;
        }
        if let Some(change) = vi.recording.take().filter(|_| effect.is_none()) {
            (self.vi_memory.change, vi.undone) = (change, false);
        }
        // In command mode the cursor is on a character, never after the last.
        if self.buffer.cursor() == self.buffer.len() {
            self.buffer.move_to(self.buffer.behind(1));
        }
    }

    /// Handles `command` if it is a motion.
    pub(super) fn motion(&mut self, command: Command, own_count: usize) -> Option<Effect> {
        let (buffer, operator) = (&self.buffer, self.line.vi.operator);
        let count = own_count.saturating_mul(operator.map_or(1, |(_, count)| count));
        let changing = matches!(operator, Some((ViChangeMeta, _)));
        let words =
            if matches!(command, ViNextBigWord | ViPrevBigWord | ViEndBigWord) { Words::Big } else { Words::Small };
        let target = match command {
            EdPrevChar => Some(buffer.behind(count)),
            EdNextChar => Some(buffer.ahead(count)),
            EdMoveToBeg if self.line.vi.commanding => Some(buffer.first_non_blank()),
            EdMoveToBeg | ViZero => Some(0),
            EdMoveToEnd => Some(buffer.len()),
            EdPrevWord => Some(buffer.emacs_word_start(count)),
            EmNextWord => Some(buffer.emacs_word_end(count)),
            EdPrevLine | EdNextLine => buffer.other_line(count, command == EdNextLine),
            ViNextWord | ViNextBigWord => Some(buffer.vi_next_word(count, words, changing)),
            ViPrevWord | ViPrevBigWord => Some(buffer.vi_previous_word(count, words)),
            ViEndWord | ViEndBigWord => return Some(self.go(Some(buffer.vi_word_end(count, words)), true)),
            ViToColumn => Some(super::buffer::repeat(0, count - 1, |at| buffer.next(at))),
            ViMatch => return Some(self.go(buffer.matching_bracket(), true)),
            ViNextChar | ViPrevChar | ViToNextChar | ViToPrevChar => {
                let forward = matches!(command, ViNextChar | ViToNextChar);
                let stops_short = matches!(command, ViToNextChar | ViToPrevChar);
                self.line.awaited = Some(Awaited::Find(Find { forward, stops_short }));
                return Some(None);
            }
            ViRepeatNextChar | ViRepeatPrevChar => {
                let Some((wanted, find)) = self.vi_memory.find else { return Some(self.go(None, false)) };
                let find = Find { forward: find.forward == (command == ViRepeatNextChar), ..find };
                return Some(self.go(buffer.find(wanted, find, count), find.forward));
            }
            _ => return None,
        };
        let is_edge = matches!(command, EdMoveToBeg | EdMoveToEnd | ViZero | ViToColumn);
        Some(self.go(target.filter(|&target| is_edge || changing || target != buffer.cursor()), false))
    }

    pub(super) fn find_character(&mut self, wanted: char, find: Find, count: usize) -> Effect {
        self.vi_memory.find = Some((wanted, find));
        let count = count.saturating_mul(self.line.vi.operator.map_or(1, |(_, count)| count));
        self.go(self.buffer.find(wanted, find, count), find.forward)
    }

    /// Moves to `target`, or applies the waiting operator up to it. Forwards, it may take that character in.
    fn go(&mut self, target: Option<usize>, inclusive: bool) -> Effect {
        let (operator, cursor) = (self.line.vi.operator.take(), self.buffer.cursor());
        let Some(target) = target else { return Some(Signal::Bell) };
        let Some((operator, _)) = operator else {
            self.buffer.move_to(target);
            return None;
        };
        let end = if inclusive && target >= cursor { self.buffer.next(target).unwrap_or(target) } else { target };
        self.operate(operator, cursor.min(end)..cursor.max(end))
    }

    fn operate(&mut self, operator: Command, range: std::ops::Range<usize>) -> Effect {
        let acted = if operator == ViYank { self.copy(range) } else { self.kill(range) };
        if operator == ViChangeMeta { self.insert_at(self.buffer.cursor(), 1) } else { bell_unless(acted) }
    }

    /// After an operator, only the same again is valid: it takes the whole line.
    pub(super) fn repeated_operator(&mut self, command: Command) -> Effect {
        match self.line.vi.operator.take() {
            Some((operator, _)) if operator == command => self.operate(operator, 0..self.buffer.len()),
            _ => Some(Signal::Bell),
        }
    }

    fn insert_at(&mut self, offset: usize, count: usize) -> Effect {
        self.buffer.move_to(offset);
        (self.line.vi.commanding, self.line.vi.insertion) = (false, Some((offset, count)));
        None
    }

    fn leave_insert_mode(&mut self) -> Effect {
        if let Some((start, count @ 2..)) = self.line.vi.insertion.take() {
            let typed = self.buffer.text().get(start..self.buffer.cursor()).unwrap_or_default();
            self.buffer.insert(&repeated(typed, count - 1));
        }
        // What was typed first is the line itself, and no change to it.
        if !std::mem::replace(&mut self.line.vi.has_commanded, true) {
            self.buffer.forget_changes();
        }
        (self.line.vi.commanding, self.line.overwrite) = (true, false);
        self.buffer.move_to(self.buffer.behind(1));
        None
    }

    pub(super) fn replace_characters(&mut self, key: &str, count: usize) -> Effect {
        let fits = self.buffer.ahead(count - 1) < self.buffer.len();
        let acted = fits && self.buffer.replace(self.buffer.cursor()..self.buffer.ahead(count), &repeated(key, count));
        self.buffer.move_to(self.buffer.behind(usize::from(acted)));
        bell_unless(acted)
    }

    /// Handles `command` if it is one of vi's own.
    pub(super) fn vi_command(&mut self, command: Command, given: Option<usize>) -> Option<Effect> {
        let (cursor, end, count) = (self.buffer.cursor(), self.buffer.len(), given.unwrap_or(1).max(1));
        Some(match command {
            ViCommandMode => self.leave_insert_mode(),
            ViInsert => self.insert_at(cursor, count),
            ViInsertAtBol => self.insert_at(0, count),
            ViAdd => self.insert_at(self.buffer.ahead(1), count),
            ViAddAtEol => self.insert_at(end, count),
            ViReplaceMode => {
                self.line.overwrite = true;
                self.insert_at(cursor, 1)
            }
            ViDeleteMeta | ViChangeMeta | ViYank => {
                self.line.vi.operator = Some((command, count));
                None
            }
            ViChangeToEol => self.operate(ViChangeMeta, cursor..end),
            ViSubstituteChar => self.operate(ViChangeMeta, cursor..self.buffer.ahead(count)),
            ViSubstituteLine => self.operate(ViChangeMeta, 0..end),
            ViYankEnd => self.operate(ViYank, cursor..end),
            ViReplaceChar | ViAlias => {
                self.line.awaited = Some(if command == ViAlias { Awaited::Alias } else { Awaited::Replacement });
                None
            }
            ViPasteNext | ViPastePrev => {
                let at = self.buffer.ahead(usize::from(command == ViPasteNext));
                let acted = self.buffer.replace(at..at, &repeated(&self.cut, count));
                self.buffer.move_to(self.buffer.behind(usize::from(acted)));
                bell_unless(acted)
            }
            ViChangeCase => {
                let range = cursor..self.buffer.ahead(count);
                let switched =
                    self.buffer.text()[range.clone()].chars().map(|letter| in_case(letter, letter.is_lowercase()));
                let switched: String = switched.collect();
                bell_unless(self.buffer.replace(range, &switched))
            }
            ViUndo => {
                let acted = if self.line.vi.undone { self.buffer.redo() } else { self.buffer.undo() };
                self.line.vi.undone ^= acted;
                bell_unless(acted)
            }
            ViUndoLine => {
                self.line.vi.undone = false;
                self.restore_entry();
                None
            }
            ViRedo => self.repeat_change(given),
            ViCommentOut => {
                self.buffer.replace(0..0, "#");
                Some(Signal::Accept)
            }
            ViHistedit => Some(Signal::ExternalEditor),
            ViHistoryWord => {
                let mut words = self.history.iter().next_back().unwrap_or_default().split_whitespace();
                let word = if given.is_some() { words.nth(count - 1) } else { words.next_back() };
                let Some(word) = word.map(|word| format!(" {word}")) else { return Some(Some(Signal::Bell)) };
                self.insert_at(self.buffer.ahead(1), 1);
                bell_unless(self.buffer.insert(&word))
            }
            _ => return None,
        })
    }

    fn repeat_change(&mut self, count: Option<usize>) -> Effect {
        // Taken out, so that a change which itself holds a repeat cannot recur.
        let change = std::mem::take(&mut self.vi_memory.change);
        self.line.count = count.or(change.count);
        let mut effect = bell_unless(!change.steps.is_empty());
        for step in change.steps.iter().filter(|step| !matches!(step, Step::Run(ViRedo, _))) {
            effect = self.perform(step.clone());
            if effect.is_some() && self.line.vi.commanding {
                break;
            }
        }
        self.line.count = None;
        self.vi_memory.change = Change { count: count.or(change.count), ..change };
        effect
    }
}
