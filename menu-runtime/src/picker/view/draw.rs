//! A picker as cells: inline at the cursor, or in a box over the menus.

use super::rows::Place;
use super::{Layout, Part, PickerView, Settings, USUAL_HEIGHT};
use crate::terminal::{Grid, Rect, Size, Style};
use crate::text;
use crate::window::panel::Panel;
use crate::window::{Phrase, Stage, Window};

fn hints_at_space(settings: &Settings) -> bool {
    settings.has_menu_keys && settings.tagging.is_some()
}

/// The rows of the title, with the countdown and the blank row under them.
fn title_rows(settings: &Settings) -> usize {
    let counts_down = settings.timeout.as_ref().is_some_and(|timeout| timeout.notice.is_some());
    let lines = if settings.title.is_empty() { 0 } else { settings.title.split('\n').count() };
    let lines = lines + usize::from(counts_down) + usize::from(hints_at_space(settings));
    lines + usize::from(lines > 0)
}

fn whole_area(stage: Stage) -> Rect {
    if stage.inline { stage.size.whole() } else { Panel::new(stage.size, usize::MAX, usize::MAX).inner }
}

pub(super) fn room_for_words(settings: &Settings, stage: Stage) -> Size {
    let area = whole_area(stage);
    let rows = area.height.saturating_sub(title_rows(settings)).min(settings.height.unwrap_or(USUAL_HEIGHT));
    Size { columns: area.width, rows }
}

/// The grid, with what decides how a part looks on it.
struct Canvas<'a> {
    grid: &'a mut Grid,
    settings: &'a Settings,
    stage: Stage<'a>,
    base: Style,
}

impl Canvas<'_> {
    fn style(&self, part: Part) -> Style {
        self.base.overlaid(self.settings.style(part, self.stage.abilities.colors > 0))
    }

    /// Puts the first of two symbols in the first cell of `at`, or the second where there is only ASCII.
    fn mark(&mut self, at: Rect, [symbol, ascii]: [&str; 2], part: Part) {
        self.grid.fill(
            at.first(1),
            if self.stage.abilities.charset.has(symbol, 1) { symbol } else { ascii },
            self.style(part),
        );
    }

    /// Writes as much of `text` as fits, each glyph in the style for its offset.
    fn write(&mut self, row: Rect, text: &str, style_at: impl Fn(usize) -> Style) {
        let mut rest = row;
        for glyph in text::glyphs(text) {
            if glyph.width > rest.width {
                break;
            }
            rest = rest.after(self.grid.write(rest, glyph.shown(), style_at(glyph.start)));
        }
    }
}

