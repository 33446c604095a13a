menu handed_on;
    option "Format", action { confirm(m, arg)?; };
    option "Mount", action { m.stay(); retry(&mut *m); };

menu namesake;
    option "Sizes", action { let all = mirrors().map(|m| m.size); };

menu changing;
    expand action { m.push(Entry::new("More")); };
    option "Format", action { confirm(m, arg)?; };

menu checked;
    option "Again", action { m.set_cursor(m.len() - 1); m.stay(); /* m */ log("m"); };
