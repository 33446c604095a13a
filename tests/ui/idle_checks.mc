default state Plan;

menu alone, form;
	option "Name", input { arg.name };
	option "Users", list { arg.users } of menu user;
	check { arg.fits() };
menu user, state User;
	option "Name", input { arg.name };
	check { arg.is_free() };

menu hub;
	option "Disk", sub menu disk;
	option "Install", finish, exit;
menu disk;
	option "Size", input { arg.size };
	check { arg.fits() };
