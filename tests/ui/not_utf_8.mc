menu main;
	option "Café", exit;
