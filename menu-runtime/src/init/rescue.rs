//! What follows a failure: the cause, and a menu of what can be done.

use std::panic::{self, AssertUnwindSafe};
use std::process::Command;
use std::time::Duration;
use std::{fs, thread};

use super::log::{self, log};
use super::supervisor::MARK;
use super::{Ending, Machine, console};
use crate::dialogs::{notice, show_text};
use crate::error::{ActionResult, Error};
use crate::menu::{Entry, new_menu, process_menu};
use crate::session::{self, screen};
use crate::window::Phrase;

const SHELL: &str = "/bin/sh";
const CONSOLE_RETRY: Duration = Duration::from_millis(500);

pub(super) fn until_ending(mut machine: Machine, program: &mut dyn FnMut() -> Result<Ending, String>) -> Ending {
    log_panics();
    loop {
        let cause = match machine.crash.take().map_or_else(|| attempt(program), Err) {
            Ok(ending) => return ending,
            Err(cause) => cause,
        };
        log(&cause);
        // Whoever sees the menu may well pull the plug.
        rustix::fs::sync();
        if machine.is_unattended {
            console::print(&format!("{}\n{cause}", phrase(Phrase::InstallationStopped)));
            return Ending::PowerOff;
        }
        if let Some(ending) = insist(&cause) {
            return ending;
        }
    }
}

fn log_panics() {
    let earlier = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        log(panic);
        earlier(panic);
    }));
}

fn attempt(program: &mut dyn FnMut() -> Result<Ending, String>) -> Result<Ending, String> {
    panic::catch_unwind(AssertUnwindSafe(program)).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(format!("the program panicked: {}", message.unwrap_or("see the log")))
    })
}

/// Offers the menu until it is answered. `None` is another try.
fn insist(cause: &str) -> Option<Ending> {
    loop {
        match offer(cause) {
            Ok(choice) => return choice,
            Err(Error::Interrupted) => {}
            Err(_) => {
                thread::sleep(CONSOLE_RETRY);
                console::attach();
            }
        }
    }
}

fn offer(cause: &str) -> Result<Option<Ending>, Error> {
    let _screen = screen::hold_screen()?;
    // Those keys were meant for the program.
    session::with(|session| session.backend.discard_input())?;
    let mut menu = new_menu(phrase(Phrase::InstallationStopped)).text(cause.to_owned()).exit_line(false).escape(false);
    menu.push(Entry::new(phrase(Phrase::ShowLog)).action(|_, _| show_log()));
    menu.push(Entry::new(phrase(Phrase::OpenShell)).action(|_, _| open_shell()));
    let ways_on = [
        (Phrase::TryAgain, None),
        (Phrase::Restart, Some(Ending::Restart)),
        (Phrase::PowerOff, Some(Ending::PowerOff)),
    ];
    for (label, ending) in ways_on {
        let choose = Entry::new(phrase(label)).action(move |_, choice: &mut Option<Ending>| {
            *choice = ending;
            Ok(())
        });
        menu.push(choose.exit());
    }
    let mut choice = None;
    process_menu(&mut menu, &mut choice)?;
    Ok(choice)
}

fn show_log() -> ActionResult {
    let text = fs::read(log::PATH).unwrap_or_else(|error| error.to_string().into());
    Ok(show_text(log::PATH, String::from_utf8_lossy(&text))?)
}

fn open_shell() -> ActionResult {
    screen::endwin();
    console::print(&phrase(Phrase::ShellHint));
    if let Err(error) = console::lend_to(Command::new(SHELL).env_remove(MARK)) {
        notice(format!("{SHELL}: {error}"))?;
    }
    Ok(())
}

fn phrase(phrase: Phrase) -> String {
    session::look().phrases.get(phrase).into()
}
