//! Drawing a sheet. Only the rows in view are touched.

use super::layout::{BUTTON_GAP, Layout};
use super::{ButtonKind, Focus, Sheet, SheetKind};
use crate::menu::view::table::{GAP, RowKind, padded};
use crate::terminal::{Grid, Rect, Style};
use crate::text;
use crate::window::{Phrase, Slot, Stage, Window};

/// With more rows, a list says that it can be filtered.
const SHORT_LIST: usize = 10;

impl Window for Sheet {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let (layout, style) = (self.lay_out(stage), stage.look.theme.window);
        // In a wizard's frame, the top edge stays the page's.
        let kept = usize::from(layout.boxed && self.frame.is_none() && stage.page.is_some());
        grid.fill(Rect { y: layout.window.y + kept, height: layout.window.height - kept, ..layout.window }, " ", style);
        grid.place_cursor(layout.title.x, layout.title.y);
        if layout.boxed {
            self.draw_frame(grid, &layout, kept, style);
        }
        for (index, line) in self.list.rows.title.lines().take(layout.title.height).enumerate() {
            let is_bold = self.kind != SheetKind::Menu || self.frame.is_some();
            grid.write(layout.title.row(index), line, if is_bold { style.with(Style::BOLD) } else { style });
        }
        let body_scrolls = self.draw_body(grid, layout.body, style);
        self.draw_rows(grid, &layout, stage);
        if !self.fault.is_empty() {
            let danger = if stage.abilities.colors > 0 { stage.look.theme.danger } else { style };
            grid.write_wrapped(layout.note, &self.fault, danger.with(Style::BOLD));
        } else if let Some(row) = self.current() {
            let room = layout.entries.width.saturating_sub(layout.lead);
            grid.write_wrapped(layout.note, &self.table.note(row, row.refusal(), self.columns(), room), style);
        }
        self.draw_buttons(grid, layout.buttons.row(0), stage);
        self.draw_hints(grid, &layout, body_scrolls, stage);
    }

    fn outline(&mut self, stage: Stage) -> Option<Rect> {
        // A page fills the screen, and a box is to go inside it.
        Some(self.lay_out(stage).window).filter(|_| self.frame.is_none() && stage.page.is_none())
    }

    fn page(&mut self, stage: Stage) -> Option<Rect> {
        self.frame.is_some().then(|| self.lay_out(stage).window)
    }

    fn slot(&mut self, stage: Stage) -> Option<Slot> {
        self.typing.as_ref()?;
        let layout = self.lay_out(stage);
        let row = layout.entries.row(self.list.cursor.saturating_sub(self.list.top));
        let line = row.after(layout.lead + self.columns().first().map_or(0, |labels| labels + GAP));
        let end = if layout.rule.height > 0 { layout.note } else { layout.buttons }.bottom();
        let below = Rect { y: row.y + 1, height: end.saturating_sub(row.y + 1), ..layout.note };
        Some(Slot { line: if line.width < 4 { row } else { line }, note: layout.note, below })
    }

    fn message_room(&mut self, stage: Stage) -> Option<usize> {
        let is_meant_below = self.frame.is_some() || self.list.settings.y < 0;
        Some(self.lay_out(stage).window.y).filter(|&y| is_meant_below && y < stage.message_rows)
    }
}

/// Marks at the right of `area` that there is more above or below it.
fn draw_arrows(grid: &mut Grid, area: Rect, top: usize, count: usize, style: Style) {
    let margin = Rect { x: area.x + area.width, width: 1, ..area };
    if top > 0 {
        grid.write(margin.row(0), "↑", style);
    }
    if top + area.height < count {
        grid.write(margin.row(area.height.saturating_sub(1)), "↓", style);
    }
}

impl Sheet {
    fn columns(&self) -> &[usize] {
        self.measures.as_ref().map_or(&[], |measures| &measures.columns)
    }

