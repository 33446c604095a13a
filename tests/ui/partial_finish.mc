menu hub, state Plan;
	option "Disk", sub menu disk with { arg.disk };
	option "Network", sub menu network with { arg.network };
menu disk, state Disk;
	option "Erase", finish, exit;

wizard network, state Network;
	page address;
	finish "Connect";
menu address, state Network;
	option "Address", input { arg.address };
