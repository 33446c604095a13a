page early;
wizzard typo;
	page first;
wizard setup;
	page "first";
	page first, title "First";
	page first
	finish;
menu first, from;
	text "A" "B";
	sumary;
	option "A", list { arg.a } menu first;
	option "B", list { arg.b } of first;
	option "C", choose { arg.c } from { all() }, column { item.name };
	option "D", choose { arg.d } from { all() }, fact { item.size };
	option "E", sub menu first, with { arg.e };
	option "F", input { arg.f }, requierd;
	option "G", enabled { true } els "No";
	option "H", input { arg.h }, range 1..=4;
	option "I", action { }
	check { arg.fits( };