    fn draw_frame(&self, grid: &mut Grid, layout: &Layout, kept_rows: usize, style: Style) {
        grid.frame_from(kept_rows, layout.window, style);
        if layout.rule.height > 0 {
            let rule = layout.window.row(layout.rule.y - layout.window.y);
            grid.fill(rule, "─", style);
            grid.fill(rule.first(1), "├", style);
            grid.fill(rule.after(rule.width - 1), "┤", style);
        }
        let Some(frame) = &self.frame else { return };
        let (edge, step) = (layout.window.row(0).inset(1, 0), format!(" {} ", frame.step));
        let room = edge.width.saturating_sub(text::width(&step));
        if !frame.title.is_empty() {
            grid.write(edge.first(room), &format!(" {} ", frame.title), style.with(Style::BOLD));
        }
        grid.write(edge.after(room), &step, style);
    }

    /// Tells whether some of it is out of view.
    fn draw_body(&mut self, grid: &mut Grid, area: Rect, style: Style) -> bool {
        let Some(body) = &mut self.body else { return false };
        let top = body.top;
        let rows = body.rows(area.width);
        for (index, (row, is_heading)) in rows.iter().skip(top).take(area.height).enumerate() {
            grid.write(area.row(index), row, if *is_heading { style.with(Style::BOLD) } else { style });
        }
        draw_arrows(grid, area, top, rows.len(), style);
        rows.len() > area.height
    }

    fn draw_rows(&self, grid: &mut Grid, layout: &Layout, stage: Stage) {
        let style = stage.look.theme.window;
        let mut rest = layout.headings.row(0).after(layout.lead);
        for (heading, &width) in self.table.headings.iter().zip(self.columns()) {
            grid.write(
                rest.first(width),
                &padded(&heading.text, width, heading.is_right),
                style.with(Style::UNDERLINE),
            );
            rest = rest.after(width + GAP);
        }
        for offset in 0..layout.entries.height {
            self.draw_row(grid, layout.entries.row(offset), self.list.top + offset, stage);
        }
        if self.list.len() == 0 && self.list.filter.is_some() {
            grid.write(layout.entries.row(0), stage.look.phrases.get(Phrase::NoMatch), style);
        }
        draw_arrows(grid, layout.entries, self.list.top, self.list.len(), style);
    }

    fn draw_row(&self, grid: &mut Grid, area: Rect, position: usize, stage: Stage) {
        let Some(index) = self.list.shown(position) else { return };
        let (row, theme) = (&self.table.rows()[index], &stage.look.theme);
        let is_off = matches!(row.kind, RowKind::Disabled | RowKind::Unselectable);
        let mut style = if is_off { theme.disabled_style(stage.abilities.colors > 0) } else { theme.window };
        if position == self.list.cursor && self.focus == Focus::Row {
            let mark = Rect { x: area.x.saturating_sub(1), width: 1, ..area };
            grid.write(mark, ">", theme.window);
            grid.place_cursor(mark.x, mark.y);
            style = style.reversed();
        }
        let mut rest = area;
        if self.list.settings.shortcuts {
            let letter = self.list.rows.get(index).letter.map_or("   ".into(), |letter| format!("{letter}: "));
            rest = rest.after(grid.write(rest, &letter, style));
        }
        rest = rest.after(grid.write(rest, self.list.rows.tick_mark(index), style));
        if self.table.spans(row) {
            grid.write(rest, &row.cell(0), style);
            return;
        }
        for (column, &width) in self.columns().iter().enumerate() {
            let (cell, is_last) = (row.cell(column), column + 1 == self.columns().len());
            let cell = if column == 0 && self.kind != SheetKind::List {
                cell.as_ref().into()
            } else {
                text::without_middle(&cell, width)
            };
            let is_slot = is_last && row.kind == RowKind::Typed && self.kind == SheetKind::Form;
            let cell_style = if is_slot && style.attributes & Style::REVERSE == 0 {
                style.with(stage.abilities.slot_attribute())
            } else {
                style
            };
            grid.fill(rest.first(if is_last { width } else { width + GAP }), " ", cell_style);
            grid.write(rest.first(width), &padded(&cell, width, self.table.is_right(column)), cell_style);
            rest = rest.after(width + GAP);
        }
    }

