//! A text in a box, over a row of buttons: notices, questions and long texts.

use std::time::Duration;

use crate::terminal::{Code, Grid, Key, Rect, Size, Style};
use crate::text;
use crate::window::pager::Pager;
use crate::window::panel::Panel;
use crate::window::{Phrase, Phrases, Reaction, Stage, Widget, Window};

const BUTTON_GAP: usize = 2;

pub(crate) struct Dialog {
    title: String,
    pager: Pager,
    width: usize,
    /// The width for a screen size, kept since finding it may wrap the text twice.
    settled_width: Option<(Size, usize)>,
    buttons: Vec<String>,
    /// The button under the cursor. Esc takes the last one.
    pub chosen: usize,
    pub dangerous: bool,
    /// The time until the button under the cursor is taken. Any key ends that.
    pub countdown: Option<Duration>,
}

pub(crate) fn countdown_notice(button: &str, left: Duration, phrases: &Phrases) -> String {
    phrases.fill(Phrase::Countdown, &[button, &left.as_millis().div_ceil(1000).to_string()])
}

/// The button that `answer` names by its whole label, or by a start that no other has.
pub(crate) fn button_named(buttons: &[String], answer: &str) -> Option<usize> {
    let answer = answer.to_lowercase();
    let labels: Vec<String> = buttons.iter().map(|label| label.to_lowercase()).collect();
    // A console has no way to type はい or Да.
    if labels.len() == 2 && labels.iter().all(|label| label.starts_with(|first: char| first > '\u{24f}')) {
        match answer.as_str() {
            "y" | "yes" => return Some(0),
            "n" | "no" => return Some(1),
            _ => {}
        }
    }
    let only = |fits: &dyn Fn(&str) -> bool| {
        let mut fitting = (0..labels.len()).filter(|&index| fits(&labels[index]));
        fitting.next().filter(|_| fitting.next().is_none())
    };
    let found = labels.iter().position(|label| *label == answer).or_else(|| only(&|label| label.starts_with(&answer)));
    // An ASCII line shows "Sí" as "Si", and cannot type more.
    found.or_else(|| only(&|label| folded(label).starts_with(&folded(&answer))))
}

fn folded(text: &str) -> String {
    let mut folded = String::new();
    text::fold(text, &mut folded);
    folded
}

impl Dialog {
    /// A dialog whose text wraps at `widest` cells.
    pub fn new(title: String, text: String, widest: usize, buttons: Vec<String>) -> Self {
        let width = text::widest_line(&text).min(widest).max(Panel::width_for_title(&title));
        Self {
            title,
            pager: Pager::new(text),
            width,
            settled_width: None,
            buttons,
            chosen: 0,
            dangerous: false,
            countdown: None,
        }
    }

    fn countdown_notice(&self, stage: Stage) -> Option<String> {
        Some(countdown_notice(&self.buttons[self.chosen], self.countdown?, &stage.look.phrases))
    }

    fn buttons_width(&self) -> usize {
        self.buttons.iter().map(|label| text::width(label) + 4 + BUTTON_GAP).sum::<usize>().saturating_sub(BUTTON_GAP)
    }

    /// The panel, the part of it for the text, and the last row that may be on top.
    fn lay_out(&mut self, stage: Stage) -> (Panel, Rect, usize) {
        let width = match self.settled_width {
            Some((size, width)) if size == stage.size => width,
            _ => {
                let notice = self.countdown_notice(stage).map_or(0, |notice| Panel::width_for_title(&notice));
                let width = self.width.max(self.buttons_width()).max(notice);
                let scrolls = self.pager.wrap(Panel::new(stage.size, width, 0).inner.width) + 4 > stage.size.rows;
                let hint = Panel::width_for_title(stage.look.phrases.get(Phrase::PageHint)) + " 100% ".len();
                self.settled_width.insert((stage.size, width.max(if scrolls { hint } else { 0 }))).1
            }
        };
        let rows = self.pager.wrap(Panel::new(stage.size, width, 0).inner.width);
        let panel = Panel::new(stage.size, width, rows + 2);
        let under_text = if panel.inner.height >= (rows + 2).min(8) { 2 } else { 1 };
        let area = Rect { height: panel.inner.height - under_text, ..panel.inner };
        let last_top = rows.saturating_sub(area.height);
        self.pager.top = self.pager.top.min(last_top);
        (panel, area, last_top)
    }

    /// The part of `area` that scrolls. The rest holds the last lines of a question, which say what is asked.
    fn scrolling_part(&self, area: Rect) -> Rect {
        let pinned = if self.buttons.len() > 1 { self.pager.last_paragraph().min(area.height / 2) } else { 0 };
        Rect { height: area.height - pinned, ..area }
    }

