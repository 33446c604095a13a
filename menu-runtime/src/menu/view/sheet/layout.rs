//! Where the parts of a sheet go. Short of rows, the least useful part gives way first.

use super::{Sheet, SheetKind};
use crate::menu::view::layout::LETTER_WIDTH;
use crate::menu::view::table::{GAP, Row, RowKind};
use crate::terminal::{Rect, Size};
use crate::text;
use crate::window::Stage;

/// Of a wizard's frame, unless it is set or the screen is smaller.
const WIZARD_SIZE: Size = Size { columns: 76, rows: 22 };
const FORM_WIDTH: usize = 52;
/// The room for a form's values. It does not depend on them, so that the frame stays as it is.
const VALUE_WIDTH: usize = 30;
/// What a long label leaves of that, or on a narrow screen a third of the row.
const LEAST_VALUE_WIDTH: usize = 16;
const LIST_WIDTH: usize = 44;
const TEXT_WIDTH: usize = 72;
const NOTE_WIDTH: usize = 56;
/// A longer note gets only the rows that nothing else wants.
const USUAL_NOTE_ROWS: usize = 4;
const MOST_NOTE_ROWS: usize = 12;
/// Kept for a reason that may come, so that the frame need not grow for it.
const FAULT_ROWS: usize = 2;
pub(super) const BUTTON_GAP: usize = 2;
/// The cells of `[ ` and ` ]`.
const BRACKETS: usize = 4;

/// What takes a pass over all rows, and so is worked out once for a screen.
pub(super) struct Measures {
    /// What they are for: the screen, and the page that the sheet is in.
    room: (Size, Option<Rect>),
    boxed: bool,
    /// Of the inside.
    width: usize,
    pub columns: Vec<usize>,
    note_rows: usize,
    may_refuse: bool,
    pub has_required: bool,
}

pub(super) struct Layout {
    pub window: Rect,
    pub boxed: bool,
    /// The cells before the first column, for letters and ticks.
    pub lead: usize,
    pub title: Rect,
    pub body: Rect,
    pub headings: Rect,
    pub entries: Rect,
    pub note: Rect,
    pub rule: Rect,
    pub buttons: Rect,
    pub hints: Rect,
}

#[derive(Clone, Copy)]
enum Part {
    Title,
    TitleGap,
    Body,
    BodyGap,
    Headings,
    Entries,
    Filler,
    NoteGap,
    Note,
    Rule,
    Buttons,
    Hints,
}

const PARTS: usize = Part::Hints as usize + 1;

/// Each part gets up to so many rows in turn, for as long as there are any.
const SHARES: [(Part, usize); 19] = [
    (Part::Entries, 1),
    (Part::Buttons, 1),
    (Part::Note, 1),
    (Part::Body, 1),
    (Part::Title, 1),
    (Part::Entries, 2),
    (Part::Headings, 1),
    (Part::Note, 2),
    (Part::Body, 3),
    (Part::Entries, 4),
    (Part::Hints, 1),
    (Part::Body, 5),
    (Part::Entries, 7),
    (Part::Note, USUAL_NOTE_ROWS),
    (Part::Rule, 1),
    (Part::BodyGap, 1),
    (Part::TitleGap, 1),
    (Part::NoteGap, 1),
    (Part::Title, usize::MAX),
];

impl Sheet {
    pub(super) fn buttons_width(&self) -> usize {
        let widths =
            self.buttons.iter().map(|button| text::width(&button.label).max(button.reserved) + BRACKETS + BUTTON_GAP);
        widths.sum::<usize>().saturating_sub(BUTTON_GAP)
    }

    fn lead(&self) -> usize {
        LETTER_WIDTH * usize::from(self.list.settings.shortcuts)
            + "[x] ".len() * usize::from(self.list.rows.ticks.is_some())
    }

