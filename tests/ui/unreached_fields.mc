default state Plan;

menu welcome;
	option "Start", next menu main;
menu main;
	option "Name", input { arg.name };
	option "Network", next menu network;
	option "About", next menu about;
	option "Install", finish, exit;
menu network;
	option "Host", input { arg.host };
	option "Back", next menu main;
menu about;
	text "No fields here.";

default no exit;

wizard setup;
	page first;
	page both;
	finish "Exit";
menu first, w=200;
	option "More", input { arg.more }, key next;
	option "Users", list { arg.users } of menu user;
	option "Both", sub menu both;
menu user, state User;
	option "Name", input { arg.name };
menu both;
	option "A page has buttons, but a sub menu has none", action { };