impl PickerView<'_> {
    fn title(&self, stage: Stage) -> Vec<String> {
        let lines = self.settings.title.split('\n').filter(|_| !self.settings.title.is_empty()).map(String::from);
        let hint =
            if self.search.is_open || self.search.has_text() { Phrase::FilterTickHint } else { Phrase::TickHint };
        let hint = hints_at_space(self.settings).then(|| stage.look.phrases.get(hint).into());
        lines
            .chain(hint)
            .chain(self.settings.timeout.as_ref().and_then(|timeout| timeout.notice_after(self.idle)))
            .collect()
    }

    /// The lines of the help, while it shows.
    fn help(&self, stage: Stage) -> Vec<String> {
        let phrases = [
            (true, Phrase::PickerHelp),
            (self.settings.tagging.is_some(), Phrase::PickerTagHelp),
            (self.words.has_numbers(), Phrase::PickerNumberHelp),
        ];
        let shown = phrases.into_iter().filter(|(applies, _)| *applies && self.shows_help);
        let (mut rows, columns) = (Vec::<String>::new(), self.cursor.rows.columns);
        for item in shown.flat_map(|(_, phrase)| stage.look.phrases.get(phrase).lines()) {
            match rows.last_mut().filter(|row| text::width(row) + 3 + text::width(item) <= columns) {
                Some(row) => row.extend(["   ", item]),
                None => rows.extend(text::wrap(item, columns).into_iter().map(|row| item[row].to_string())),
            }
        }
        rows
    }

    /// Whether rows are too long to show whole, so that they need room for the shift marks.
    fn has_margin(&self) -> bool {
        self.cursor.rows.shifts() && self.cursor.rows.widest > self.cursor.rows.room()
    }

    /// The cells that the rows take, up to the blank before the scroll bar.
    fn body_width(&self) -> usize {
        let rows = &self.cursor.rows;
        (if rows.has_cut_word { rows.columns } else { rows.widest + 1 }).min(rows.columns.saturating_sub(2))
    }

    fn draw_title(&self, canvas: &mut Canvas, area: Rect, title: &[String]) {
        let widest = title.iter().map(|line| text::width(line)).max().unwrap_or(0);
        let indent = if self.settings.centered { area.width.saturating_sub(3 + widest) / 2 } else { 0 };
        let (style, mut start) = (canvas.style(Part::Title), 0);
        let own_style =
            |offset| self.settings.title_styles.iter().rfind(|(from, _)| *from <= offset).map(|(_, own)| *own);
        for (index, line) in title.iter().enumerate() {
            canvas.write(area.row(index).after(indent), line, |offset| {
                style.overlaid(own_style(start + offset).unwrap_or_default())
            });
            start += line.len() + 1;
        }
    }

    fn draw_row(&self, canvas: &mut Canvas, mut area: Rect, row: usize) {
        let (rows, shift) = (&self.cursor.rows, self.cursor.shift);
        if self.has_margin() {
            if shift > 0 {
                canvas.mark(area, ["◀", "<"], Part::Shift);
            }
            area = area.after(usize::from(area.width > 1));
        }
        let mut places = rows.places(row).enumerate().skip_while(|(_, place)| place.start < shift).peekable();
        let is_in_view = |place: &Place| place.end() <= shift + rows.room();
        let origin = places.peek().map_or(0, |(_, first)| first.start);
        while let Some((column, place)) = places.next_if(|(_, place)| is_in_view(place)) {
            self.draw_word(canvas, area.after(place.start - origin).first(place.width), place.word);
            let behind = area.after(place.end() - origin);
            let gutters = &self.settings.gutters;
            let gutter = gutters.get(column).or(gutters.last()).filter(|_| !self.words.ends_line(place.word));
            if places.peek().is_some_and(|(_, next)| !is_in_view(next)) {
                canvas.mark(behind, ["▶", ">"], Part::Shift);
            } else if let (Some(gutter), Layout::Columns | Layout::Table) = (gutter, self.settings.layout) {
                let base = canvas.base;
                canvas.write(behind.first(1), gutter.encode_utf8(&mut [0; 4]), |_| base);
            }
        }
    }

    fn draw_word(&self, canvas: &mut Canvas, mut area: Rect, word: usize) {
        if let Some(number) = self.words.number(word) {
            let (label, digits, style) = (&self.settings.label, self.settings.label.digits, canvas.style(Part::Number));
            let number = if label.left_aligned { format!("{number:<digits$}") } else { format!("{number:>digits$}") };
            canvas.write(area, &format!("{}{number}{}", label.left, label.right), |_| style);
        }
        if self.words.has_label(word) {
            area = area.after(self.cursor.rows.label_width);
        }
        let (text, is_current) = (self.words.get(word), word == self.cursor.word);
        let letters = self.search.pattern.letters(text).filter(|_| self.words.is_selectable(word));
        let under_cursor = is_current && self.search.is_open;
        let found = |letters| Part::Found { under_cursor, letters, mistyped: self.search.is_mistyped() };
        let part = match (is_current, self.tags.has(word)) {
            _ if under_cursor => found(false),
            (true, true) => Part::CursorOnTag,
            (true, false) => Part::Cursor,
            _ if !self.words.is_selectable(word) => Part::Excluded,
            _ if letters.is_some() && self.words.level(word) == 0 => found(false),
            (false, true) => Part::Tag,
            _ if self.words.level(word) > 0 => Part::Level(self.words.level(word)),
            _ => Part::Included,
        };
        let (mut style, mut highlight) = (canvas.style(part), canvas.style(found(true)));
        if is_current && !under_cursor {
            highlight = style.overlaid(highlight);
        } else if self.tags.has(word) && letters.is_some() {
            (style, highlight) = (style.overlaid(canvas.style(Part::Tag)), canvas.style(Part::Tag).overlaid(highlight));
        }
        if is_current {
            canvas.grid.place_cursor(area.x, area.y);
            style.attributes ^= if self.flashes { Style::REVERSE } else { 0 };
        }
        canvas.grid.fill(area, " ", style);
        let letters = letters.unwrap_or_default();
        canvas.write(area, text, |offset| if letters.binary_search(&offset).is_ok() { highlight } else { style });
    }

    fn draw_bar(&self, canvas: &mut Canvas, area: Rect) {
        let (rows, height, window) = (self.cursor.rows.len(), self.cursor.height, self.cursor.window());
        let thumb = self.cursor.row() * height.saturating_sub(2) / rows + 1;
        for index in 0..height {
            let symbols = match index {
                0 if height == 1 && window.end < rows => ["▼", "v"],
                0 if window.start > 0 => ["▲", "^"],
                0 => ["┐", "\\"],
                _ if index + 1 == height && window.end < rows => ["▼", "v"],
                _ if index + 1 == height => ["┘", "/"],
                _ if index == thumb => ["█", "+"],
                _ => ["│", "|"],
            };
            canvas.mark(area.row(index), symbols, Part::Bar);
        }
    }
}

impl Window for PickerView<'_> {
    fn inline_rows(&mut self, stage: Stage) -> usize {
        self.fit(stage);
        self.catch_up_with_search();
        title_rows(self.settings) + self.cursor.height.max(self.help(stage).len())
    }

    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let (height, title, help) = (self.inline_rows(stage), self.title(stage), self.help(stage));
        let (mut area, mut base) = (grid.size().whole(), Style::PLAIN);
        if !stage.inline {
            let texts = title.iter().chain(&help).map(|line| text::width(line));
            let panel = Panel::new(stage.size, texts.fold(self.body_width() + 2, usize::max), height);
            (area, base) = (panel.inner, stage.look.theme.window);
            panel.draw(grid, "", base);
        }
        let mut canvas = Canvas { grid, settings: self.settings, stage, base };
        let above = title_rows(self.settings).min(area.height.saturating_sub(self.cursor.height));
        self.draw_title(&mut canvas, Rect { height: above, ..area }, &title);
        let mut body = Rect { y: area.y + above, height: area.height - above, ..area };
        if self.shows_help {
            canvas.grid.place_cursor(body.x, body.y);
            return help.iter().enumerate().for_each(|(index, line)| canvas.write(body.row(index), line, |_| base));
        }
        if self.settings.centered {
            body = body.after(area.width.saturating_sub(2 + self.body_width()) / 2);
        }
        if self.cursor.rows.len() > self.cursor.height && !self.settings.hides_bar && area.width > 3 {
            self.draw_bar(&mut canvas, body.after(self.body_width() + 1));
        }
        for (index, row) in self.cursor.window().enumerate() {
            self.draw_row(&mut canvas, body.row(index), row);
        }
    }
}
