//! The elements of forms, lists and wizards, as the compiler passes them to the runtime.

use menu_runtime::testing::Script;
use menu_runtime::{Answers, Error, process_menu};
use programs::elements::{MENU_among_mirrors, MENU_form, MENU_hub, MENU_setup, Net, Secret, Setup, User, Zfs, disks};

fn start() -> Setup {
    Setup { fs: "ext4".into(), ..Setup::default() }
}

fn enter(script: Script, label: &str, text: &str) -> Script {
    script.choose(label).press("<C-u>").type_text(text).press("<Enter>")
}

fn through_the_wizard(script: Script) -> Script {
    let script = script.expect("Set-up 1").expect("Step 1 of 4").expect("Use it well. Use it well.");
    let script = script.choose("Next").expect("Step 1 of 4").choose("I agree").choose("Online").choose("Next");

    let script = script.expect("Step 2 of 5").choose("Disk").expect("Device").expect("Sizeext4").expect("  8 GiB");
    let script = script.choose("sda").expect("automatic").choose("File system").expect("All about ext4.").choose("zfs");
    let script = enter(script, "Swap", "65").expect("64").press("<C-u>8<Enter>");
    let script = enter(script.choose("ZFS options"), "Sector shift", "12").choose("Keep 12");
    let script = enter(script.choose("Next").expect("The swap does not fit."), "Swap", "4").choose("Next");

    let script = enter(enter(script, "Host", "web"), "Port", "22").choose("Next").expect("Accounts on web");
    let script = enter(script, "Root password", "hunter2").type_text("hunter2").press("<Enter>");
    let script = enter(script.choose("Users").choose("Add"), "Name", "ada").choose("Save").expect("1000");
    script.choose("ada").choose("Cancel").expect("Home is /home/ada.").press("<Esc>").choose("Next").choose("Install")
}

fn installed() -> Setup {
    Setup {
        agreed: true,
        online: true,
        disk: disks().unwrap().into_iter().next(),
        fs: "zfs".into(),
        swap: Some(4),
        zfs: Zfs { ashift: 12 },
        net: Net { host: "web".into(), ports: [22, 0] },
        password: "hunter2".into(),
        users: vec![User { name: "ada".into(), uid: 1000 }],
        installs: 1,
        ..Setup::default()
    }
}

#[test]
fn a_wizard_fills_its_state_and_finishes() {
    let mut setup = start();
    through_the_wizard(Script::new()).run(|| process_menu(MENU_setup, &mut setup).unwrap());
    assert_eq!(setup, installed());
}

#[test]
fn a_recording_of_a_wizard_passes_the_outline_and_replays() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("answers.toml");
    let record =
        || Answers::for_menus(MENU_setup).record(&path).run(|| process_menu(MENU_setup, &mut start())).unwrap();
    through_the_wizard(Script::new()).run(record);
    let recording = std::fs::read_to_string(&path).unwrap();
    let steps: Vec<&str> =
        recording.lines().map(|line| if line.contains("env =") { "value = \"hunter2\"" } else { line }).collect();
    std::fs::write(&path, steps.join("\n")).unwrap();

    let mut setup = start();
    Script::new().run(|| {
        Answers::for_menus(MENU_setup)
            .replay(&path)
            .log(std::io::sink())
            .run(|| process_menu(MENU_setup, &mut setup))
            .unwrap()
    });
    assert_eq!(setup, installed());
}

#[test]
fn a_disabled_row_gives_its_reason_and_a_description_shows() {
    let mut setup = Setup { agreed: true, ..start() };
    let script = Script::new().choose("Next").press("<Down><Down>").expect("In GiB.").press("<Down>");
    let run = script.expect("Only for ZFS").choose("Abort").choose("Yes").run(|| process_menu(MENU_setup, &mut setup));
    assert!(matches!(run.result(), Err(Error::Aborted)) && setup.installs == 0);
}

#[test]
fn a_hub_edits_places_of_every_shape() {
    let script = Script::new().expect("as ext4").choose("Keymap").choose("DE");
    let script = script.choose("Mirrors").tick("NVME0").press("<Enter>").choose("Boot disk").choose("disk sda");
    let script = enter(enter(script, "Ratio", "0.1").expect("10"), "Secret", "s3");
    let script = script.press("<Down><Down>").expect("There are 0 pools.").choose("Pools").choose("Add");
    let script = enter(script, "Sector shift", "9").choose("Save").press("<Esc>");
    let script = enter(script.choose("First pool"), "Sector shift", "10").choose("Keep 10");
    let script = enter(script.choose("Spare"), "Sector shift", "11").choose("Keep 11");
    let script = script.choose("Guests").choose("Add").choose("Save").press("<Esc>").choose("Write");

    let mut setup = Setup { online: true, ..start() };
    script.run(|| process_menu(MENU_hub, &mut setup).unwrap());
    let expected = Setup {
        online: true,
        keymap: Some("de".into()),
        mirrors: disks().unwrap().split_off(1),
        disk: disks().unwrap().into_iter().next(),
        ratio: 0.1,
        secret: Secret("s3".into()),
        pools: vec![Zfs { ashift: 10 }],
        spare: Box::new(Zfs { ashift: 11 }),
        users: vec![User { name: "guest".into(), uid: 99 }],
        installs: 1,
        ..start()
    };
    assert_eq!(setup, expected);
}

#[test]
fn each_check_holds_up_the_finish_with_its_reason() {
    let cases = [
        (0.25, 0, "Not a quarter."),
        (0.5, 0, "invalid digit"),
        (0.75, 0, "Not 0.75."),
        (0.0, 17, "Not 17."),
        (0.125, 0, "Unfit."),
    ];
    for (ratio, ashift, reason) in cases {
        let mut setup = Setup { ratio, zfs: Zfs { ashift }, ..start() };
        Script::new().choose("Write").expect(reason).choose("Exit").run(|| process_menu(MENU_hub, &mut setup).unwrap());
        assert_eq!(setup.installs, 0);
    }
}

#[test]
fn choices_can_be_a_list_in_the_state() {
    let mut setup = Setup { mirrors: disks().unwrap(), ..start() };
    let script = Script::new().choose("Disk").choose("disk nvme0").choose("Exit");
    script.run(|| process_menu(MENU_among_mirrors, &mut setup).unwrap());
    assert_eq!((setup.disk.as_ref(), setup.mirrors.len()), (setup.mirrors.last(), 2));
}

#[test]
fn the_new_words_still_name_menus() {
    let script = Script::new().choose("Page").expect("Only a text.").choose("Exit").choose("With").choose("Exit");
    assert!(script.choose("Exit").run(|| process_menu(MENU_form, &mut start())).result().is_ok());
}

#[test]
fn a_fact_is_a_number_or_flag_where_it_can_be_and_otherwise_a_text() {
    use menu_runtime::Fact;
    use menu_runtime::generated::{Cell, ExactFact, TextFact};

    assert_eq!(Cell::observed(&&7_u64).to_fact(), Fact::from(7));
    assert_eq!(Cell::observed(&true).to_fact(), Fact::from(true));
    assert_eq!((&Cell::observed(&7.5)).to_fact(), Fact::from("7.5"));
    assert_ne!((&Cell::observed("7")).to_fact(), Fact::from(7));
}
