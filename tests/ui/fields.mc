menu main;
	option "A", input { arg.a }, validate "nonblank lowercas";
	option "B", input { arg.b }, validate "match_one email";
	option "C", toggle { arg.c }, validate "integer", complete { all() };
	option "D", input { arg.d }, toggle { arg.d }, when { true }, when { false };
	option "E", choose { arg.e };
	option "F", input { arg.f() };
	option "G", imput { arg.g };