    fn draw_buttons(&self, grid: &mut Grid, row: Rect, stage: Stage) {
        let theme = &stage.look.theme;
        // Short of room, they lose their gaps, and then all that do not have the cursor their label's end.
        let is_tight = self.buttons_width() > row.width;
        let gap = if is_tight { 0 } else { BUTTON_GAP };
        let mut rest = row.after(row.width.saturating_sub(self.buttons_width()) / 2);
        for (index, button) in self.buttons.iter().enumerate() {
            let mut style = match button.kind {
                ButtonKind::Dim => theme.disabled_style(stage.abilities.colors > 0),
                _ => theme.window,
            };
            if self.focus == Focus::Button(index) {
                style = style.reversed();
                grid.place_cursor(rest.x + 2 - usize::from(is_tight), rest.y);
            }
            let blanks = button.reserved.saturating_sub(text::width(&button.label));
            let (before, after) = (" ".repeat(blanks / 2 + 1), " ".repeat(blanks - blanks / 2 + 1));
            let label =
                if is_tight { format!("[{}]", button.label) } else { format!("[{before}{}{after}]", button.label) };
            let later: usize =
                self.buttons[index + 1..].iter().map(|it| (text::width(&it.label) + 2).min(row.width / 3)).sum();
            let used = grid.write(rest.first(rest.width.saturating_sub(later)), &label, style);
            let reserved = button.reserved + 2;
            rest = rest.after(used.max(reserved.min(rest.width.saturating_sub(later))) + gap);
        }
    }

    /// The most needed come first.
    fn hints(&self, layout: &Layout, body_scrolls: bool) -> Vec<Phrase> {
        let (is_filtering, ticks) = (self.list.filter.is_some(), self.list.rows.ticks.is_some());
        let (is_list, has_buttons) =
            (self.kind == SheetKind::List, self.kind == SheetKind::Form || self.buttons.len() > 1);
        let is_long = self.table.rows().len() > SHORT_LIST.min(layout.entries.height);
        let has_required = self.measures.as_ref().is_some_and(|measures| measures.has_required);
        let hints = [
            (body_scrolls, Phrase::HintScroll),
            (ticks, if is_filtering { Phrase::HintFilterTick } else { Phrase::HintTick }),
            (is_list && is_long && !is_filtering, Phrase::HintFilter),
            (ticks, Phrase::HintTickAll),
            (has_buttons, Phrase::HintTab),
            (is_list || has_buttons, if ticks { Phrase::HintAccept } else { Phrase::HintChoose }),
            (has_buttons && self.list.rows.has_help, Phrase::HintHelp),
            ((is_list || has_buttons) && self.list.settings.escape, Phrase::HintBack),
            (has_required, Phrase::HintRequired),
        ];
        match &self.typing {
            Some(typing) => typing.hints.clone(),
            None => hints.into_iter().filter(|(applies, _)| *applies).map(|(_, hint)| hint).collect(),
        }
    }

    fn draw_hints(&self, grid: &mut Grid, layout: &Layout, body_scrolls: bool, stage: Stage) {
        let style = stage.look.theme.window;
        let mut rest = if layout.boxed {
            Rect { x: layout.hints.x - 1, width: layout.hints.width + 2, ..layout.hints }
        } else {
            layout.hints.row(0)
        };
        if let Some(filter) = &self.list.filter {
            // Without a row for hints, it goes over the first that there is.
            rest = if rest.width == 0 { layout.window.row(0) } else { rest };
            let query = format!(" /{} ", text::without_middle(&filter.query, rest.width.saturating_sub(3)));
            rest = rest.after(grid.write(rest, &query, style.with(Style::BOLD)));
        }
        for hint in self.hints(layout, body_scrolls) {
            let hint = format!(" {} ", stage.look.phrases.get(hint));
            if text::width(&hint) <= rest.width {
                rest = rest.after(grid.write(rest, &hint, style));
            }
        }
    }
}
