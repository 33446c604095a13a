menu main;
	option "A", action { if ready { run(); };
	option "B", sub menu gone;
	help { a { b };
menu other;
	option "C", action {
		run(); /* later
	};
	option "D", action {
		let name = "open;
	};
