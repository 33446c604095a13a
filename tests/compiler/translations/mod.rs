//! PO files and templates. `tests/translated` has the programs that use them.

mod building;
#[cfg(unix)]
mod reading;
mod template;

use crate::Folder;

const MENU: &str = "menu main, title \"Disk\"; option \"Size\", exit;";

fn header(charset: &str, rule: &str) -> String {
    format!(
        "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset={charset}\\n\"\n\"Plural-Forms: {rule}\\n\"\n\n"
    )
}

/// A folder with `MENU` and this `po/de.po`.
fn with_german(catalogue: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::with(MENU);
    folder.write("po/de.po", catalogue);
    folder
}
