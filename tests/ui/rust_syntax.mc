{ #![allow(unused)] }
menu main;
	option "A", action {
		let size = 3
		run(size);
	};
	option "B", action { run(1; };
	option { }, action { say(“hi”); };
	option "C", action { let x = };
