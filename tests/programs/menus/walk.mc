/* Everything that an answer file covers, with each block that runs noted in the state. */
{ use crate::walk::{Walk, ask_things, numbers}; }

allow dynamic menus;
default state Walk;

menu main;
    display action { arg.note(format!("display {}", m.cursor())); };
    option "Form", sub menu form;
    option "Twin", action { arg.note("first twin"); }, when { arg.on };
    option "Twin", action { arg.note("second twin"); };
    option "Questions", action { ask_things(arg)?; };
    option "Numbers", action { numbers(arg)?; };
    option "Growing", next menu growing;
    exit action { arg.note(format!("exit {}", m.cursor())); };

menu form, no exit, escape;
    display action { arg.note("form"); };
    option "Name", input { arg.name }, validate "uppercase nonblank", action { arg.note("named"); };
    option "Count",
        input { arg.count },
        when { arg.on },
        validate { if value.len() > 1 && !Question::new("So many?").ask()? { return Err("Fewer, then.".into()); } Ok(()) };
    option "On", toggle { arg.on };
    option "Secret",
        password { arg.secret },
        action { arg.note(format!("secret {}", arg.secret)); },
        validate { if value.starts_with("weak") { Err(format!("'{value}' is weak")) } else { Ok(()) } };
    option "One", choose { arg.one } from { arg.note("from"); ["red", "green", "red"] };
    option "Many", choose many { arg.many } from { 1..4 };
    exit action { arg.note(format!("form exit {}", m.cursor())); };

menu growing;
    option "More",
        action { m.push(Entry::new("Added").action(|m, walk: &mut Walk| { walk.note(m.cursor()); Ok(()) })); };
    option "Home", next menu main;
