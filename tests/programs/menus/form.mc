{ use crate::catalogue::{Set, check_url, mirrors, zones}; }

default y=-2, scrollable, state Plan;

menu network, title "Network", exitstring "Back", escape;
    option "Host name", input { arg.hostname }, validate "nonblank lowercase";
    option "Use DHCP", toggle { arg.dhcp };
    option "Address", input { arg.address }, when { !arg.dhcp };
    option "Mirror", input { arg.mirror }, complete { mirrors() }, validate { check_url(value) };
    option "Time zone", choose { arg.zone } from { zones()? };
    option "Sets", choose many { arg.sets } from { Set::ALL };
    option "Root password", password { arg.password }, key root_password;
    option "More", sub menu more;

/* The other ways to write the blocks. */
menu more;
    option "Speed",
        choose { arg.speed } from { let slow = 9600; [slow, 115_200] },
        action { arg.hostname += "!"; },
        exit;
    option "Zone", choose { arg.zone } from { ["UTC", "CET"] }, key "zone name";
    option "Same sets", choose many { arg.sets } from { &arg.sets };
    option "Even", input { arg.even }, when { let shown = arg.speed > 0; shown || arg.dhcp };
    option "Checked",
        input { arg.hostname },
        complete { zones()? },
        validate "uppercase lowercase nonempty nonblank numeric integer nonzero positive",
        validate { value.parse::<u8>()?; Ok(()) },
        validate { if value == "13" { return Err("unlucky"); } Ok(()) },
        validate { if value == "14" { Err("taken".into()) } else { Ok(()) } };
    option "Matched", input { arg.zone }, complete { zones()? }, validate "match_one fromchoices";
