//! The back end that takes its keys from a script, and records what is shown.

use std::cell::RefCell;
use std::os::fd::BorrowedFd;
use std::panic::Location;
use std::rc::Rc;
use std::time::Duration;

use super::{Run, Screen, Script, Step};
use crate::error::Error;
use crate::terminal::{Abilities, Backend, Code, Decoder, Event, Grid, Key, Pointer, Size, Surface, wait_readable};
use crate::text::Charset;

pub(super) struct State {
    script: Script,
    caller: &'static Location<'static>,
    steps_taken: usize,
    decoder: Decoder,
    frame: Grid,
    surface: Surface,
    /// What was printed, in line mode or above an inline frame.
    printed: String,
    hung_up: bool,
    /// The last step was an `expect`, which a command's question may have met.
    has_just_expected: bool,
    /// An answer to a command has begun, and has not had its Enter.
    is_answering: bool,
    /// Time that the script has let pass since the last key, and no timeout has used up.
    silence: Duration,
    screens: Vec<Screen>,
    captions: Vec<String>,
    bells: usize,
}

impl Step {
    fn caption(&self) -> String {
        match self {
            Self::Choose(label) => format!("choose {label:?}"),
            Self::Tick(label) => format!("tick {label:?}"),
            Self::Press(keys, _) => format!("press {keys}"),
            Self::Type(_) => "type text".into(),
            Self::Expect(text) => format!("expect {text:?}"),
            Self::Resize(size) => format!("resize to {}x{}", size.columns, size.rows),
            Self::Wait(time) => format!("wait {time:?}"),
            Self::Interrupt => "interrupt".into(),
            Self::HangUp => "hang up".into(),
        }
    }
}

impl State {
    pub fn new(script: Script, caller: &'static Location<'static>) -> Self {
        let (decoder, frame, surface, printed, screens, captions) = Default::default();
        Self {
            script,
            caller,
            steps_taken: 0,
            decoder,
            frame,
            surface,
            printed,
            hung_up: false,
            has_just_expected: false,
            is_answering: false,
            silence: Duration::ZERO,
            screens,
            captions,
            bells: 0,
        }
    }

    pub fn finish<T>(&mut self, result: T) -> Run<T> {
        if let Some(step) = self.script.steps.front() {
            self.fail(&format!("the program ended before step {}, {}", self.steps_taken + 1, step.caption()));
        }
        if self.decoder.has_key() {
            self.fail(&format!("the program ended before the last keys of step {}", self.steps_taken));
        }
        let (screens, captions) = (std::mem::take(&mut self.screens), std::mem::take(&mut self.captions));
        Run { result, screens, captions, bells: self.bells }
    }

    fn screen(&self) -> Screen {
        match self.surface {
            _ if self.script.line_mode || self.frame.size().rows == 0 => Screen::of_lines(&self.printed),
            Surface::Inline => Screen::of_grid(&self.frame)
                .under(&self.printed, self.script.size.rows - self.frame.size().rows.min(self.script.size.rows)),
            Surface::Screen => Screen::of_grid(&self.frame),
        }
    }

    fn fail(&self, reason: &str) -> ! {
        panic!("{reason} (in the script run at {}). The screen:\n{}\n", self.caller, self.screen())
    }

    fn record(&mut self, caption: String) {
        self.screens.push(self.screen());
        self.captions.push(caption);
    }

    fn press(&mut self, key: &[u8]) {
        key.iter().for_each(|&byte| self.decoder.push(byte));
        self.decoder.pause();
    }

    /// Takes the next step, which either queues keys or is an event of its own.
    fn take_step(&mut self, pointer: Pointer) -> Result<Option<Event>, Error> {
        let Some(step) = self.script.steps.pop_front() else {
            self.fail(&format!("the script ran out after {} steps, and the program still waits", self.steps_taken));
        };
        self.steps_taken += 1;
        self.has_just_expected = matches!(step, Step::Expect(_));
        if !self.has_just_expected {
            self.record(step.caption());
        }
        match step {
            Step::Choose(label) if pointer(&label) => self.press(b"\r"),
            Step::Tick(label) if pointer(&label) => self.press(if self.script.line_mode { b"\r" } else { b"\0" }),
            Step::Choose(label) | Step::Tick(label) => {
                self.fail(&format!("step {}: there is no choice labelled {label:?}", self.steps_taken))
            }
            Step::Press(_, keys) => keys.iter().for_each(|key| self.press(key)),
            Step::Type(text) => self.press(text.0.as_bytes()),
            Step::Expect(text) if self.screen().contains(&text) => {}
            Step::Expect(text) => self.fail(&format!("step {}: {text:?} is not on the screen", self.steps_taken)),
            Step::Resize(size) => {
                self.script.size = size;
                return Ok(Some(Event::Refresh));
            }
            Step::Wait(time) => self.silence = self.silence.saturating_add(time),
            Step::Interrupt => return Err(Error::Interrupted),
            Step::HangUp => self.hung_up = true,
        }
        Ok(None)
    }
}

