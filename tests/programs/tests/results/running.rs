//! Files that hold.

use menu_runtime::{Entry, Error, Input, new_menu, process_menu};
use programs::fleet::{Fleet, Net, User, Zfs, disks};
use programs::fleet_menus::{MENU_hub, MENU_setup};

use crate::{SAMPLE, Site, install, with_disk};

#[test]
fn the_file_of_release_0_2_sets_every_field_and_runs_each_action_once() {
    let user = |name: &str, password: &str| User { name: name.into(), password: password.into() };
    let expected = Fleet {
        agreed: true,
        online: true,
        disk: Some(disks()[1].clone()),
        mirrors: disks()[2..].into(),
        swap: Some(8),
        fs: "zfs".into(),
        zfs: Zfs { ashift: 12, compress: true },
        net: Net { host: "web1".into(), port: 22 },
        root_password: "hunter2".into(),
        users: vec![user("ada", "pässword one"), user("grace", "")],
        installs: 1,
        trace: vec!["expand licence", "agreed", "exit licence", "zfs"],
        ..Fleet::default()
    };
    let site = Site::new(SAMPLE);
    assert_eq!(site.install(), Ok(expected));
    insta::assert_snapshot!(site.log());
}

#[test]
fn a_hub_is_filled_in_and_left_by_its_finish() {
    let (site, mut fleet) = (Site::new("version = 2\nmotto.motto = 'go'\ntarget.disk = 'sda'"), Fleet::default());
    site.answers().run(|| process_menu(MENU_hub, &mut fleet)).unwrap();
    assert_eq!((fleet.motto.as_str(), fleet.installs, fleet.trace), ("go", 1, vec!["exit hub"]));
}

#[test]
fn a_check_stops_the_program_short_of_finish_and_logs_the_summary() {
    let (site, mut fleet) = (Site::new(SAMPLE), Fleet::default());
    let program = || -> Result<(), Box<dyn std::error::Error>> {
        process_menu(MENU_setup, &mut fleet).map_err(|error| format!("wrapped: {error}"))?;
        unreachable!()
    };
    site.answers().check(program).unwrap();
    assert_eq!((fleet.installs, fleet.swap), (0, Some(8)));
    let log = site.log();
    assert!(log.contains("Disk: nvme0 Samsung 980") && log.contains("ask.erase") && !log.contains("hunter2"), "{log}");

    let faulty = Site::new(with_disk("swap = 0"));
    assert!(faulty.answers().hand_over(true).check(|| process_menu(MENU_setup, &mut fleet)).is_err());
}

#[test]
fn a_check_never_runs_menus_that_have_no_finish() {
    let (site, mut runs) = (Site::new("version = 1\nsteps = [{ dynamic = 'Old', choose = 'Go' }]"), 0);
    let mut menu = new_menu("Old");
    menu.push(
        Entry::new("Go")
            .action(|_, runs| {
                *runs += 1;
                Ok(())
            })
            .exit(),
    );
    let error = site.answers().check(|| process_menu(&mut menu, &mut runs)).unwrap_err();
    assert!(error.to_string().contains("no `finish`") && runs == 0, "{error}");
}

#[test]
fn values_come_from_files_and_variables_and_are_masked() {
    let site = Site::new(with_disk(
        "swap = { env = 'SWAP' }\nmirrors = { file = 'mirrors' }\n[accounts]\nroot_password = { file = 'secret' }",
    ));
    std::fs::write(site.path("secret"), "\u{feff}top secret \r\n").unwrap();
    std::fs::write(site.path("mirrors"), "nvme0\nnvme1\n").unwrap();
    let fleet = site.install_with(site.answers().variable("SWAP", "042")).unwrap();
    assert_eq!((fleet.root_password.as_str(), fleet.swap, fleet.mirrors.len()), ("top secret ", Some(42), 2));
    site.answers().variable("SWAP", "042").check(|| process_menu(MENU_setup, &mut Fleet::default())).unwrap();
    assert!(["top secret", "42", "nvme0"].iter().all(|secret| !site.log().contains(secret)), "{}", site.log());

    std::fs::write(site.path("secret"), vec![b'x'; (4 << 20) + 1]).unwrap();
    assert!(site.install_with(site.answers().variable("SWAP", "1")).unwrap_err().contains("limit of 4 MiB"));
}

