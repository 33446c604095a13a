//! Each file in `tests/ui` gives the report in the snapshot beside it.

use std::fs;
use std::process::Command;

use crate::{MENUC, project, run};

#[test]
fn every_diagnostic_reads_as_its_snapshot() {
    let folder = project().join("tests/ui");
    let inputs = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path());
    for input in inputs.filter(|path| path.extension().is_some_and(|kind| kind == "mc")) {
        let mut command = Command::new(MENUC);
        let outcome =
            run(command.args(["check", "--deny-warnings"]).arg(input.file_name().unwrap()).current_dir(&folder));
        assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(1), ""));
        insta::with_settings!({ snapshot_path => &folder, prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(input.file_stem().unwrap().to_str().unwrap(), outcome.stderr);
        });
    }
}
