//! Files as people save them, and files that include others.

use crate::Folder;

const CLEAN: &str =
    "menu main, title \"Café – €\";\noption \"A\", action {\n  let _ = \"x\ny\";\n};\nhelp {\none\ntwo\n};\n";

#[test]
fn every_way_to_save_a_file_gives_the_same_module() {
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{CLEAN}");
    let legacy = CLEAN.chars().map(|character| match character {
        '–' => 0x96,
        '€' => 0x80,
        other => other as u8,
    });
    let variants = [
        marked.clone().into_bytes(),
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked.replace('\n', "\r\n"), u16::to_be_bytes),
        utf_16(CLEAN, u16::to_le_bytes),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        CLEAN.replace('\n', "\n\x0c").replace("menu main", "menu\x0cmain").into_bytes(),
        legacy.collect(),
    ];
    let expected = Folder::with(CLEAN).module();
    for (index, variant) in variants.iter().enumerate() {
        assert_eq!(Folder::with(variant).module(), expected, "variant {index}");
    }
}

#[test]
fn an_include_is_relative_to_its_file_and_shares_defaults() {
    let folder = Folder::with("default no box; include \"parts/a.mc\"; menu main; option \"A\", sub menu b;");
    folder.write("parts/a.mc", "{ fn helper() {} } include \"b.mc\";");
    folder.write("parts/b.mc", "menu b;\noption \"B\", action { helper(); };");
    let module = folder.module();
    assert!(module.contains("helper(); // b.mc:2") && module.contains("fn helper() {} // a.mc:1"));
    assert_eq!(module.matches(".boxed(false)").count(), 2);
}
