include "missing.mc";
include "include.mc";
menu own;
	option "A", exit;
include "defined_twice.mc";
	option "B", exit;
