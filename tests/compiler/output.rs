//! What replacing the output keeps.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};

use crate::Folder;

const MENU: &str = "menu main; option \"A\", exit;";

#[test]
fn links_are_followed_whether_or_not_their_file_exists() {
    let folder = Folder::with(MENU);
    fs::create_dir(folder.path("real")).unwrap();
    symlink("real/step.rs", folder.path("menu_defs.rs")).unwrap();
    symlink("module.rs", folder.path("real/step.rs")).unwrap();
    for label in ["Dangling", "Existing"] {
        folder.write("in.mc", MENU.replace('A', label));
        folder.module();
        assert!(fs::read_to_string(folder.path("real/module.rs")).unwrap().contains(label));
        assert!(folder.path("menu_defs.rs").is_symlink() && folder.path("real/step.rs").is_symlink());
    }
}

#[test]
fn a_link_to_itself_or_to_the_input_is_refused() {
    let folder = Folder::with(MENU);
    symlink("circle.rs", folder.path("circle.rs")).unwrap();
    symlink("in.mc", folder.path("input.rs")).unwrap();
    assert!(folder.menuc("-o circle in.mc").stderr.contains("go round in a circle"));
    assert!(folder.menuc("-o input in.mc").stderr.contains("also an input"));
}

#[test]
fn the_owner_and_the_mode_stay() {
    let folder = Folder::with(MENU);
    let output = folder.path("menu_defs.rs");
    folder.write("menu_defs.rs", "old");
    // Without root, the file stays our own.
    _ = chown(&output, Some(1234), Some(5678));
    fs::set_permissions(&output, Permissions::from_mode(0o640)).unwrap();
    let attributes = || output.metadata().map(|file| (file.uid(), file.gid(), file.mode())).unwrap();
    let before = attributes();
    assert!(folder.module().contains("MENU_main"));
    assert_eq!(attributes(), before);
}

#[test]
fn a_folder_that_cannot_be_opened_for_syncing_still_gets_the_module() {
    let folder = Folder::with(MENU);
    fs::create_dir(folder.path("drop")).unwrap();
    fs::set_permissions(folder.path("drop"), Permissions::from_mode(0o300)).unwrap();
    let status = folder.menuc("-o drop/out in.mc").status;
    fs::set_permissions(folder.path("drop"), Permissions::from_mode(0o700)).unwrap();
    assert!(status == Some(0) && folder.path("drop/out.rs").is_file());
}
