//! Both programs and the library have the catalogue in `po`.

fn main() -> Result<(), menuc::Error> {
    for menus in ["src/bin/translated-wizard/wizard.mc", "src/bin/translated-hub/hub.mc"] {
        menuc::Build::new(menus).translations("po").deny_warnings(true).run()?;
    }
    Ok(())
}
