menu main, state Plan, title { format!("On {}", host_name()?) };
	option "Swap", input { arg.swap }, range { 1..65 };
	option "Port", input { arg.port }, range { 1024.. };
	option "Nice", input { arg.nice }, range { 19..=-20 };
	option "Pool", sub menu pool with { arg.pool_mut() }, enabled { arg.disk?.is_solid };
	option "Fine", describe { arg.disk.and_then(|disk| Some(disk.label?.len())).unwrap_or(0) };
menu pool, state Pool;
	text { format!("{:?}", arg.name) };
