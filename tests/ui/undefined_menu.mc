menu main;
	option "Network", sub menu netwrok;
	option "Other", next menu elsewhere;
menu network;
	option "Back", exit;
