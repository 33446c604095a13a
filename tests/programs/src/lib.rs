//! The generated modules that the tests run. Each must also be free of warnings.

/// The words that actions have noted.
pub type Trace = Vec<&'static str>;

pub mod flow {
    use crate::Trace;
    menu_runtime::include_menus!("flow");
}

pub mod catalogue;

pub mod elements {
    menu_runtime::include_menus!("elements");
}

pub mod fleet;

pub mod fleet_menus {
    menu_runtime::include_menus!("fleet");
}

pub mod form {
    use crate::catalogue::Plan;
    menu_runtime::include_menus!("form");
}

pub mod walk;

pub mod walk_menus {
    menu_runtime::include_menus!("walk");
}

/// Two files in one scope, which also shadows names that scaffolding might rely on.
#[allow(dead_code)]
pub mod awkward {
    struct Result;
    struct String;
    struct Menu;
    struct Entry;
    struct Ok;
    struct Some;
    menu_runtime::include_menus!("awkward");
    menu_runtime::include_menus!("failing_start");
}

/// The manual's examples.
#[allow(dead_code, unused_imports, reason = "examples define more than they use")]
pub mod manual {
    /// What the examples take for granted.
    pub mod context {
        pub use crate::catalogue::*;
    }
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}
