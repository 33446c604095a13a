//! From the command line and the configuration files to a plan.

mod arguments;
mod configuration;
mod help;
mod options;
mod start;
mod table;
mod unknown;
mod values;

use std::ffi::OsString;
use std::path::PathBuf;

use menu_runtime::for_menu_pick::Settings;

use self::arguments::Arguments;
use self::start::Start;
use crate::Fault;
use crate::input::Rules;

pub enum Request {
    Print(String),
    Pick(Box<Plan>),
}

/// What to read, how to show it, and what to print.
#[derive(Default)]
pub struct Plan {
    pub file: Option<PathBuf>,
    pub input: Rules,
    pub settings: Settings,
    pub start: Option<Start>,
    /// Colours are numbered as by terminfo's `setf`, in which red and blue change places.
    classic_colors: bool,
    pub keeps_spaces: bool,
    pub delimiter: String,
    pub timeout_word: String,
    pub interrupt_word: Option<String>,
    /// Mistakes that smenu lets pass, so that a script with them must still run.
    pub warnings: Vec<String>,
}

pub fn read(name: &str, arguments: Vec<OsString>) -> Result<Request, Fault> {
    let arguments = Arguments::parse(arguments)?;
    Ok(Request::Print(match arguments.only_prints() {
        Some("h") => help::help(name, Some(&arguments)),
        Some("H") => help::help(name, None),
        Some("u") => help::usage(name, &arguments),
        Some("V") => format!("menu-pick {}\n", env!("CARGO_PKG_VERSION")),
        Some(_) => help::manual_page(name),
        None => {
            let mut plan = Plan::default();
            // Scripts that call it by that name count on what smenu does, rather than on what its manual says.
            let is_smenu = name == "smenu";
            (plan.settings.searches_like_smenu, plan.input.syntax.keeps_returns) = (is_smenu, is_smenu);
            configuration::read(name, &mut plan)?;
            options::apply(arguments, &mut plan)?;
            return Ok(Request::Pick(plan.into()));
        }
    }))
}
