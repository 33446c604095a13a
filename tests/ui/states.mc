menu main, state Plan;
	option "A", sub menu other;
menu other;
	option "B", exit;
menu odd, state Vec<u8> u8;
	option "C", exit;
