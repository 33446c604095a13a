//! Writing what a run came to as a file of version 2.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::PathBuf;
use std::rc::Rc;
use std::{fs, io};

use super::VERSION;
use super::address::{Address, Path, Seen};
use super::held::Held;
use super::replay::Referred;
use super::tables::Tables;
use super::variables::Variables;
use crate::answers::document::draft::{self, Draft, quoted};
use crate::answers::references::References;
use crate::answers::steps::recorder::is_our_output;
use crate::answers::steps::step::{Step, Value, flag_of};
use crate::error::Error;
use crate::files::{create_private, replace_private};
use crate::menu::node::Node;
use crate::menu::stand_in::Inner;
use crate::text;

/// What keeps a run. It is a trait so that a program that never saves links none of this.
pub(in crate::answers) trait Keeper {
    /// The person has taken something in one of the menus whose fields are saved.
    fn chose(&mut self, step: &Step, is_in_item: bool);

    fn answered(&mut self, step: &Step);

    fn took_action(&mut self, label: String);

    /// `is_handed_over` if the person goes on with these values.
    fn filled_in(&mut self, referred: Referred, is_handed_over: bool);

    /// Writes the file. `way` is what runs between the call of `process_menu` and `menu`.
    fn finishing(&mut self, menu: &mut dyn Node, way: &[Inner], is_reachable: bool) -> Result<(), Error>;

    /// Gives the warnings.
    fn end(&mut self) -> Result<Vec<String>, Error>;
}

pub(in crate::answers) type Start = fn(PathBuf, Rc<References>) -> Result<Box<dyn Keeper>, Error>;

/// Finds out now whether `path` can be written, and not after the person has answered everything.
pub(in crate::answers) fn start(path: PathBuf, references: Rc<References>) -> Result<Box<dyn Keeper>, Error> {
    let kind = fs::metadata(&path).map(|file| file.file_type());
    let is_stream = kind.as_ref().is_ok_and(|kind| !kind.is_file());
    let whole_path = std::path::absolute(&path).unwrap_or_else(|_| path.clone());
    let saver = Saver { is_stream, path, whole_path, references, ..Saver::default() };
    let trial = match kind {
        Ok(kind) if kind.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
        Ok(kind) if kind.is_file() && is_our_output(&saver.path) => {
            Err(io::Error::other("the program's output goes there too"))
        }
        Ok(_) => Ok(()),
        Err(_) => create_private(saver.path.parent().unwrap_or(&saver.path)).and_then(|(_, it)| fs::remove_file(it)),
    };
    trial.map_err(|error| saver.failure(error))?;
    Ok(Box::new(saver))
}

#[derive(Default)]
struct Saver {
    path: PathBuf,
    /// It still leads there after an action has changed the working directory.
    whole_path: PathBuf,
    /// A pipe or a device, which gets the file once, at the end.
    is_stream: bool,
    references: Rc<References>,
    referred: Referred,
    referred_loosely: HashMap<(String, String), String>,
    /// Each with the choice that led to it.
    asks: Vec<(Option<String>, Step)>,
    last_choice: Option<String>,
    actions: Vec<String>,
    warnings: Vec<String>,
    /// Why the file lacks the last answers.
    setback: Option<Error>,
    /// The tables, once `finish` has been taken, and the variables in them.
    tables: Option<(String, Variables)>,
}

impl Keeper for Saver {
    fn chose(&mut self, step: &Step, is_in_item: bool) {
        // A replay takes each option once, and so meets only the questions of the last time.
        self.last_choice = (!is_in_item).then(|| step.subject());
        self.asks.retain(|(choice, _)| choice.is_none() || *choice != self.last_choice);
        if let (Some(key), Some(Value::Reference(reference))) = (&step.key, &step.value) {
            let (text, spelling) = (self.references.resolve(reference, "").unwrap_or_default(), reference.to_toml());
            let flag = flag_of(&text).map(Held::Flag);
            for held in [Held::Text(text.clone()), Held::Secret(text)].into_iter().chain(flag) {
                self.referred_loosely.insert((key.clone(), held.loosely()), spelling.clone());
            }
        }
    }

    fn answered(&mut self, step: &Step) {
        self.asks.push((self.last_choice.clone(), step.clone()));
        // The install is under way, and may well have unmounted the folder. That is no reason to stop it.
        if !self.is_stream {
            self.setback = self.write().err();
        }
    }

    fn took_action(&mut self, label: String) {
        if !self.actions.contains(&label) {
            self.actions.push(label);
        }
    }

