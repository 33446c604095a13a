//! The event loop.

use std::time::{Duration, Instant};

use super::current::{look, with};
use super::interrupt::reconsider;
use crate::error::Error;
use crate::terminal::{Code, Event, Key};
use crate::window::{Reaction, Widget, Window};

/// Waiting input goes before drawing, but an endless stream must not freeze the picture.
const LONGEST_UNDRAWN: Duration = Duration::from_millis(250);

/// Shows `widget` over the open windows, and gives it keys until it is done.
pub(crate) fn run(widget: &mut dyn Widget) -> Result<(), Error> {
    reading(|| {
        let look = look();
        let mut size = with(|session| session.backend.size());
        let (mut drawn, mut waiting_since) = (Instant::now(), Instant::now());
        loop {
            let stage = with(|session| session.stage(size, &look));
            let busy = with(|session| session.backend.has_input()) && drawn.elapsed() < LONGEST_UNDRAWN;
            if !busy {
                with(|session| session.draw(Some(widget)))?;
                drawn = Instant::now();
            }
            let left = widget.patience().map(|patience| patience.saturating_sub(waiting_since.elapsed()));
            let timeout = if busy { Some(Duration::ZERO) } else { left };
            let event = with(|session| session.backend.next_event(timeout, &mut |label| widget.point_at(label, stage)));
            let event = match event {
                Ok(Event::Key(key)) if !widget.claims(&key) => intercept(key),
                event => event,
            };
            let event = event.or_else(|error| resume_after(error, Some(widget)))?;
            let reaction = match event {
                Event::Key(key) => {
                    let reaction = widget.key(&key, stage);
                    waiting_since = Instant::now();
                    reaction
                }
                Event::Timeout if busy => Reaction::Continue,
                Event::Timeout => {
                    // Counted on, and not read off the clock, so that a countdown does not drift.
                    waiting_since =
                        waiting_since.checked_add(widget.patience().unwrap_or_default()).unwrap_or(waiting_since);
                    widget.waited()
                }
                Event::Refresh => {
                    size = with(|session| session.backend.size());
                    if size == stage.size { Reaction::Continue } else { widget.resized() }
                }
            };
            match reaction {
                Reaction::Continue => {}
                Reaction::Bell => with(|session| session.backend.bell()),
                Reaction::Reject => with(|session| {
                    session.backend.bell();
                    session.backend.discard_burst()
                })?,
                Reaction::Done => return Ok(()),
            }
        }
    })
}

/// Runs `read` with Ctrl-C and Ctrl-Z arriving as keys.
pub(super) fn reading<T>(read: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    with(|session| {
        session.handed_over = false;
        session.backend.set_reading(true);
    });
    let result = read();
    with(|session| {
        session.stop_reading();
        session.interrupts += usize::from(matches!(result, Err(Error::Interrupted)));
    });
    result
}

/// Goes on reading if `error` is a Ctrl-C that the person takes back.
pub(super) fn resume_after(error: Error, top: Option<&mut dyn Window>) -> Result<Event, Error> {
    reconsider(error, top)?;
    with(|session| session.backend.set_reading(true));
    Ok(Event::Refresh)
}

/// Deals with the keys that mean the same everywhere, and passes the others on.
pub(super) fn intercept(key: Key) -> Result<Event, Error> {
    match key.code {
        Code::Ctrl('c') => return Err(Error::Interrupted),
        Code::Ctrl('z') => with(|session| session.backend.suspend()),
        Code::Ctrl('l') => with(|session| session.backend.repaint()),
        _ if key.is_noise() => {}
        _ => return Ok(Event::Key(key)),
    }
    Ok(Event::Refresh)
}
