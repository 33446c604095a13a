{
#[derive(Debug, Default, PartialEq)]
pub struct Plan { pub host: String, pub port: u16, pub sshd: bool, pub zone: String, pub sets: Vec<String>, pub secret: String, pub trace: Vec<&'static str> }

const LEAVE: &str = "Leave";

fn user_menu_init() -> Result<(), std::io::Error> { Ok(()) }
}
allow dynamic menus;
error action { eprintln!("no start"); };
default state Plan;

menu main, title "Old", exitstring LEAVE, y=-2, scrollable;
    expand action { m.push(Entry::new("Added")); };
    display action { arg.trace.push("display"); };
    option "Host", input { arg.host }, complete { ["web"] }, validate "nonblank lowercase", validate { if value == "db" { Err("taken") } else { Ok(()) } };
    option "SSH", toggle { arg.sshd };
    option "Port", input { arg.port }, when { arg.sshd };
    option "Zone", choose { arg.zone } from { ["UTC", "CET"] };
    option "Sets", choose many { arg.sets } from { ["base", "man"] };
    option "Secret", password { arg.secret }, key root;
    option { format!("More on {}", arg.host) }, key more, sub menu more;
    exit action { arg.trace.push("exit"); };
    help { Some help. };

menu more, no box, no exit, escape;
    option "Note", action { arg.trace.push("note"); }, next menu last;

menu last, no shortcut, no exit;
    option "Done", exit;
