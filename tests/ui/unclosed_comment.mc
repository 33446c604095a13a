menu main;
	option "A", sub menu later;
/* outer /* inner */
menu later;
	option "B", exit;
