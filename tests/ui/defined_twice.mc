menu main;
	option "A", exit;
menu main;
	option "B", exit;