#[test]
fn a_stated_list_replaces_the_default_and_a_blank_is_none() {
    let start =
        || Fleet { users: vec![User { name: "old".into(), ..User::default() }], swap: Some(2), ..Fleet::default() };
    for (rest, users, swap) in [("", 1, Some(2)), ("swap = ''\n[accounts]\nusers = []", 0, None)] {
        let (site, mut fleet) = (Site::new(with_disk(rest)), start());
        site.answers().run(|| process_menu(MENU_setup, &mut fleet)).unwrap();
        assert_eq!((fleet.users.len(), fleet.swap), (users, swap));
    }
}

#[test]
fn ten_thousand_items_are_read() {
    let users: String = (0..10_000).map(|it| format!("[[accounts.users]]\nname = 'u{it}'\n")).collect();
    assert_eq!(install(with_disk(&users)).unwrap().users[9_999].name, "u9999");
}

#[derive(Default)]
struct Pair {
    first: u32,
    second: u32,
    has_touched_second: bool,
}

fn run_pair<'a>(values: &str, first: Entry<'a, Pair>, second: Entry<'a, Pair>) -> Result<Pair, Error> {
    let (site, mut pair, mut menu) = (Site::new(format!("version = 2\n[m]\n{values}")), Pair::default(), new_menu("m"));
    menu.extend([first.key("first"), second.key("second"), Entry::new("Go").finish()]);
    site.answers().run(|| process_menu(&mut menu, &mut pair)).map(|()| pair)
}

fn first<'a>() -> Input<'a, Pair> {
    Input::new(|pair: &mut Pair| &mut pair.first)
}

fn second<'a>() -> Entry<'a, Pair> {
    Entry::new("").input(Input::new(|pair: &mut Pair| &mut pair.second))
}

#[test]
fn a_value_that_a_later_field_allows_is_tried_again() {
    let limited = Entry::new("").input(first().range(|pair| 0..=pair.second));
    assert_eq!(run_pair("first = 5\nsecond = 9", limited, second()).unwrap().first, 5);
}

#[test]
fn stating_a_default_runs_its_action_but_does_not_undo_other_values() {
    let resetting = || second().action(|_, pair| Ok((pair.first, pair.has_touched_second) = (0, true)));
    let pair = run_pair("first = 5\nsecond = 0", Entry::new("").input(first()), resetting()).unwrap();
    assert!(pair.first == 5 && pair.has_touched_second);
    let error = run_pair("first = 5\nsecond = 1", Entry::new("").input(first()), resetting()).err().unwrap();
    assert!(
        error.to_string().ends_with(":3: `m.first`: it was set to 5, but an action then changed it to 0"),
        "{error}"
    );
}

#[test]
fn a_block_that_counts_on_an_earlier_value_does_not_hide_its_fault() {
    let trusting = second().action(|_, pair| {
        pair.second /= pair.first;
        Ok(())
    });
    let error = run_pair("second = 4", Entry::new("").input(first()).required(), trusting).err().unwrap();
    assert!(error.to_string().contains("`m.first`: it is required"), "{error}");
}

#[test]
fn entries_that_an_action_adds_are_set_and_checked() {
    let run = |values: &str| {
        let (site, mut pair) = (Site::new(format!("version = 2\n[inner]\n{values}")), Pair::default());
        let inner = new_menu("inner").on_expand(|m, _| {
            m.push(second().key("second").required());
            Ok(())
        });
        let mut menu = new_menu("m");
        menu.extend([Entry::new("Inner").sub_menu(inner), Entry::new("Go").finish()]);
        site.answers().run(|| process_menu(&mut menu, &mut pair)).map(|()| pair.second).map_err(|it| site.short(it))
    };
    assert_eq!(run("second = 3"), Ok(3));
    assert_eq!(run(""), Err("a.toml:2: `inner.second`: it is required, and the file must state it".into()));
}