pub(super) struct Headless(pub Rc<RefCell<State>>);

impl Backend for Headless {
    fn open(&mut self) -> Result<Abilities, Error> {
        Ok(Abilities {
            line_mode: self.0.borrow().script.line_mode,
            charset: Charset::Unicode,
            colors: 256,
            ..Abilities::default()
        })
    }

    fn set_surface(&mut self, surface: Surface) {
        let mut state = self.0.borrow_mut();
        if std::mem::replace(&mut state.surface, surface) != surface {
            state.frame = Grid::default();
        }
    }

    fn end_inline(&mut self, keep: bool) -> Result<(), Error> {
        let mut state = self.0.borrow_mut();
        let frame = std::mem::take(&mut state.frame);
        state.printed.extend((0..frame.size().rows).filter(|_| keep).map(|y| frame.row_text(y) + "\n"));
        Ok(())
    }

    fn size(&mut self) -> Size {
        self.0.borrow().script.size
    }

    fn show(&mut self, frame: Grid) -> Result<(), Error> {
        self.0.borrow_mut().frame = frame;
        Ok(())
    }

    fn print(&mut self, text: &str) -> Result<(), Error> {
        let printed = &mut self.0.borrow_mut().printed;
        match text {
            _ if text.starts_with('\x08') => text.matches(' ').for_each(|_| _ = printed.pop()),
            _ => printed.push_str(text),
        }
        Ok(())
    }

    fn answered(&mut self) {
        self.0.borrow_mut().printed.clear();
    }

    fn bell(&mut self) {
        self.0.borrow_mut().bells += 1;
    }

    fn discard_input(&mut self) -> Result<(), Error> {
        let mut state = self.0.borrow_mut();
        (state.decoder, state.has_just_expected, state.is_answering) = Default::default();
        Ok(())
    }

    fn take_key(&mut self, is_typed_into: bool) -> Option<Key> {
        let mut state = self.0.borrow_mut();
        let is_next = match state.script.steps.front() {
            Some(Step::Type(_)) => state.has_just_expected || state.is_answering,
            Some(Step::Press(..)) => state.is_answering,
            _ => false,
        };
        if is_typed_into && is_next && !state.decoder.has_key() {
            state.is_answering = true;
            state.take_step(&mut |_| false).ok()?;
        }
        let key = state.decoder.next_key()?;
        state.is_answering &= key.code != Code::Enter;
        Some(key)
    }

    fn next_event(&mut self, timeout: Option<Duration>, pointer: Pointer) -> Result<Event, Error> {
        let mut state = self.0.borrow_mut();
        while !state.hung_up {
            if let Some(key) = state.decoder.next_key() {
                state.silence = Duration::ZERO;
                return Ok(Event::Key(key));
            }
            if let Some(left) = timeout.and_then(|timeout| state.silence.checked_sub(timeout)) {
                state.silence = left;
                return Ok(Event::Timeout);
            }
            if let Some(event) = state.take_step(pointer)? {
                return Ok(event);
            }
        }
        Err(Error::Disconnected)
    }

    fn check(&mut self) -> Result<(), Error> {
        let mut state = self.0.borrow_mut();
        if state.hung_up {
            return Err(Error::Disconnected);
        }
        if matches!(state.script.steps.front(), Some(Step::Interrupt)) && !state.decoder.has_key() {
            state.take_step(&mut |_| false)?;
        }
        Ok(())
    }

    fn check_work(&mut self) -> Result<(), Error> {
        let mut state = self.0.borrow_mut();
        while !state.decoder.has_key()
            && match state.script.steps.front() {
                Some(Step::Expect(text)) => state.screen().contains(text),
                step => matches!(step, Some(Step::HangUp)),
            }
        {
            state.take_step(&mut |_| false)?;
        }
        drop(state);
        self.check()
    }

    fn sleep(&mut self, timeout: Duration, source: Option<BorrowedFd>) -> Result<(), Error> {
        self.check_work()?;
        wait_readable([source], Some(timeout));
        Ok(())
    }

    fn milestone(&mut self) {
        let mut state = self.0.borrow_mut();
        state.record("the work ends".into());
        while matches!(state.script.steps.front(), Some(Step::Expect(text)) if state.screen().contains(text)) {
            _ = state.take_step(&mut |_| false);
        }
    }
}
