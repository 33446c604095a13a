//! Saved files and templates.

use std::os::unix::fs::PermissionsExt;

use menu_runtime::testing::Script;
use menu_runtime::{Answers, Entry, Error, Question, new_menu, process_menu};
use programs::fleet::{Fleet, disks};
use programs::fleet_menus::MENU_setup;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{SAMPLE, Site, install, with_disk};

fn agree() -> Script {
    Script::new().choose("I agree")
}

fn install_the_rest(script: Script) -> Script {
    script.choose("Next").choose("Next").choose("Next").choose("Install")
}

#[test]
fn accepted_defaults_are_saved_and_a_refused_question_is_forgotten() {
    let site = Site::new("");
    let script = install_the_rest(agree().choose("Read it")).choose("No").choose("Install").choose("Yes");
    script.run(|| site.install_with(site.by_hand().save(site.path("a.toml"))).unwrap());
    insta::assert_snapshot!(site.read("a.toml"));
    assert_eq!(site.log(), "warning: a.toml cannot hold what these options did: `Read it` in menu `licence`\n");
    assert_eq!(site.path("a.toml").metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert_eq!(site.install().unwrap().disk, Fleet::default().disk);
}

#[test]
fn a_replay_is_saved_by_ids_and_with_no_secret() {
    let site = Site::new(SAMPLE);
    let first = site.install_with(site.answers().save(site.path("a.toml"))).unwrap();
    insta::assert_snapshot!(site.read("a.toml"));
    assert_eq!(site.install_with(site.answers().variable("PASSWORD_1", "pässword one")), Ok(first));
}

#[test]
fn a_file_that_is_saved_elsewhere_still_finds_the_files_that_it_names() {
    let (site, other) = (Site::new(with_disk("swap = { file = 'swap' }")), Site::new(""));
    std::fs::write(site.path("swap"), "7\n").unwrap();
    site.install_with(site.answers().save(other.path("a.toml"))).unwrap();
    assert_eq!(other.install().unwrap().swap, Some(7));
    site.install_with(site.answers().save(site.path("b.toml"))).unwrap();
    assert!(site.read("b.toml").contains("swap = { file = \"swap\" }"));
}

#[test]
fn a_recording_of_steps_is_saved_as_its_result() {
    let site = Site::new("");
    let script = agree().choose("Next").choose("Swap").press("5<Enter>").choose("Back");
    let recorded =
        install_the_rest(script).choose("Yes").run(|| site.install_with(site.by_hand().record(site.path("a.toml"))));
    std::fs::write(site.path("a.toml"), site.read("a.toml").replace("value = \"5\"", "env = 'SWAP'")).unwrap();
    let answers = || site.answers().variable("SWAP", "5");
    assert_eq!(site.install_with(answers().save(site.path("a.toml"))), recorded.into_result());
    assert!(
        site.read("a.toml").starts_with("version = 2") && site.read("a.toml").contains("swap = { env = \"SWAP\" }")
    );
    assert_eq!(site.install_with(answers()).unwrap().swap, Some(5));
}

#[test]
fn nothing_is_written_without_finish_and_a_bad_path_is_found_first() {
    let site = Site::new(with_disk("swap = 0"));
    assert!(site.install_with(site.answers().save(site.path("b.toml"))).is_err());
    assert!(!site.path("b.toml").exists());
    let outcome = Answers::new().save(site.path("absent/b.toml")).run(|| -> Result<(), Error> { unreachable!() });
    assert!(outcome.unwrap_err().to_string().starts_with("cannot save to"));
}

#[test]
fn a_template_describes_every_key_and_answers_nothing() {
    let mut fleet = Fleet { root_password: "hunter2".into(), ..Fleet::default() };
    let template = Answers::new().template(|| process_menu(MENU_setup, &mut fleet)).unwrap();
    insta::assert_snapshot!(template);
    assert!(fleet.trace.is_empty() && fleet.users.is_empty());
    assert_eq!(install(&template).unwrap_err().matches("it is required").count(), 2);

    let switch_on = |line: &str| {
        let is_key = line
            .strip_prefix("# ")
            .is_some_and(|rest| rest.starts_with(['[', 'a', 'c', 'd', 'f', 'm', 'n', 'o', 'p', 'r', 's']));
        format!("{}\n", if is_key { &line[2..] } else { line })
    };
    let whole: String = template.lines().map(switch_on).collect();
    let whole = whole.replace("false", "true").replace("= \"ext4\"", "= 'zfs'").replace("name = \"\"", "name = 'ada'");
    let site = Site::new(whole + "erase = true");
    assert_eq!(site.install_with(site.answers().variable("PASSWORD_1", "x")).unwrap().users.len(), 1);
}

#[derive(Clone, Debug)]
struct Entered {
    host: Option<String>,
    disk: usize,
    swap: Option<u32>,
    ashift: Option<u8>,
    mirrors: Vec<bool>,
    root_password: String,
    users: Vec<(String, String)>,
}

fn entered() -> impl Strategy<Value = Entered> {
    let text = "[a-zA-Z0-9\"'\\\\#=é日.\\[{][ -~ü]{0,8}";
    let (option, users) = (prop::option::of, prop::collection::vec((text, text), 0..3));
    let fields = (option(text), 0..4_usize, prop::option::of(14..=64_u32), prop::option::of(9..=16_u8));
    (fields, prop::collection::vec(any::<bool>(), 4), text, users).prop_map(
        |((host, disk, swap, ashift), mirrors, root_password, users)| Entered {
            host,
            disk,
            swap,
            ashift,
            mirrors,
            root_password: root_password.replace("weak", "w"),
            users,
        },
    )
}

fn enter(script: Script, label: &str, text: impl ToString) -> Script {
    script.choose(label).press("<C-u>").type_text(text.to_string()).press("<Enter>")
}

fn by_hand(entered: &Entered) -> Script {
    let mut script = if entered.host.is_some() { agree().choose("Online") } else { agree() };
    script = script.choose("Next").choose("Disk").choose(disks()[entered.disk].to_string());
    if let Some(swap) = entered.swap {
        script = enter(script, "Swap", swap);
    }
    if let Some(ashift) = entered.ashift {
        script = script.choose("File system").choose("zfs").choose("ZFS options");
        script = enter(script, "Sector shift", ashift).press("<Esc>");
    }
    let ticked = disks().into_iter().zip(&entered.mirrors).filter(|(_, is_ticked)| **is_ticked);
    script = ticked.fold(script.choose("Mirrors"), |script, (disk, _)| script.tick(disk.to_string()));
    script = script.press("<Enter>").choose("Next");
    if let Some(host) = &entered.host {
        script = enter(script, "Host", host).choose("Next");
    }
    script = enter(script, "Root password", &entered.root_password).type_text(&entered.root_password).press("<Enter>");
    script = script.choose("Users");
    for (name, password) in &entered.users {
        script = enter(enter(script.choose("Add"), "Name", name), "Password", password).choose("Save");
    }
    script.press("<Esc>").choose("Next").choose("Install").choose("Yes")
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn whatever_is_entered_by_hand_and_saved_replays_to_equal_values(entered in entered()) {
        let site = Site::new("");
        let fleet = by_hand(&entered).run(|| site.install_with(site.by_hand().save(site.path("a.toml")))).into_result();
        let mut answers = site.answers().variable("ROOT_PASSWORD", &entered.root_password);
        for (index, (_, password)) in entered.users.iter().enumerate() {
            answers = answers.variable(format!("PASSWORD_{}", index + 1), password);
        }
        prop_assert!(fleet.is_ok());
        prop_assert_eq!(site.install_with(answers), fleet, "{}", site.read("a.toml"));
    }
}

#[test]
fn an_install_goes_on_when_the_saved_file_can_no_longer_be_written() {
    let (site, mut menu, mut answer) = (Site::new("version = 2\nask.reboot = true"), new_menu("m"), false);
    std::fs::create_dir(site.path("mounted")).unwrap();
    menu.push(Entry::new("Go").finish().action(|_, answer| {
        std::fs::remove_dir_all(site.path("mounted"))?;
        *answer = Question::new("Reboot?").key("reboot").ask()?;
        Ok(())
    }));
    site.answers().save(site.path("mounted/b.toml")).run(|| process_menu(&mut menu, &mut answer)).unwrap();
    assert!(answer && site.log().contains("warning: mounted/b.toml lacks the last answers"), "{}", site.log());
}
