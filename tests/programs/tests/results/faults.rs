//! Files that do not hold, and what their readers are told.

use menu_runtime::{Entry, Input, Question, new_menu, process_menu};
use programs::fleet::Fleet;
use programs::fleet_menus::{MENU_motto, MENU_setup};

use crate::{LEAST, SAMPLE, Site, install, with_disk};

#[test]
fn all_faults_are_told_in_one_run() {
    let file = r#"version = 2
[licence]
agreed = "yes"
[target]
swap = 65
fs = "xfs"
mirors = []
name = "web"
zfs.ashift = 12
[network]
net.host = "web"
[acounts]
[accounts]
root_password = "weak point"
[[accounts.users]]
password = 1234
[[accounts.users]]
name = { env = "SURELY_NOT_SET" }
shell = "sh"
[review]
x = 1
[ask]
erase = { env = 1, file = 2 }
"#;
    insta::assert_snapshot!(install(file).unwrap_err());
}

#[test]
fn each_kind_of_fault_names_its_line_and_cause() {
    let cases = [
        ("swap = 13", "a.toml:4: `target`: That is unlucky."),
        ("swap = 'many'", "a.toml:6: `target.swap`: "),
        ("swap = [1]", "a.toml:6: `target.swap`: it takes one value, not a list"),
        ("swap = { largest = 'size' }", "it has no choices for a rule to pick from"),
        ("swap = { evn = 'A' }", "`evn` means nothing here; did you mean `env`?"),
        ("swap = { file = 'absent' }", "the file `absent` cannot be read as absent: No such file"),
        ("swap = 4\nfs = 'f2fs'", "a.toml:6: `target.swap`: it was set to 4, but an action then changed it to \"\""),
        ("fs = ''", "a blank is not one of the choices"),
        ("mirrors = 'sda'", "it takes a list"),
        (
            "mirrors = [\n'sda',\n'sdb']",
            "a.toml:8: `target.mirrors`: `sdb` is not one of the choices; did you mean `sda`?",
        ),
        ("mirrors = ['sda Seagate']", "did you mean `sda`?"),
        ("fs = 'zfs'\nzfs = 12", "a.toml:7: `target.zfs` must be a table"),
        ("[accounts]\nusers = ['ada']", "each of its items is a table"),
        ("[accounts.users]\nname = 'ada'", "it takes a list of tables"),
        ("[accounts]\nroot_password = \"a\\u001bb\"", "a.toml:7: `accounts.root_password`: "),
        ("[accounts]\nroot_password = \"a\\nb\"", "it takes one line, and this text has more"),
        ("[[accounts.users]]\nname = ''", "a.toml:7: `accounts.users[1].name`: it is required, so it cannot be empty"),
        ("[target.accounts]", "that menu has a table of its own, `[accounts]`"),
        ("[motto]", "there is no menu `motto` in reach"),
        ("[[steps]]", "a file of steps has `version = 1`"),
    ];
    for (rest, expected) in cases {
        let error = install(with_disk(rest)).unwrap_err();
        assert!(error.contains(expected) && error.lines().count() == 1, "{rest}: {error}");
    }
}

#[test]
fn a_required_field_must_be_stated_whatever_its_default() {
    assert_eq!(install(LEAST), Err("a.toml:4: `target.disk`: it is required, and the file must state it".into()));
    let refused = install(with_disk("").replace("agreed = true", "agreed = false"));
    assert_eq!(refused, Err("a.toml:2: `licence.agreed`: it is required, so it must be true".into()));
}

#[test]
fn a_default_must_hold_too() {
    let (site, mut fleet) = (Site::new(with_disk("")), Fleet { swap: Some(99), ..Fleet::default() });
    let error = site.answers().run(|| process_menu(MENU_setup, &mut fleet)).unwrap_err();
    assert!(error.to_string().contains(":4: `target.swap`: it is left out, and its default will not do"), "{error}");
}

#[test]
fn an_empty_variable_is_no_password() {
    let site = Site::new(SAMPLE);
    assert!(site.install_with(site.answers().variable("ROOT_PASSWORD", "")).unwrap_err().contains("is empty"));
}

