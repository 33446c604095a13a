//! A command loop: `shell [HISTORY_FILE]`. It reads your editrc, and Tab completes its commands.

use std::collections::VecDeque;
use std::path::PathBuf;

use menu_runtime::Error;
use menu_runtime::edit::{Editor, Line, Tokenizer};

const PROMPT: &str = "\x01\x1b[1m\x01shell>\x01\x1b[m\x01 ";
const COMMANDS: [&str; 5] = ["echo", "editrc", "exit", "help", "history"];

fn complete(line: &Line) -> (usize, Vec<String>) {
    let typed = line.before_cursor().trim_start();
    let fitting = COMMANDS.iter().filter(|command| command.starts_with(typed));
    (line.before_cursor().len() - typed.len(), fitting.map(|command| format!("{command} ")).collect())
}

/// The next line. A paste gives several at once, and the later ones wait in `pending`.
fn next_line(editor: &mut Editor, pending: &mut VecDeque<String>, prompt: &str) -> Result<Option<String>, Error> {
    if pending.is_empty()
        && let Some(text) = editor.read_line(prompt)?
    {
        pending.extend(text.split('\n').map(String::from));
    }
    Ok(pending.pop_front())
}

/// The words of one command, which may take several lines. `None` is the end of the input.
fn read_command(editor: &mut Editor, pending: &mut VecDeque<String>) -> Result<Option<Vec<String>>, Error> {
    let (mut tokenizer, mut is_first) = (Tokenizer::new(), true);
    while let Some(line) = next_line(editor, pending, if is_first { PROMPT } else { "... " })? {
        if !is_first {
            editor.history_mut().append(&format!("\n{line}"));
        } else if !line.trim().is_empty() {
            editor.history_mut().add(&line);
        }
        match tokenizer.feed(&format!("{line}\n"), None) {
            Ok(tokens) => return Ok(Some(tokens.words().to_vec())),
            Err(_) => is_first = false,
        }
    }
    Ok(None)
}

fn main() -> Result<(), Error> {
    let history_file = std::env::args_os().nth(1).map(PathBuf::from);
    let mut editor = Editor::new("shell");
    editor.set_completer(complete);
    editor.history_mut().set_limit(1000);
    editor.source_user_file()?;
    if let Some(path) = history_file.as_ref().filter(|path| path.exists()) {
        editor.history_mut().load(path)?;
    }
    let mut pending = VecDeque::new();
    loop {
        let words = match read_command(&mut editor, &mut pending) {
            Ok(Some(words)) => words,
            Ok(None) => break,
            Err(Error::Interrupted) => continue,
            Err(error) => return Err(error),
        };
        match words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            [] => {}
            ["exit"] => break,
            ["echo", ref rest @ ..] => println!("{rest:?}"),
            ["history"] => editor.history().iter().for_each(|entry| println!("{entry:?}")),
            ["editrc", ..] => {
                // It has quotes and backslashes of its own, so it gets the line as it was typed.
                let line = editor.history().iter().last().unwrap_or_default().replacen("editrc", "", 1);
                editor.execute(&line).unwrap_or_else(|problem| println!("{problem}"))
            }
            _ => println!("The commands are: {}.", COMMANDS.join(", ")),
        }
    }
    history_file.map_or(Ok(()), |path| editor.history_mut().append_to_file(path))
}
