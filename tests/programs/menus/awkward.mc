/* Valid input that a careless generator would break on, or warn about. */
{
/// A private state.
#[derive(Default)]
struct Private {
    name: std::string::String,
}

pub const RAW: &str = r#"one }
    "two" /* {

three"#;
}

menu Mixed__case_, title "HOLE_00 \"{}\" \\ \x41\101\u{e9}\xe9\xc3\xa9", state Private;
    option { arg.name }, action { /* } */ let _ = ('}', "}", b'{', '\''); } /* } */, exit;
    option { let length = arg.name.len(); length + 1 }, action { return Err("never".into()); };
    option { todo!() }, action (endwin) { std::process::exit(0) };
    option std::f64::consts::PI, action {
        fn longer<'a>(text: &'a str, _: &'a str) -> &'a str { text } // }
        arg.name = longer("a", "b").into();
    };

menu state, state std::collections::HashMap<(u8, u8), Box<dyn Fn(u8, u8) -> [u8; 2]>>, no exit;
    option "input", exit;

menu escape, title "HOLE_00 \"{}\" \\ \x41\101\u{e9}\xe9\xc3\xa9", state Vec<u8>, no continuous title;
    option "Empty", action {};