#[test]
fn a_program_that_drops_the_error_gets_no_more_answers_and_still_fails() {
    let site = Site::new(LEAST);
    let outcome = site.answers().run(|| {
        _ = process_menu(MENU_setup, &mut Fleet::default());
        assert!(Question::new("Erase?").key("erase").ask().is_err());
        Ok::<(), menu_runtime::Error>(())
    });
    assert!(outcome.unwrap_err().to_string().contains("`target.disk`"));
}

#[test]
fn there_must_be_one_finish_that_goes_through() {
    let run = |finishes: Vec<Entry<()>>| {
        let (site, mut menu) = (Site::new("version = 2"), new_menu("m"));
        menu.extend(finishes);
        site.short(site.answers().run(|| process_menu(&mut menu, &mut ())).unwrap_err())
    };
    let finish = |label| Entry::new(label).finish().action(|_, ()| unreachable!());
    assert!(run(vec![finish("A"), finish("B")]).contains("more than one `finish` is in reach"));
    assert!(
        run(vec![finish("A").enabled(|()| false)]).starts_with("a.toml:1: no `finish` is in reach: it is disabled")
    );
    assert!(install(with_disk("").replace("erase = true", "erase = false")).unwrap_err().contains("asked to stay"));

    let site = Site::new("version = 2\nmotto.motto = 'go'");
    let error = site.answers().run(|| process_menu(MENU_motto, &mut Fleet::default())).unwrap_err();
    assert!(error.to_string().contains("menu `motto` has no `finish` in reach"), "{error}");
    let error = site.answers().run(|| Ok::<(), menu_runtime::Error>(())).unwrap_err();
    assert!(error.to_string().contains("`motto` was not used"), "{error}");
}

#[test]
fn an_exit_action_that_stays_is_a_fault() {
    let (site, mut menu) = (Site::new("version = 2"), new_menu("m"));
    let inner = new_menu("inner").on_exit(|m, ()| {
        m.stay();
        Ok(())
    });
    menu.extend([Entry::new("Inner").sub_menu(inner), Entry::new("Go").finish()]);
    let error = site.answers().run(|| process_menu(&mut menu, &mut ())).unwrap_err();
    assert!(error.to_string().contains("`inner`: the exit action of this menu refused"), "{error}");
}

#[test]
fn each_fault_in_a_list_or_a_rule_is_told() {
    let lines = |rest: &str| -> Vec<String> {
        install(with_disk(rest)).unwrap_err().lines().map(|line| line.replace("`target.mirrors`: ", "")).collect()
    };
    assert_eq!(
        lines("mirrors = [\n'sdb',\n'usb',\n'usc']"),
        [
            "a.toml:7: `sdb` is not one of the choices; did you mean `sda`?",
            "a.toml:9: `usc` is not one of the choices; did you mean `usb`?"
        ]
    );
    let rule = lines("mirrors = { where = { sise = 1, size = '2G', id = '[' }, largest = 'sze' }");
    let causes = ["no fact `sise`", "no fact `sze`", "the test of `size`", "the test of `id`"];
    assert!(rule.len() == 4 && rule.iter().zip(causes).all(|(line, cause)| line.contains(cause)), "{rule:?}");
}

#[test]
fn a_check_runs_unless_a_required_value_that_it_may_unwrap_is_missing() {
    type State = (String, Option<u32>);
    let faults = |values: &str| {
        let site = Site::new(format!("version = 2\n[m]\n{values}"));
        let mut menu = new_menu("m").check(|state: &State| Err(format!("{} is too few", state.1.unwrap())));
        menu.extend([
            Entry::new("name").input(Input::new(|state: &mut State| &mut state.0)).required(),
            Entry::new("count").input(Input::optional(|state: &mut State| &mut state.1)).required(),
            Entry::new("Go").finish(),
        ]);
        site.short(site.answers().run(|| process_menu(&mut menu, &mut State::default())).unwrap_err())
    };
    let left_out = |key: &str| format!("a.toml:2: `m.{key}`: it is required, and the file must state it");
    assert_eq!(faults("count = 1"), left_out("name") + "\na.toml:2: `m`: 1 is too few");
    assert_eq!(faults("name = 'a'"), left_out("count"));
}
