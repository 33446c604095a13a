fn main() -> Result<(), menuc::Error> {
    menuc::Build::new("src/bin/wizard/wizard.mc").translations("po").run()?;
    menuc::Build::new("src/bin/installer/menus.mc").translations("po").run()
}
