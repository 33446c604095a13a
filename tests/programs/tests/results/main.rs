//! Answer files of version 2, on the menus of `fleet.mc`.

mod asking;
mod faults;
mod hand_over;
mod rules;
mod running;
mod saving;
mod secrets;
mod spelling;

use std::cell::RefCell;
use std::io::{self, Write};
use std::path::PathBuf;
use std::rc::Rc;

use menu_runtime::{Answers, Error, process_menu};
use programs::fleet::Fleet;
use programs::fleet_menus::MENU_setup;
use tempfile::TempDir;

const SAMPLE: &str = include_str!("../samples/answers-0.2.toml");

/// The least that installs. What is added to it starts on line 5, in `[target]`.
const LEAST: &str = "version = 2\nlicence.agreed = true\nask.erase = true\n[target]\n";

#[derive(Clone, Default)]
struct Log(Rc<RefCell<Vec<u8>>>);

impl Write for Log {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A folder with the file `a.toml`, and a log.
struct Site {
    folder: TempDir,
    log: Log,
}

impl Site {
    fn new(content: impl AsRef<[u8]>) -> Self {
        let site = Self { folder: tempfile::tempdir().unwrap(), log: Log::default() };
        std::fs::write(site.path("a.toml"), content).unwrap();
        site
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn by_hand(&self) -> Answers {
        Answers::for_menus(MENU_setup).log(self.log.clone())
    }

    fn answers(&self) -> Answers {
        self.by_hand().replay(self.path("a.toml")).variable("ROOT_PASSWORD", "hunter2")
    }

    fn log(&self) -> String {
        self.short(String::from_utf8(self.log.0.borrow().clone()).unwrap())
    }

    fn short(&self, text: impl ToString) -> String {
        text.to_string().replace(&format!("{}/", self.folder.path().display()), "")
    }

    fn install_with(&self, answers: Answers) -> Result<Fleet, String> {
        let mut fleet = Fleet::default();
        match answers.run(|| process_menu(MENU_setup, &mut fleet)) {
            Ok(()) => Ok(fleet),
            Err(error) => {
                assert!(matches!(error, Error::Answers { .. }), "{error}");
                assert_eq!(fleet.installs, 0);
                Err(self.short(error))
            }
        }
    }

    fn install(&self) -> Result<Fleet, String> {
        self.install_with(self.answers())
    }
}

fn install(content: impl AsRef<[u8]>) -> Result<Fleet, String> {
    Site::new(content).install()
}

fn with_disk(rest: &str) -> String {
    format!("{LEAST}disk = 'sda'\n{rest}")
}
