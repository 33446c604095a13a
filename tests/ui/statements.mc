allow dynamic menu;
error { };
menu main;
	optoin "A", exit;
	// a note
.if DEBUG
	option "B", exit;;
	option "C", action { } };
{ fn late() {} }
