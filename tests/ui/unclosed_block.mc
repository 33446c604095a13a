menu main;
	option "A", action { if ready { run(); };
	option "B", sub menu gone;
	help { a { b };
