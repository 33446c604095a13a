//! Shows one piece of work or one question, as its arguments say, and prints what came of it.

use std::error::Error;
use std::io::Read;
use std::process::Command;
use std::time::Duration;

use menu_runtime::edit::{Editor, Mode};
use menu_runtime::{CommandWindow, OnInterrupt, Progress, Prompt, endwin, hold_screen, message};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let has = |word: &str| arguments.iter().any(|argument| argument == word);
    let policy = [("ask", OnInterrupt::Ask), ("refuse", OnInterrupt::Refuse)].into_iter().find(|(word, _)| has(word));
    let policy = policy.map_or(OnInterrupt::Stop, |(_, policy)| policy);
    let mut command = Command::new("sh");
    command.arg("-c").args(arguments.last());

    if has("password") {
        println!("got {:?}", Prompt::new("Password: ").hidden().ask()?);
    } else if has("editor") {
        let mut editor = Editor::new("work");
        editor.set_mode(Mode::Vi);
        println!("got {:?}", [editor.read_line("first> ")?, editor.read_line("second> ")?]);
    } else if has("handler") {
        println!("got {:?}", read_with_own_handler()?);
    } else if has("progress") {
        let progress = Progress::new("Working").on_interrupt(policy);
        println!("got {}", progress.run_on_thread(|_| Ok(command.status()?))?);
    } else {
        let screen = hold_screen()?;
        let output = CommandWindow::new("Working").terminal(has("terminal")).on_interrupt(policy).run(&mut command)?;
        endwin();
        if has("again") {
            command.env("AGAIN", "1").status()?;
        }
        drop(screen);
        println!("got {}: {:?}", output.status(), output.log());
    }
    Ok(())
}

/// Blocks in a read that its own handler is to interrupt, once.
fn read_with_own_handler() -> Result<std::io::ErrorKind, Box<dyn Error>> {
    extern "C" fn handler(_: libc::c_int) {}
    // SAFETY: all zeros are a valid `sigaction`, and the handler does nothing.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        (action.sa_sigaction, action.sa_flags) = (handler as extern "C" fn(_) as usize, libc::SA_RESETHAND);
        libc::sigaction(libc::SIGTERM, &action, std::ptr::null_mut());
    }
    let (_screen, (mut reader, _writer)) = (hold_screen()?, std::io::pipe()?);
    message("reading")?;
    let kind = reader.read(&mut [0]).err().ok_or("there was nothing to read")?.kind();
    message(format!("the read was {kind:?}"))?;
    std::thread::sleep(Duration::from_secs(600));
    Ok(kind)
}
