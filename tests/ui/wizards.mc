default state Plan, form, y=-2, no box;

wizard setup, title "Set-up", x=3, no form;
	page first;
	page frist;
	page inner;
	page other;
	option "A", exit;
	finish "Install";
	page first;
wizard inner;
	page first;
wizard empty;
	finish "Go";
	finish "Go again";

menu first;
	option "A", exit;
	finish "Install", action { };
menu other, state Disk;
	summary;
