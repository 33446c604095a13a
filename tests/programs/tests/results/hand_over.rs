//! The person who takes over from a faulty file.

use menu_runtime::process_menu;
use menu_runtime::testing::Script;
use programs::fleet::Fleet;
use programs::fleet_menus::{MENU_hub, MENU_setup};

use crate::{SAMPLE, Site, with_disk};

fn finish(script: Script) -> Script {
    script.choose("Install").choose("Yes")
}

#[test]
fn the_cursor_is_on_the_first_fault_and_the_rest_is_filled_in() {
    let site = Site::new(SAMPLE.replace("ashift = 12", "ashift = 99").replace("name = \"grace\"", ""));
    let script = Script::new().expect("line 22").expect("accounts.users[2].name").press("13<Enter>").press("<Esc>");
    let script = script.expect("nvme0").choose("Next").expect("web1").choose("Next").choose("Users");
    let script = finish(script.press("<Down><Enter>").choose("Delete").press("<Esc>").choose("Next"));
    let fleet =
        script.run(|| site.install_with(site.answers().hand_over(true).save(site.path("b.toml")))).into_result();
    let fleet = fleet.unwrap();
    assert_eq!((fleet.zfs.ashift, fleet.users.len(), fleet.installs), (13, 1, 1));
    assert!(site.read("b.toml").contains("root_password = { env = \"ROOT_PASSWORD\" }"));
}

#[test]
fn a_hub_opens_the_sub_menu_that_has_the_fault() {
    let (site, mut fleet) = (Site::new("version = 2\nmotto.motto = ''\ntarget.disk = 'sda'"), Fleet::default());
    let script = Script::new().expect("line 2").expect("Text").press("<Enter><C-u>go<Enter>x<Enter>").choose("Install");
    script.run(|| site.answers().hand_over(true).run(|| process_menu(MENU_hub, &mut fleet)).unwrap());
    assert_eq!((fleet.motto.as_str(), fleet.disk.unwrap().id, fleet.installs), ("go", "sda", 1));
}

#[test]
fn a_fault_without_a_field_shows_on_the_first_page() {
    for (rest, expected) in [("swop = 1", "`swop`"), ("swap = ", "a.toml:6")] {
        let site = Site::new(with_disk(rest));
        let script = Script::new().size(160, 24).expect("Step 1 of").expect(expected).choose("Abort").choose("Yes");
        let program = || process_menu(MENU_setup, &mut Fleet::default());
        let outcome = script.run(|| site.answers().hand_over(true).run(program)).into_result();
        assert!(matches!(outcome, Err(menu_runtime::Error::Aborted)), "{outcome:?}");
    }
}

#[test]
fn a_file_that_holds_asks_nothing_but_what_it_lacks() {
    let site = Site::new(with_disk("").replace("ask.erase = true", ""));
    let run =
        Script::new().expect("Erase the disk?").choose("Yes").run(|| site.install_with(site.answers().hand_over(true)));
    assert_eq!(run.into_result().unwrap().installs, 1);
}
