//! How far a piece of work has come: a bar, the amounts, the rate and the time left.

use std::time::Duration;

use crate::terminal::{Grid, Rect};
use crate::window::panel::Panel;
use crate::window::{Phrase, Phrases, Stage, Window};

const WIDTH: usize = 60;
/// A rate over less time than this is mostly noise.
const RATE_AFTER: Duration = Duration::from_secs(1);

/// The state of the work at one moment.
#[derive(Clone, Default)]
pub(crate) struct Gauge {
    pub title: String,
    pub detail: String,
    pub in_bytes: bool,
    pub percent_only: bool,
    /// Shown in the frame.
    pub note: Option<Phrase>,
    pub done: u64,
    pub total: Option<u64>,
    /// Zero once the work has ended, which leaves rate and time out.
    pub elapsed: Duration,
}

impl Gauge {
    /// The share that is done, out of `whole`.
    pub fn share(&self, whole: usize) -> Option<usize> {
        let total = u128::from(self.total?);
        Some((u128::from(self.done).min(total) * whole as u128).checked_div(total).map_or(whole, |part| part as usize))
    }

    fn amount(&self, count: u128) -> String {
        if !self.in_bytes {
            return count.to_string();
        }
        let power = (count.max(1).ilog2() / 10).min(4);
        let tenths = (count * 10) >> (10 * power);
        match power.checked_sub(1) {
            None => format!("{count} B"),
            Some(unit) => format!("{}.{} {}", tenths / 10, tenths % 10, ["KiB", "MiB", "GiB", "TiB"][unit as usize]),
        }
    }

    /// Such as `1.5 MiB of 6.0 MiB, 512.0 KiB/s, 0:09 left`.
    pub fn figures(&self, phrases: &Phrases) -> String {
        if self.percent_only {
            return String::new();
        }
        let (done, milliseconds) = (u128::from(self.done), self.elapsed.as_millis());
        let mut parts = Vec::new();
        match self.total {
            Some(total) => parts.push(phrases.fill(Phrase::Amount, &[&self.amount(done), &self.amount(total.into())])),
            None if done > 0 => parts.push(self.amount(done)),
            None => {}
        }
        if self.elapsed >= RATE_AFTER && done > 0 {
            let tenths = done * 10_000 / milliseconds;
            let rate = match tenths {
                0..100 if !self.in_bytes => format!("{}.{}", tenths / 10, tenths % 10),
                _ => self.amount(tenths / 10),
            };
            parts.push(phrases.fill(Phrase::Rate, &[&rate]));
            if let Some(left @ 1..) = self.total.map(|total| total.saturating_sub(self.done)) {
                let seconds = (u128::from(left) * milliseconds / done).div_ceil(1000);
                parts.push(phrases.fill(Phrase::TimeLeft, &[&clock(seconds)]));
            }
        }
        parts.join(", ")
    }

    /// The lit part of `bar`. Without a total it is a block that travels to and fro.
    fn lit(&self, bar: Rect) -> Rect {
        if let Some(cells) = self.share(bar.width) {
            return bar.first(cells);
        }
        let block = bar.width.div_ceil(8);
        let travel = (bar.width - block).max(1);
        let step = (self.elapsed.as_millis() / 125 % (2 * travel as u128)) as usize;
        bar.after(travel - step.abs_diff(travel)).first(block)
    }
}

fn clock(seconds: u128) -> String {
    match (seconds / 3600, seconds / 60 % 60, seconds % 60) {
        (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

impl Window for Gauge {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let style = stage.look.theme.window;
        let panel = Panel::new(stage.size, WIDTH.max(Panel::width_for_title(&self.title)), 3);
        panel.draw(grid, &self.title, style);
        if let Some(note) = self.note {
            panel.footnote(grid, stage.look.phrases.get(note), style);
        }
        let bar_row = usize::from(panel.inner.height == 3);
        if bar_row > 0 {
            grid.write(panel.inner.row(0), &self.detail, style);
        }
        let mut bar = panel.inner.row(bar_row);
        if let Some(percent) = self.share(100) {
            bar = bar.after(grid.write(bar, &format!("{percent:>3}% "), style));
        }
        grid.fill(bar, "░", style);
        grid.fill(self.lit(bar), "█", style);
        grid.write(panel.inner.row(bar_row + 1), &self.figures(&stage.look.phrases), style);
        grid.place_cursor(panel.inner.x, bar.y);
    }
}
