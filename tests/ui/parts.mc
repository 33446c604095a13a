menu bare;
	option "A", exit;

default state Plan;

menu main;
	option "A", sub menu zfs with { arg.zfs };
	option "B", sub menu bare with { arg.zfs };
	option "C", list { arg.users } of menu bare;
	option "D", list { arg.users } of menu setup;
	/* A state may hold others of its own type. */
	option "E", list { arg.children } of menu main;
	option "F", sub menu main with { arg.children[0] };
menu zfs;
	option "A", exit;
wizard setup;
	page zfs;
	finish "Go";
