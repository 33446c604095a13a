/* What can happen to a program on a real terminal. */
{
use std::process::Command;
use std::time::Duration;

fn shell(script: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", script]);
    command
}
}

error action { eprintln!("error action"); };

menu main, title "Console", y=-2;
    option "Panic", action { assert!(m.is_empty(), "the disk caught fire"); };
    option "Quit at once", action { std::process::exit(3) };
    option "Shell",
        action (endwin) { message(shell("printf 'name? '; read name; test \"$name\" = tom").status()?)?; };
    option "Work", action {
        Progress::new("Working").run(|meter| loop { meter.advance(1)?; })?;
    };
    option "Hang", action {
        message("hanging")?;
        while message("hanging").is_ok() {
            std::thread::sleep(Duration::from_millis(5));
        }
        _ = message("ignoring it");
        std::thread::sleep(Duration::from_secs(600));
    };
    option "Command",
        action { _ = CommandWindow::new("Running").run(&mut shell("sleep 600 & echo child $!.; wait"))?; };
    option "Erase",
        action { message(format!("erased: {}", Question::new("Erase it?").dangerous().ask()?))?; };
    option "Café 日本", action { message("chosen")?; };
    option "Count", action {
        Progress::new("Counting").total(3_000_000).run(|meter| Ok((0..3_000_000).try_for_each(|_| meter.advance(1))?))?;
    }, exit;
    option "Ask",
        action { _ = CommandWindow::new("Running").run(&mut shell("read name </dev/tty"))?; };
