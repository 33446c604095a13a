menu main, title “Main”;
	option 'A', exit;
	option "Open, exit;
	option "B", exit;
	option "C:\dir \x \777 \u{110000}", exit;