    fn filled_in(&mut self, referred: Referred, is_handed_over: bool) {
        for (path, (held, spelling)) in referred.0.iter().filter(|_| is_handed_over) {
            self.referred_loosely.insert((path.last_name().into(), held.loosely()), spelling.clone());
        }
        self.referred = referred;
    }

    fn finishing(&mut self, menu: &mut dyn Node, way: &[Inner], is_reachable: bool) -> Result<(), Error> {
        let scope = scope_of(way);
        let mut tables = Tables {
            draft: Draft::default(),
            variables: Variables(self.references.named_variables()),
            seen: Seen::default(),
            referred: &self.referred,
            referred_loosely: &self.referred_loosely,
            secrets: &self.references.secrets,
        };
        let mut first = Address::default();
        menu.visit_root(&mut |root| {
            first = if scope.is_top() { Address::of_root(root) } else { first.of_part_in(scope.clone(), root)? };
            tables.add(root, &first)
        })?;
        // `next menu` may have led here.
        let own = first.of_menu(menu.place().name());
        tables.add(menu, &own)?;
        let mut text = String::new();
        tables.draft.write(&mut text);
        self.tables = Some((text, tables.variables));

        self.warnings.clear();
        self.setback = None;
        if !self.actions.is_empty() {
            self.warnings.push(format!("cannot hold what these options did: {}", self.actions.join(", ")));
        }
        if !scope.is_top() {
            self.warnings.push(format!("holds only `{scope}`, since `finish` lies there"));
        }
        if !is_reachable {
            self.warnings.push("cannot be replayed by this program, whose first menu has no `finish` in reach".into());
        }
        if self.is_stream { Ok(()) } else { self.write() }
    }

    fn end(&mut self) -> Result<Vec<String>, Error> {
        if self.is_stream {
            self.write()?;
        }
        if self.tables.is_none() {
            self.warnings.push("was not written, since no `finish` was taken".into());
        }
        self.warnings.extend(self.setback.take().map(|error| format!("lacks the last answers in `[ask]`: {error}")));
        let warn = |warning: &String| text::printable(&format!("warning: {} {warning}", self.path.display()));
        Ok(self.warnings.iter().map(warn).collect())
    }
}

/// The table of the state that is at the end of `way`.
fn scope_of(way: &[Inner]) -> Path {
    let mut scope = Path::default();
    for inner in way {
        if let Inner::Part { menu, key, is_first } = inner {
            scope = if *is_first && !scope.is_top() { scope } else { scope.named(menu) }.named(key);
        }
    }
    scope
}

impl Saver {
    fn failure(&self, error: io::Error) -> Error {
        Error::io(format_args!("cannot save to {}", self.path.display()), error)
    }

    fn write(&self) -> Result<(), Error> {
        let Some((tables, variables)) = &self.tables else { return Ok(()) };
        let mut file = format!("version = {VERSION}\n");
        for warning in &self.warnings {
            _ = write!(file, "\n# Warning: this file {}\n", text::printable(warning));
        }
        file.extend([tables.as_str(), if self.asks.is_empty() { "" } else { "\n[ask]\n" }]);
        let (mut counts, mut variables) = (HashMap::new(), variables.clone());
        for (_, step) in &self.asks {
            let (name, count) = (step.place.name(), counts.entry(step.place.name().to_owned()).or_insert(0_usize));
            *count += 1;
            let key = if *count == 1 { name.into() } else { format!("{name}#{count}") };
            _ = writeln!(file, "{} = {}", draft::key(&key), self.spell(step, &mut variables));
        }
        let written = replace_private(&self.whole_path, &|out| out.write_all(file.as_bytes()));
        written.map(drop).map_err(|error| self.failure(error))
    }

    fn spell(&self, step: &Step, variables: &mut Variables) -> String {
        let value = step.value.as_ref().map(|value| match value {
            Value::Text(text) => quoted(text),
            Value::Flag(flag) => flag.to_string(),
            Value::List(texts) => Held::Many(texts.clone()).spell(),
            Value::Reference(reference) => self.references.spell(reference),
            Value::Secret(_) => {
                variables.reference_for(&Path::default().named(step.key.as_deref().unwrap_or(step.place.name())))
            }
            Value::Cancelled => "{ cancel = true }".into(),
        });
        match (&step.key, value) {
            (Some(key), Some(value)) => format!("{{ set = {}, value = {value} }}", quoted(key)),
            (key, value) => value.unwrap_or_else(|| quoted(key.as_deref().unwrap_or_default())),
        }
    }
}
