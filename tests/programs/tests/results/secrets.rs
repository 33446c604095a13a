//! What must be neither printed nor saved.

use menu_runtime::{Entry, Error, Input, new_menu, process_menu};
use programs::fleet::Fleet;
use programs::fleet_menus::MENU_setup;

use crate::{LEAST, Site, install, with_disk};

#[test]
fn the_error_of_an_action_is_masked_and_otherwise_keeps_its_type() {
    let fail = |error: fn() -> menu_runtime::ActionError| {
        let (site, mut menu) = (Site::new("version = 2"), new_menu("m"));
        menu.push(Entry::new("Go").finish().action(move |_, ()| Err(error())));
        site.answers().run(|| process_menu(&mut menu, &mut ())).unwrap_err()
    };
    assert_eq!(format!("{:?}", fail(|| "`chpasswd hunter2` failed".into())), "`chpasswd ***` failed");
    assert!(matches!(fail(|| std::fmt::Error.into()), Error::Action(cause) if cause.is::<std::fmt::Error>()));
}

#[test]
fn a_test_that_a_variable_holds_is_not_quoted_and_is_saved_as_that_variable() {
    let site = Site::new(format!("{LEAST}disk = {{ where = {{ size = {{ env = 'SIZE' }} }}, largest = 'size' }}"));
    let error = site.install_with(site.answers().variable("SIZE", "> 5 furlongs")).unwrap_err();
    assert!(error.contains("`SIZE` holds no test") && !error.contains("furlong"), "{error}");

    let answers = || site.answers().variable("SIZE", "< 1TB");
    let first = site.install_with(answers().save(site.path("a.toml"))).unwrap();
    assert!(!site.read("a.toml").contains("nvme0"), "{}", site.read("a.toml"));
    assert_eq!(site.install_with(answers()), Ok(first));
}

#[test]
fn a_yes_in_a_variable_does_not_mask_the_other_ones() {
    let site = Site::new(with_disk("").replace("agreed = true", "agreed = { env = 'AGREED' }"));
    site.install_with(site.answers().variable("AGREED", "true")).unwrap();
    assert!(site.log().contains("> erase = true"), "{}", site.log());
}

#[test]
fn a_variable_with_another_number_is_not_suggested() {
    let complaint = |name: &str| install(with_disk(&format!("swap = {{ env = '{name}' }}"))).unwrap_err();
    assert!(complaint("$CARGO_PKG_NAME").ends_with("did you mean `CARGO_PKG_NAME`?"));
    assert!(complaint("CARGO_PKG_NAME_2").ends_with("export it with the value for this field"));
}

#[test]
fn a_password_that_the_program_supplies_is_masked_too() {
    let (site, mut fleet) = (Site::new(with_disk("")), Fleet { root_password: "weakling".into(), ..Fleet::default() });
    let error = site.answers().run(|| process_menu(MENU_setup, &mut fleet)).unwrap_err();
    assert!(error.to_string().ends_with("its default will not do: *** is too weak"), "{error}");
}

#[test]
fn the_hash_that_an_action_makes_of_a_password_is_masked_too() {
    let (site, mut menu) = (Site::new("version = 2\nm.password = 'opensesame'"), new_menu("m"));
    let field = Entry::new("password").input(Input::password(|password: &mut String| password));
    menu.push(field.action(|_, password| {
        *password = format!("$6${}", password.chars().rev().collect::<String>());
        Ok(())
    }));
    menu.push(Entry::new("Go").finish().action(|_, hash| Err(format!("usermod -p {hash} failed").into())));
    let error = site.answers().run(|| process_menu(&mut menu, &mut String::new())).unwrap_err();
    assert_eq!(error.to_string(), "usermod -p *** failed");
}
