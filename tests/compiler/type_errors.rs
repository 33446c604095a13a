//! What only rustc can know gives one short error, which says what to do and names the line.

use crate::cargo::{cargo, fresh_crate};

const TYPES: &str = r#"
    #![allow(dead_code)]
    struct Plan {
        size: u32, swap: Option<u32>, flag: Option<bool>, secret: Option<String>, bytes: Vec<u8>,
        user: User, maybe: Option<User>, users: Vec<User>, disks: Vec<Disk>, locks: Vec<Lock>,
    }
    #[derive(Clone, Default)] struct User { name: String }
    #[derive(Clone)] struct Disk { label: Option<String> }
    #[derive(Default)] struct Lock { name: String }
    fn sizes() -> std::io::Result<Vec<u32>> { Ok(Vec::new()) }
    menu_runtime::include_menus!("in");
    fn main() {}"#;

const MENUS: &str = "
    menu user, state User; summary;
    menu disk, state Disk; summary;
    menu lock, state Lock; summary;";

const MISTAKES: [&str; 22] = [
    "option \"A\", input { arg.bytes }, validate \"nonblank\";",
    "option \"A\", input { arg.maybe }, blank \"none\", range { 1..=2 };",
    "option \"A\", toggle { arg.flag };",
    "option \"A\", password { arg.secret }, confirm;",
    "option \"A\", choose { arg.user } from { &arg.users }, column \"\" { item.name };",
    "option \"A\", choose { arg.maybe } from { &arg.users }, id { item.name };",
    "option \"A\", choose many { arg.users } from { &arg.users }, id { item.name };",
    "option \"A\", choose { arg.swap } from { [true] };",
    "option \"A\", choose { arg.swap } from { sizes() }, blank \"none\";",
    "option \"A\", choose { arg.size } from { [sizes()?.is_empty()] };",
    "option \"A\", choose { arg.maybe } from { [User::default()] }, column \"\" { item.name };",
    "option \"A\", input { arg.size }, blank \"none\";",
    "option \"A\", input { arg.swap }, range { 0.5..=1.5 };",
    "option \"A\", input { arg.size }, range { 64 };",
    "option \"A\", sub menu disk with { arg.user };",
    "option \"A\", list { arg.users } of menu disk, column \"\" { item.name };",
    "option \"A\", list { arg.user } of menu user, column \"\" { item.name };",
    "option \"A\", list { arg.locks } of menu lock, column \"\" { item.name };",
    "option \"A\", list { arg.disks } of menu disk;",
    "option \"A\", list { arg.users } of menu user, column \"\" { item };",
    "option \"A\", choose { arg.size } from { [1] }, fact half { item.checked_div(2) };",
    "summary; check { arg.size > 1 };",
];

#[test]
fn each_mistake_gives_one_short_error_with_its_line() {
    let folder = fresh_crate("mistaken", "menuc::build(\"in.mc\")?;");
    folder.write("src/main.rs", TYPES);
    // Each has a menu of its own, on the line of its number.
    let menus = MISTAKES.iter().zip(1..).map(|(parts, line)| format!("menu m{line}, state Plan; {parts}\n"));
    folder.write("part.mc", menus.collect::<String>() + MENUS);
    let report = cargo(&folder, "check").stderr;
    let errors: Vec<&str> = report.split("\nerror[").skip(1).filter_map(|error| error.split("\n\n").next()).collect();
    assert_eq!(errors.len(), MISTAKES.len(), "{report}");
    let mut advice = String::new();
    for (mistake, line) in MISTAKES.iter().zip(1..) {
        let mark = format!("// part.mc:{line}\n");
        let error = errors.iter().find(|error| error.contains(&mark)).unwrap_or_else(|| panic!("{mistake}\n{report}"));
        assert!(error.lines().count() <= 25, "{error}");
        advice += &format!("{mistake}\n    {}\n", error.lines().next().unwrap());
    }
    insta::assert_snapshot!(advice);
}