    fn draw_buttons(&self, grid: &mut Grid, row: Rect, style: Style) {
        let Some(spare) = row.width.checked_sub(self.buttons_width()) else {
            grid.write(row, &self.buttons[self.chosen], style.reversed());
            return grid.place_cursor(row.x, row.y);
        };
        let mut rest = row.after(spare / 2);
        for (index, label) in self.buttons.iter().enumerate() {
            let is_chosen = index == self.chosen;
            if is_chosen {
                grid.place_cursor(rest.x + 2, rest.y);
            }
            // The brackets tell the choice where reverse video is not seen, as in a snapshot.
            let used = match is_chosen {
                true => grid.write(rest, &format!("[ {label} ]"), style.reversed()),
                false => grid.write(rest, &format!("  {label}  "), style),
            };
            rest = rest.after(used + BUTTON_GAP);
        }
    }

    /// Text that is no answer may have moved the cursor too.
    fn reject(&mut self) -> Reaction {
        self.chosen = self.buttons.len() - 1;
        Reaction::Reject
    }

    fn choose(&mut self, button: Option<usize>) -> Reaction {
        let button = button.filter(|&button| button < self.buttons.len());
        self.chosen = button.unwrap_or(self.chosen);
        Reaction::bell_unless(button.is_some())
    }
}

impl Window for Dialog {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let style = if self.dangerous { stage.look.theme.danger } else { stage.look.theme.window };
        let (panel, area, last_top) = self.lay_out(stage);
        panel.draw(grid, &self.title, style);
        let scrolling = self.scrolling_part(area);
        self.pager.draw(grid, scrolling, style);
        self.pager.draw_end(
            grid,
            Rect { y: scrolling.bottom(), height: area.height - scrolling.height, ..area },
            style,
        );
        if self.pager.top < last_top && (!panel.is_framed() || scrolling != area) && area.height > 0 {
            grid.write(scrolling.row(scrolling.height - 1).after(area.width - 1), "…", style);
        }
        if let Some(notice) = self.countdown_notice(stage) {
            panel.footnote(grid, &notice, style);
        } else if last_top > 0 {
            let seen = (self.pager.top + area.height) * 100 / (last_top + area.height);
            panel.footnote(grid, &format!("{} {seen:>3}%", stage.look.phrases.get(Phrase::PageHint)), style);
        }
        self.draw_buttons(grid, panel.inner.row(panel.inner.height - 1), style);
    }
}

impl Widget for Dialog {
    fn key(&mut self, key: &Key, stage: Stage) -> Reaction {
        let (_, area, last_top) = self.lay_out(stage);
        self.countdown = None;
        let (top, page, last) = (self.pager.top, self.scrolling_part(area).height.max(1), self.buttons.len() - 1);
        let target = match key.code {
            Code::Enter => return Reaction::Done,
            Code::Escape => {
                self.chosen = last;
                return Reaction::Done;
            }
            Code::Char('q' | 'x') if last == 0 => return Reaction::Done,
            Code::Tab | Code::BackTab => return self.choose(Some((self.chosen + 1) % (last + 1))),
            Code::Left => return self.choose(self.chosen.checked_sub(1)),
            Code::Right => return self.choose(Some(self.chosen + 1)),
            Code::Up if last_top == 0 => return self.choose(self.chosen.checked_sub(1)),
            Code::Down if last_top == 0 => return self.choose(Some(self.chosen + 1)),
            Code::Up | Code::Ctrl('p') => top.saturating_sub(1),
            Code::Down | Code::Ctrl('n') => top + 1,
            Code::Char(' ') if self.dangerous && top == last_top => return self.reject(),
            Code::PageUp | Code::Char('<') | Code::Ctrl('h') | Code::Alt('v') => top.saturating_sub(page),
            Code::PageDown | Code::Char('>' | ' ') | Code::Ctrl('v') => top + page,
            Code::Home => 0,
            Code::End => last_top,
            Code::Char(letter) => match button_named(&self.buttons, &letter.to_string()) {
                // The rest of a label that is typed out.
                None if folded(&self.buttons[self.chosen]).contains(&folded(&letter.to_string())) => top,
                None if self.dangerous => return self.reject(),
                button => return self.choose(button),
            },
            _ => top,
        };
        Reaction::bell_unless(self.pager.scroll_to(target.min(last_top)))
    }

    fn patience(&self) -> Option<Duration> {
        self.countdown.map(|left| left.min(Duration::from_secs(1)))
    }

    fn waited(&mut self) -> Reaction {
        self.countdown = self.countdown.map(|left| left.saturating_sub(Duration::from_secs(1)));
        if self.countdown == Some(Duration::ZERO) { Reaction::Done } else { Reaction::Continue }
    }

    fn point_at(&mut self, label: &str, _: Stage) -> bool {
        self.choose(self.buttons.iter().position(|button| button == label)) == Reaction::Continue
    }
}
