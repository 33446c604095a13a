{
thread_local!(pub static EVENTS: std::cell::RefCell<Vec<&'static str>> = Default::default());

fn user_menu_init() -> std::result::Result<(), &'static str> {
    EVENTS.with_borrow_mut(|events| {
        events.push("init");
        if events.len() == 1 { Err("no catalogue") } else { std::result::Result::Ok(()) }
    })
}
}

error action { EVENTS.with_borrow_mut(|events| events.push("error")); };

menu started;
    option "Done", exit;
