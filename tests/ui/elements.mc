menu main;
	option "A";
	option "B", submenu main;
	option "C", sub menu main, next menu main;
	option "D", { run(); };
	option "E", action (endwim) { };
	option "F", action;
	option "G", exit,
	option "H" "I", exit;
