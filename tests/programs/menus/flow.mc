/* Every way from one menu to another, with each action noted. */
default state Trace;

menu main, title "Main";
    expand action { arg.push("expand"); };
    display action { arg.push("display"); };
    option "Sub", sub menu child, action { arg.push("action"); };
    option "Next", next menu child;
    option "Sub and exit", action { arg.push("action"); }, sub menu child, exit;
    option "Stay", action { m.stay(); }, sub menu child, exit;
    option "Leave", action { m.leave(); }, sub menu child;
    option "Fail", action { "many".parse::<u8>()?; };
    option "Nested", action { process_menu(MENU_child, arg)?; arg.push("back"); };
    option "Itself", sub menu main;
    option "Rename", action { m.set_title("Renamed"); };
    exit action { arg.push("exit"); };
    help { Some {nested} "help" \n};

menu child, title "Child", no clear, x=2, y=2, h=2;
    option "One", action { arg.push("one"); };
    option "Two", sub menu leaf;
    option "Home", next menu main;
    exit action { arg.push("child exit"); };

menu leaf, exitstring "Go ahead", default exit, x=20, y=4;
    option { format!("{} notes", arg.len()) }, action { arg.push("leaf"); };
