//! How the time to replay and save an answer file grows with its list.

use std::{fs, io};

use menu_runtime::{Answers, Entry, Input, List, new_menu, process_menu};

use crate::{Outcome, medians, timed};

const COUNTS: [usize; 2] = [1_000, 10_000];

/// A name and a password.
type User = (String, String);

pub fn run() -> Outcome {
    let folder = tempfile::tempdir()?;
    let path = |count: usize| folder.path().join(format!("{count}.toml"));
    for count in COUNTS {
        let user = |number| format!("[[main.users]]\nname = 'user{number}'\npassword = 'secret{number}'\n");
        fs::write(path(count), String::from("version = 2\n") + &(0..count).map(user).collect::<String>())?;
    }
    let [few, many] = medians(5, |contender| {
        let answers = Answers::new().replay(path(COUNTS[contender])).save(path(0)).log(io::sink());
        timed(|| Ok(answers.run(install)?))
    })?;
    println!("{} items {few:.3} s, {} items {many:.3} s: ratio {:.1}", COUNTS[0], COUNTS[1], many / few);
    Ok(())
}

fn install() -> Result<(), menu_runtime::Error> {
    let mut user = new_menu("user");
    user.push(Entry::new("name").input(Input::new(|user: &mut User| &mut user.0)).required());
    user.push(Entry::new("password").input(Input::password(|user: &mut User| &mut user.1)));
    let mut main = new_menu("main");
    main.push(Entry::new("users").list(List::new(|users: &mut Vec<User>| users, user, |_| Ok(User::default()))));
    main.push(Entry::new("Install").finish().exit());
    process_menu(&mut main, &mut Vec::new())
}
