//! `menuc check --answers` and `menuc schema`.

use std::fs;

use serde_json::{Value, json};

use crate::{Folder, project};

fn fleet(answers: &str) -> Folder {
    let folder = Folder::with(fs::read(project().join("tests/programs/menus/fleet.mc")).unwrap());
    folder.write("a.toml", answers);
    folder
}

#[test]
fn a_file_that_runs_passes_without_its_variables() {
    let sample = fs::read_to_string(project().join("tests/programs/tests/samples/answers-0.2.toml")).unwrap();
    let outcome = fleet(&sample).menuc("check --deny-warnings --answers a.toml in.mc");
    assert_eq!((outcome.status, outcome.stderr.as_str()), (Some(0), ""));
}

#[test]
fn names_and_kinds_are_checked_at_any_depth_and_no_value_is_shown() {
    let answers = "version = 2\nlicence.agreed = 'hunter2'\n[target]\ndisk.where.modle = 'S*'\nzfs.tuning.compres = true\n\
        [[accounts.users]]\npasword = 'hunter2'\n[netwrok]\n";
    let outcome = fleet(answers).menuc("check --answers a.toml --answers absent.toml in.mc");
    let expected = "\
a.toml:2: error: `licence.agreed`: it takes true or false, without quotes
a.toml:4: error: `target.disk`: the choices have no fact `modle`; did you mean `model`?
a.toml:5: error: `target.zfs.tuning` has no field `compres`; did you mean `compress`?
a.toml:7: error: `accounts.users[1]` has no field `pasword`; did you mean `password`?
a.toml:8: error: there is no menu `netwrok` in reach; did you mean `network`?
absent.toml: error: cannot read it: No such file or directory (os error 2)
";
    let errors: String = outcome.stderr.split_inclusive('\n').filter(|line| !line.contains("warning")).collect();
    assert_eq!((outcome.status, errors.as_str()), (Some(1), expected));
}

const SMALL: &str = "default state S;
wizard setup; page one; page two, when { arg.more }; finish \"Go\";
menu one, title \"One\"; option \"Host\", input { arg.net.host }, required, describe \"Its name.\";
menu two; option \"Tree\", list { arg.trees } of menu tree; option \"Name\", input { arg.name }, required;
menu tree, state T; option \"Children\", list { arg.children } of menu tree;";

#[test]
fn a_required_field_that_is_surely_in_reach_gets_a_warning() {
    let folder = Folder::with(SMALL);
    folder.write("a.toml", "version = 2\n[[two.trees]]\n[[two.trees.children]]");
    let outcome = folder.menuc("check --answers a.toml in.mc --format json");
    let records: Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!((outcome.status, records.as_array().unwrap().len()), (Some(0), 1));
    assert_eq!(records[0]["message"], "`one.net.host`: it is required, and the file must state it");
    assert_eq!(folder.menuc("check --answers a.toml in.mc --deny-warnings").status, Some(1));
}

#[test]
fn a_file_of_steps_is_checked_too() {
    let outcome = fleet("version = 1\nsteps = [{ menu = 'target', set = 'swop', value = 1 }]")
        .menuc("check --answers a.toml in.mc");
    assert_eq!(outcome.stderr, "a.toml:2: error: menu `target` has no field `swop`; did you mean `swap`?\n");
}

#[test]
fn the_schema_nests_describes_and_requires() {
    let schema: Value = serde_json::from_str(&Folder::with(SMALL).menuc("schema in.mc").stdout).unwrap();
    assert_eq!(schema["required"], json!(["one", "version"]));
    let net = &schema["properties"]["one"]["properties"]["net"];
    assert_eq!((&net["required"], &net["additionalProperties"]), (&json!(["host"]), &json!(false)));
    assert_eq!(net["properties"]["host"]["description"], "Host\n\nIts name.");
    let tree = &schema["properties"]["two"]["properties"]["trees"]["items"];
    let definition = schema.pointer(&tree["$ref"].as_str().unwrap()[1..]).unwrap();
    assert_eq!(&definition["properties"]["children"]["items"], tree);

    let outcome = Folder::with("menu main; option \"A\", exit;").menuc("schema in.mc");
    assert!(outcome.status == Some(1) && outcome.stderr.contains("no `finish`"));
}
