//! A cafe order, to show each element of the language in `menus.mc`.

use menu_runtime::{ActionResult, Menu};

#[derive(Debug, Default)]
struct Order {
    visits: u32,
    coffees: u32,
    cake: Option<&'static str>,
    paid: bool,
}

menu_runtime::include_menus!("menus");

fn order_tart(_: &mut Menu<'_, Order>, order: &mut Order) -> ActionResult {
    order.cake = Some("plum tart");
    Ok(())
}

fn main() -> Result<(), menu_runtime::Error> {
    let mut order = Order::default();
    menu_runtime::process_menu(MENU_main, &mut order)?;
    println!("{order:?}");
    Ok(())
}

#[test]
fn an_order_is_taken_and_paid() {
    let mut order = Order::default();
    menu_runtime::testing::Script::new()
        .choose("Another coffee (0 so far)")
        .choose("Cake")
        .choose("Add today's special")
        .choose("Plum tart")
        .choose("Move to the terrace")
        .choose("Back inside")
        .expect("Visit 2.")
        .choose("Pay and leave")
        .run(|| menu_runtime::process_menu(MENU_main, &mut order).unwrap());
    assert_eq!((order.coffees, order.cake, order.paid), (1, Some("plum tart"), true));
}
