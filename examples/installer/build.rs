fn main() -> Result<(), menuc::Error> {
    menuc::build("src/bin/wizard/wizard.mc")?;
    menuc::build("src/bin/installer/menus.mc")
}
