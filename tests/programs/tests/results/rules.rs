//! Choices by id and by rule.

use std::cell::Cell;
use std::fmt;

use menu_runtime::{Choose, Entry, new_menu, process_menu};

use crate::{LEAST, Site, install, with_disk};

fn disk(rule: &str) -> Result<&'static str, String> {
    install(format!("{LEAST}disk = {rule}")).map(|fleet| fleet.disk.unwrap().id)
}

#[test]
fn a_rule_picks_by_globs_numbers_and_flags() {
    let cases = [
        ("'NVMe1'", "nvme1"),
        ("{ smallest = 'size' }", "usb"),
        ("{ where = { removable = false }, smallest = 'size' }", "nvme0"),
        ("{ where = { model = 'Sam*' }, largest = 'size' }", "nvme1"),
        ("{ where.id = 's[a-d]?' }", "sda"),
        ("{ where.id = 'nvme[!0]' }", "nvme1"),
        ("{ where.model = '*u*9?0', where.size = '!= 1TB' }", "nvme0"),
        ("{ where.size = '250GiB' }", "nvme0"),
        ("{ where.size = 16_000_000_000 }", "usb"),
        ("{ where.size = '< 16.5 GB' }", "usb"),
        ("{ where.size = '> 16GB, <= 0.9TiB' }", "nvme0"),
    ];
    for (rule, expected) in cases {
        assert_eq!(disk(rule), Ok(expected), "{rule}");
    }
}

#[test]
fn a_rule_that_does_not_leave_one_lists_the_choices() {
    let tie = "a.toml:5: `target.disk`: 2 choices tie on `size`: \
        \"nvme1\" (model = \"Samsung 990\", size = 1000000000000, removable = false); \
        \"sda\" (model = \"Seagate\", size = 1000000000000, removable = false)";
    assert_eq!(disk("{ largest = 'size' }"), Err(tie.into()));
    let none = disk("{ where.model = 'samsung*' }").unwrap_err();
    assert!(["no choice fits", "usb", "nvme0", "nvme1", "sda"].iter().all(|part| none.contains(part)), "{none}");
}

#[test]
fn a_doubtful_rule_is_refused() {
    let cases = [
        ("{}", "a rule needs"),
        ("{ where = {} }", "4 choices fit"),
        ("{ were.size = 1 }", "did you mean `where`?"),
        ("{ where.sise = 1 }", "did you mean `size`?"),
        ("{ where.size = '> 200G' }", "write `GB` or `GiB`"),
        ("{ where.size = '> 1,5TB' }", "a comma stands only between two tests"),
        ("{ where.size = '=> 1' }", "it takes a number"),
        ("{ where.size = '> 1 furlong' }", "is no unit"),
        ("{ where.size = '> 99999999999999999999999999999999999EiB' }", "too long"),
        ("{ where.removable = 'no' }", "true or false"),
        ("{ where.model = 'S[a' }", "without a `]`"),
        ("{ where.model = 'Samsung\u{a0}980' }", "a pattern has a no-break space"),
        ("{ smallest = 'model' }", "`model` is no number"),
        ("{ smallest = 'size', largest = 'size' }", "not both"),
    ];
    for (rule, expected) in cases {
        assert!(disk(rule).unwrap_err().contains(expected), "{rule}: {:?}", disk(rule));
    }
}

#[test]
fn choose_many_takes_all_that_fit_and_needs_one() {
    let mirrors = |rule: &str| install(with_disk(&format!("mirrors = {rule}"))).map(|fleet| fleet.mirrors.len());
    assert_eq!([mirrors("{ where.size = '> 1GB' }"), mirrors("{ largest = 'size' }")], [Ok(4), Ok(2)]);
    assert!(mirrors("{ where.size = '> 1PB' }").unwrap_err().contains("no choice fits"));
}

/// It counts how often it is compared.
#[derive(Clone)]
struct Package<'a>(usize, &'a Cell<usize>);

impl PartialEq for Package<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.1.set(self.1.get() + 1);
        self.0 == other.0
    }
}

impl fmt::Display for Package<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "package{}", self.0)
    }
}

#[test]
fn thousands_of_ticked_choices_are_not_each_compared_with_all() {
    let (comparisons, mut ticked, mut menu) = (Cell::new(0), Vec::new(), new_menu("m"));
    let offer = |_: &mut Vec<_>| Ok((0..4000).map(|number| Package(number, &comparisons)).collect());
    menu.extend([Entry::new("packages").choose_many(|it| it, offer), Entry::new("Go").finish()]);
    let names: Vec<String> = (0..2000).rev().map(|half| format!("package{}", half * 2)).collect();
    let site = Site::new(format!("version = 2\nm.packages = {names:?}"));
    site.answers().save(site.path("saved.toml")).run(|| process_menu(&mut menu, &mut ticked)).unwrap();
    assert!(ticked.iter().map(|package| package.0).eq((0..4000).step_by(2)));
    assert!(comparisons.get() < 20 * 4000, "{} comparisons", comparisons.get());
}

#[test]
fn an_id_that_fits_two_choices_is_refused() {
    let run = |name: &str| {
        let (site, mut chosen, mut menu) = (Site::new(format!("version = 2\nm.disk = '{name}'")), 0, new_menu("m"));
        let ids = ["twin", "twin", "Abc", "aBC"];
        let choose = Choose::one(|it: &mut usize| it, |_| Ok(vec![0, 1, 2, 3, 3])).id(move |_, it| ids[*it].into());
        menu.extend([Entry::new("disk").choose_with(choose), Entry::new("Go").finish()]);
        site.answers().run(|| process_menu(&mut menu, &mut chosen)).map(|()| chosen).map_err(|it| it.to_string())
    };
    assert_eq!([run("twin#2"), run("aBC")], [Ok(1), Ok(3)]);
    assert!(run("twin").unwrap_err().ends_with("fits 2 choices: \"twin#1\"; \"twin#2\""));
    assert!(run("abc").unwrap_err().contains("fits 2 choices"));
}
