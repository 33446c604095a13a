//! The table `[ask]`.

use menu_runtime::testing::Script;
use menu_runtime::{Entry, Error, Input, Picker, Prompt, Question, new_menu, process_menu};

use crate::{Site, install, with_disk};

fn interview() -> Result<String, Error> {
    let names = [Prompt::new("Name: ").key("user.name").ask()?, Prompt::new("Name: ").key("user.name").ask()?];
    let pin = Prompt::new("PIN: ").key("pin").hidden().ask()?;
    let colour = Picker::new(["red", "green"]).key("colour").pick()?;
    let (mut menu, mut size) = (new_menu("Sizes").key("sizes"), 0);
    menu.push(Entry::new("Size").input(Input::new(|size: &mut u32| size)));
    menu.push(
        Entry::new("Double")
            .action(|_, size| {
                *size *= 2;
                Ok(())
            })
            .exit(),
    );
    process_menu(&mut menu, &mut size)?;
    Ok(format!("{names:?} {pin} {colour:?} {size}"))
}

fn run_interview_as_finish(answers: menu_runtime::Answers) -> Result<String, Error> {
    let (mut menu, mut result) = (new_menu("m"), String::new());
    menu.push(Entry::new("Go").finish().exit().action(|_, result| {
        *result = interview()?;
        Ok(())
    }));
    answers.run(|| process_menu(&mut menu, &mut result)).map(|()| result)
}

#[test]
fn questions_prompts_pickers_and_dynamic_menus_are_saved_and_answered_by_key() {
    let site = Site::new("");
    let script = Script::new().choose("Go").press("a<Enter>b<Enter>s3cret<Enter>").choose("green");
    let script = script.choose("Size").press("<C-u>4<Enter>").choose("Double");
    let by_hand = script.run(|| run_interview_as_finish(site.by_hand().save(site.path("a.toml")))).into_result();
    assert_eq!(by_hand.unwrap(), r#"["a", "b"] s3cret Some("green") 8"#);
    insta::assert_snapshot!(site.read("a.toml"));
    let replayed = run_interview_as_finish(site.answers().variable("PIN", "s3cret"));
    assert_eq!(replayed.unwrap(), r#"["a", "b"] s3cret Some("green") 8"#);
}

#[test]
fn a_missing_answer_is_an_error_whatever_the_default() {
    let error = install(with_disk("").replace("ask.erase", "ask.erse")).unwrap_err();
    assert_eq!(
        error,
        "a.toml:3: question `erase` needs an answer, and `[ask]` has no key `erase`; is `erse` meant for it?"
    );

    let site = Site::new("version = 2\nask.sure = true");
    let ask = || Question::new("Sure?").key("sure").default(true).ask();
    let error = site.answers().run(|| ask().and_then(|_| ask())).unwrap_err();
    assert!(error.to_string().contains("no key `sure#2`"), "{error}");
}

#[test]
fn an_unused_answer_is_only_logged() {
    let site = Site::new(with_disk("").replace("[target]", "ask.reboot = true\n[target]"));
    assert!(site.install().is_ok());
    assert!(site.log().contains("> ask.reboot (line 4) is unused"), "{}", site.log());
}

#[test]
fn a_variable_that_is_missing_is_found_before_finish() {
    let error = install(with_disk("").replace("erase = true", "erase = { env = 'SURELY_NOT_SET' }")).unwrap_err();
    assert!(error.starts_with("a.toml:3: the environment variable `SURELY_NOT_SET` is not set"), "{error}");
}

#[test]
fn a_variable_may_hold_the_picks_of_a_picker() {
    let pick = |answer: &str| {
        let site = Site::new(format!("version = 2\nask.colours = {answer}"));
        let picker = || Picker::new(["red", "green", "blue"]).key("colours").pick_many();
        site.answers().variable("COLOURS", "red, blue").run(picker).map_err(|error| site.short(error))
    };
    assert_eq!(pick("{ env = 'COLOURS' }"), Ok(pick("['red', 'blue']").unwrap()));
    assert!(pick("[{ env = 'COLOURS' }]").unwrap_err().contains("can stand for this whole list"));
}
