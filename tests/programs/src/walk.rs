//! The state and the dynamic parts of `walk.mc`.

use std::fmt::Display;

use menu_runtime::edit::Editor;
use menu_runtime::{Entry, Error, Picker, Progress, Prompt, Question, new_menu, notice, process_menu};

#[derive(Debug, Default, PartialEq)]
pub struct Walk {
    pub notes: Vec<String>,
    pub name: String,
    pub count: u16,
    pub on: bool,
    pub secret: String,
    pub one: String,
    pub many: Vec<u8>,
}

impl Walk {
    pub fn note(&mut self, what: impl Display) {
        self.notes.push(what.to_string());
    }
}

/// Asks another kind of question each time.
pub fn ask_things(walk: &mut Walk) -> Result<(), Error> {
    let words = || Picker::new(["a", "b", "a", "c d"]).selectable(|word| *word != "b").key("words");
    let answer = match walk.notes.iter().filter(|note| note.starts_with("asked")).count() % 7 {
        0 => format!("{:?}", words().pick_in_order()?),
        1 => format!("{:?}", Prompt::new("Tags: ").delimiter(',').ask_many()?),
        2 => format!("{:?}", Question::new("Sure?").key("sure").dangerous().ask()?),
        3 => format!(
            "{:?}",
            Prompt::new("PIN").hidden().ask_optional::<String>()?.map(|pin| walk.note(format!("PIN {pin}")))
        ),
        4 => format!("{:?}", words().pick()?),
        5 => format!("{:?}", Editor::new("walk").read_line("$ ")?),
        _ => format!("{:?}", (notice("Noted.")?, Progress::new("Work").total(1).run(|meter| Ok(meter.advance(1)?))?)),
    };
    walk.note(format!("asked {answer}"));
    Ok(())
}

pub fn numbers(walk: &mut Walk) -> Result<(), Error> {
    let mut menu = new_menu("Numbers").key("numbers");
    menu.push(Entry::new("Heading").selectable(false));
    menu.push(Entry::new("Switch").toggle(|walk: &mut Walk| &mut walk.on));
    menu.extend([512, 512, 7].map(|number| {
        Entry::new(number).action(move |m, walk: &mut Walk| {
            walk.note(format!("{number} at {}", m.cursor()));
            m.remove(m.cursor());
            Ok(())
        })
    }));
    process_menu(&mut menu, walk)
}
