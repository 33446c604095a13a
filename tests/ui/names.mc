menu help;
	option "A", exit;
menu "main";
	option "A", exit;
menu b, title type;
	option exit;
