menu main, title "Main" /* note */
	option "A", sub menu gone
	option "B", action { }
