menu main;
	option "Version", sub menu version;
	option "Questions", next menu ask;
	option "Install", finish;
menu version;
	text "1.0";
menu ask;
	text "This one is out of reach.";