    fn wanted_width(&self) -> usize {
        let settings = &self.list.settings;
        match (&self.frame, settings.width) {
            (Some(frame), _) if frame.width > 0 => return frame.width,
            (Some(_), _) => return WIZARD_SIZE.columns - 4,
            (None, width @ 1..) => return width.saturating_add(self.lead()),
            _ => {}
        }
        let rows = self.table.natural_width((self.kind == SheetKind::Form).then_some(VALUE_WIDTH)) + self.lead();
        let note =
            |row: &Row| if row.reason.is_some() { FORM_WIDTH } else { 0 }.max(text::widest_line(&row.description));
        let notes = self.table.rows().iter().map(note).max().map(|widest| widest.min(NOTE_WIDTH));
        let least = match self.kind {
            SheetKind::Form => FORM_WIDTH,
            SheetKind::List => LIST_WIDTH,
            SheetKind::Menu if self.finishes() || !self.buttons.is_empty() => FORM_WIDTH,
            SheetKind::Menu => 0,
        };
        let body = self.body.as_ref().map_or(0, |body| body.natural_width().clamp(LIST_WIDTH / 2, TEXT_WIDTH));
        [rows, notes.unwrap_or(0), least, body, text::widest_line(&self.list.rows.title), self.buttons_width()]
            .into_iter()
            .fold(1, usize::max)
    }

    /// The wizard's frame that it fills, unless it has its own.
    fn outer_page(&self, stage: Stage) -> Option<Rect> {
        stage.page.filter(|_| self.frame.is_none())
    }

    fn measure(&self, screen: Size, page: Option<Rect>) -> Measures {
        let boxed = (self.frame.is_some() || page.is_some() || self.list.settings.boxed)
            && screen.columns >= 12
            && screen.rows >= 6;
        let margins = 2 + 2 * usize::from(boxed);
        let wanted = page.map_or_else(|| self.wanted_width(), |page| page.width.saturating_sub(margins));
        let width = wanted.min(screen.columns.saturating_sub(margins)).max(1);
        let room = width.saturating_sub(self.lead());
        let mut columns = self.table.fit(room);
        let rows = self.table.rows();
        if let ([labels, values], SheetKind::Form) = (&mut columns[..], self.kind) {
            // Only a toggle's value is known to stay short.
            if rows.iter().any(|row| row.cells.len() > 1 && (row.kind != RowKind::Toggle || row.reason.is_some())) {
                *labels =
                    self.table.first_width().min(room.saturating_sub(GAP + LEAST_VALUE_WIDTH.min(room / 3))).max(1);
            }
            *values = room.saturating_sub(*labels + GAP);
        }
        let fullest_note = |row: &Row| self.table.note(row, row.reason.as_deref(), &columns, room);
        let needed = rows.iter().map(|row| text::wrap(&fullest_note(row), width).len()).max();
        let may_refuse = match self.kind {
            SheetKind::Form => {
                rows.iter().any(|row| row.kind == RowKind::Typed) || self.buttons.len() > 1 || self.finishes()
            }
            SheetKind::Menu => self.buttons.len() > 1 || self.finishes(),
            SheetKind::List => false,
        };
        // A frame of its own would grow with each long value.
        let described = rows.iter().map(|row| text::wrap(&row.description, width).len()).max().unwrap_or(0);
        let most = if self.frame.is_some() || page.is_some() { usize::MAX } else { described.max(USUAL_NOTE_ROWS) };
        Measures {
            room: (screen, page),
            boxed,
            width,
            columns,
            note_rows: needed.unwrap_or(0).min(most).min(MOST_NOTE_ROWS),
            // On a page that is all text, every row counts, and a fault takes its own.
            may_refuse: may_refuse && !rows.is_empty(),
            has_required: rows.iter().any(|row| row.is_required),
        }
    }

    /// The rows that the window may have, from which row on, and whether it is to be centred in them.
    fn room(&self, stage: Stage) -> (usize, usize, bool) {
        let (screen, y) = (stage.size.rows, if self.frame.is_some() { 0 } else { self.list.settings.y });
        let wanted = match y {
            ..0 => (y.unsigned_abs() as usize).max(stage.message_rows),
            0 if self.frame.is_some() => stage.message_rows,
            _ => y as usize,
        };
        let top = wanted.min(screen.saturating_sub(if self.frame.is_some() { 16 } else { 12 }));
        (screen - top, top, y == 0)
    }

