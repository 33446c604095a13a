//! What a picker does while no key comes. Every delay counts from the last key.

use std::time::Duration;

use super::{Ending, PickerView, Timeout};
use crate::window::Reaction;

const FLASH: Duration = Duration::from_millis(120);

impl Timeout {
    /// The notice, when `idle` has passed.
    pub(crate) fn notice_after(&self, idle: Duration) -> Option<String> {
        let seconds = self.delay.saturating_sub(idle).as_millis().div_ceil(1000);
        Some(self.notice.as_ref()?.replacen("{}", &format!("{seconds:>5}"), 1))
    }
}

impl PickerView<'_> {
    pub(super) fn next_alarm(&self) -> Option<Duration> {
        let (timers, timeout) = (self.settings.timers, self.settings.timeout.as_ref());
        let counts_down = timeout.is_some_and(|timeout| timeout.notice.is_some());
        let alarms = [
            self.flashes.then_some(FLASH),
            self.number.as_ref().map(|_| timers.number),
            self.search.is_open.then_some(timers.search),
            self.shows_help.then_some(timers.help),
            counts_down.then(|| Duration::from_secs(self.idle.as_secs() + 1)),
            timeout.map(|timeout| timeout.delay),
            Some(timers.forgotten).filter(|delay| !delay.is_zero()),
        ];
        alarms.into_iter().flatten().min().map(|alarm| alarm.saturating_sub(self.idle))
    }

    pub(super) fn ring_alarm(&mut self) -> Reaction {
        self.idle += self.next_alarm().unwrap_or_default();
        let (timers, idle) = (self.settings.timers, self.idle);
        self.flashes &= idle < FLASH;
        self.search.is_open &= idle < timers.search;
        self.shows_help &= idle < timers.help;
        self.number.take_if(|_| idle >= timers.number);
        match self.settings.timeout.as_ref().filter(|timeout| idle >= timeout.delay) {
            Some(timeout) if timeout.picks => return self.accept(),
            Some(_) => self.ending = Ending::TimedOut,
            None if idle >= timers.forgotten && !timers.forgotten.is_zero() => {}
            None => return Reaction::Continue,
        }
        Reaction::Done
    }
}
