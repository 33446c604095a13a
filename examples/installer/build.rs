fn main() -> Result<(), menuc::Error> {
    menuc::build("src/menus.mc")
}
