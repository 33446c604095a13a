option "Early", exit;
menu main;
	option "A", exit;
	display action { };
	help "one";
	help "two";
menu empty;
