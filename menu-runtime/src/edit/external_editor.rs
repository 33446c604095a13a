//! Editing the line in the user's text editor, for vi's `v`.

use std::io::{self, Write};
use std::process::Command;
use std::{env, fs};

use crate::files::{create_private, text_of};
use crate::session::screen::endwin;
use crate::terminal::{KeptStatuses, lending_keys};

pub(super) fn edit(line: &str) -> io::Result<String> {
    let editor =
        ["VISUAL", "EDITOR"].into_iter().find_map(|name| env::var(name).ok().filter(|value| !value.is_empty()));
    let editor = editor.unwrap_or("vi".into());
    let (mut file, path) = create_private(&env::temp_dir())?;
    endwin();
    let edited = writeln!(file, "{line}").and_then(|()| {
        // The variable may hold arguments, so a shell reads it. The line is only ever in the file.
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("trap : INT QUIT; {editor} \"$1\""), "sh"]).arg(&path);
        let _statuses = KeptStatuses::start();
        let status = lending_keys(|| shell.status())?;
        if status.success() { fs::read(&path) } else { Err(io::Error::other(format!("{editor}: {status}"))) }
    });
    _ = fs::remove_file(path);
    Ok(text_of(edited?).trim_end_matches('\n').into())
}