    pub(super) fn lay_out(&mut self, stage: Stage) -> Layout {
        let page = self.outer_page(stage);
        if self.measures.as_ref().is_none_or(|measures| measures.room != (stage.size, page)) {
            self.measures = Some(self.measure(stage.size, page));
        }
        let (boxed, width) = self.measures.as_ref().map_or((false, 1), |it| (it.boxed, it.width));
        let (room, top, is_centered) = page.map_or_else(|| self.room(stage), |page| (page.height, page.y, false));
        let border = usize::from(boxed);
        let inside = match &self.frame {
            Some(frame) if frame.height > 0 => frame.height,
            Some(_) => WIZARD_SIZE.rows - 2,
            None => usize::MAX,
        };
        let heights = self.share(inside.min(room - 2 * border), width, boxed, self.frame.is_some() || page.is_some());

        let centered = Size { rows: room, ..stage.size }
            .centered(width + 2 + 2 * border, heights.iter().sum::<usize>() + 2 * border);
        let x = usize::try_from(self.list.settings.x).ok().filter(|_| self.frame.is_none() && page.is_none());
        let x = x.map_or(centered.x, |x| x.min(stage.size.columns - centered.width));
        let window = Rect { x, y: top + if is_centered { centered.y } else { 0 }, ..centered };
        let mut y = window.y + border;
        let [title, _, body, _, headings, entries, _, _, note, rule, buttons, hints] = heights.map(|height| {
            y += height;
            Rect { x: x + border + usize::from(window.width > width), y: y - height, width, height }
        });
        let hints = if boxed { window.row(window.height - 1).inset(2, 0) } else { hints };
        self.list.scroll_to_cursor(entries.height.max(1));
        if let Some(text) = &mut self.body {
            text.top = text.top.min(text.rows(width).len().saturating_sub(body.height));
        }
        Layout { window, boxed, lead: self.lead(), title, body, headings, entries, note, rule, buttons, hints }
    }

    /// How many of the `room` rows each part gets. In a wizard's frame, it `fills` them all.
    fn share(&mut self, mut room: usize, width: usize, boxed: bool, fills: bool) -> [usize; PARTS] {
        let (title, body) =
            (self.list.rows.title.lines().count(), self.body.as_mut().map_or(0, |body| body.rows(width).len()));
        let (note_rows, may_refuse) = self.measures.as_ref().map_or((0, false), |it| (it.note_rows, it.may_refuse));
        let fault = text::wrap(self.typing.as_ref().map_or(&self.fault, |typing| &typing.remark), width).len();
        let entries = match self.list.settings.height {
            rows @ 1.. if !fills => rows,
            _ => self.table.rows().len(),
        };
        let mut wanted = [0; PARTS];
        for (part, rows) in [
            (Part::Title, title),
            (Part::TitleGap, usize::from(title > 0 && !self.list.settings.continuous_title)),
            (Part::Body, body),
            (Part::BodyGap, usize::from(body > 0 && entries > 0)),
            (Part::Headings, usize::from(self.table.has_headings())),
            (Part::Entries, entries),
            (Part::Filler, if fills { usize::MAX } else { 0 }),
            (Part::NoteGap, usize::from(note_rows + fault > 0 || may_refuse)),
            (Part::Note, note_rows.max(fault).max(FAULT_ROWS * usize::from(may_refuse))),
            (Part::Rule, usize::from(!self.buttons.is_empty() && boxed && (!fills || room >= 14))),
            (Part::Buttons, usize::from(!self.buttons.is_empty())),
            (Part::Hints, usize::from(!boxed && (self.kind != SheetKind::Menu || fills))),
        ] {
            wanted[part as usize] = rows;
        }
        let mut heights = [0; PARTS];
        // A wizard's pages all have the rule or none, and a reason is read whole.
        let first = [(Part::Entries, 1), (Part::Buttons, 1), (Part::Note, fault), (Part::Rule, usize::from(fills))];
        // Of the rows that are only kept for a reason, no more than one stays blank while something scrolls.
        let shares = SHARES.map(|(part, most)| match part {
            Part::Note => (part, most.min(note_rows.max(1))),
            Part::NoteGap if note_rows == 0 && entries > 0 => (part, 0),
            _ => (part, most),
        });
        let rest = [Part::Entries, Part::Body, Part::Note, Part::NoteGap, Part::Filler].map(|part| (part, usize::MAX));
        for (part, most) in first.into_iter().chain(shares).chain([(Part::Body, room / 3)]).chain(rest) {
            let more = wanted[part as usize].min(most).saturating_sub(heights[part as usize]).min(room);
            heights[part as usize] += more;
            room -= more;
        }
        heights
    }
}
