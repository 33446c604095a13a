//! Every text in both languages. A text looks the language up each time that it is shown.

use std::cell::Cell;
use std::fmt::{self, Display};

use installer::languages::Language;
use menu_runtime::{Phrase, Phrases, set_phrases};

pub const TRANSLATED: [Language; 2] = [Language::ENGLISH, Language::GERMAN];

thread_local! {
    static IN_GERMAN: Cell<bool> = const { Cell::new(false) };
}

pub fn speak(language: Language) {
    IN_GERMAN.set(language == Language::GERMAN);
    set_phrases(if IN_GERMAN.get() { GERMAN_PHRASES.into_iter().collect() } else { Phrases::default() });
}

/// English and German.
#[derive(Clone, Copy)]
pub struct Text(&'static str, &'static str);

impl Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if IN_GERMAN.get() { self.1 } else { self.0 })
    }
}

/// A row whose value lines up with the main menu's fields, of which the time zone has the widest label.
pub fn like_a_field(label: Text, value: String) -> String {
    format!("{label:<width$}  {value}", width = TIME_ZONE.to_string().chars().count())
}

pub const INSTALLER: Text = Text("Install the system", "System installieren");
pub const WELCOME: Text = Text(
    "Welcome. Nothing is written until you choose Install and confirm. ? shows help.",
    "Willkommen. Geschrieben wird erst nach Installieren und einer Rückfrage. ? zeigt die Hilfe.",
);
pub const HELP: Text = Text(
    "Move with the arrows or a letter, and choose with Enter. In a long list, / filters.\n\n\
     Only the user account has no default. The system is installed into a folder: the disk is named in its \
     etc/fstab, and is never opened.",
    "Pfeiltasten oder ein Buchstabe bewegen, die Eingabetaste wählt. In langen Listen filtert /.\n\n\
     Nur das Benutzerkonto hat keine Vorgabe. Installiert wird in einen Ordner: Das Laufwerk wird in dessen \
     etc/fstab genannt und nie geöffnet.",
);
pub const QUIT: Text = Text("Quit", "Beenden");
pub const BACK: Text = Text("Back", "Zurück");
pub const NONE: Text = Text("none", "keine");
pub const LANGUAGE: Text = Text("Language", "Sprache");
pub const DISK: Text = Text("Disk", "Laufwerk");
pub const CHOOSE_DISK: Text = Text("Choose a disk", "Laufwerk wählen");
pub const NETWORK: Text = Text("Network", "Netzwerk");
pub const HOST_NAME: Text = Text("Host name", "Rechnername");
pub const USE_DHCP: Text = Text("Use DHCP", "DHCP verwenden");
pub const ADDRESS: Text = Text("Address", "Adresse");
pub const GATEWAY: Text = Text("Gateway", "Gateway");
pub const NAME_SERVER: Text = Text("Name server", "Nameserver");
pub const TIME_ZONE: Text = Text("Time zone", "Zeitzone");
pub const ACCOUNT: Text = Text("User account", "Benutzerkonto");
pub const USER_NAME: Text = Text("User name", "Benutzername");
pub const PASSWORD: Text = Text("Password", "Passwort");
pub const PASSWORD_AGAIN: Text = Text("The password again", "Passwort wiederholen");
pub const SETS: Text = Text("Sets", "Pakete");
pub const INSTALL: Text = Text("Install", "Installieren");
pub const TARGET: Text = Text("Folder", "Ordner");
pub const TEMPORARY: Text = Text("a new temporary one", "ein neuer temporärer");
pub const MISSING: Text = Text("Still missing:", "Es fehlt noch:");
pub const INSTALL_NOW: Text = Text("Install now?", "Jetzt installieren?");
pub const COMPLETE: Text = Text("The installation is complete.", "Die Installation ist abgeschlossen.");
pub const INSTALLED_IN: Text = Text("Installed in", "Installiert in");
pub const NOT_INSTALLED: Text = Text("Nothing was installed.", "Es wurde nichts installiert.");
pub const BAD_HOST_NAME: Text = Text(
    "Use letters, digits and inner hyphens, with dots between.",
    "Nur Buchstaben, Ziffern, Bindestriche und Punkte.",
);
pub const BAD_ADDRESS: Text = Text("ERROR: Write it like 192.168.1.2/24.", "FEHLER: Bitte in der Form 192.168.1.2/24.");
pub const BAD_USER_NAME: Text = Text(
    "Start with a-z, go on with a-z, 0-9, _ or -, and avoid root and wheel.",
    "Erst a-z, dann a-z, 0-9, _ oder -, und weder root noch wheel.",
);
pub const BAD_PASSWORD: Text = Text("It must have 1 to 256 bytes.", "Es muss 1 bis 256 Bytes lang sein.");
pub const HASH_AS_PASSWORD: Text =
    Text("That looks like a hash, not a password.", "Das sieht nach einem Hash aus, nicht nach einem Passwort.");
pub const PASSWORDS_DIFFER: Text = Text("The two passwords differ.", "Die beiden Passwörter sind verschieden.");

/// The runtime's own texts, as far as this program meets them.
const GERMAN_PHRASES: [(Phrase, &str); 18] = [
    (Phrase::Exit, "Zurück"),
    (Phrase::PageHint, "<: zurück, >: weiter"),
    (Phrase::HelpHint, "Hilfe: Ende: x, zurück: u <, weiter: d >"),
    (Phrase::NoMatch, "(kein Treffer)"),
    (Phrase::Yes, "Ja"),
    (Phrase::No, "Nein"),
    (Phrase::Amount, "{} von {}"),
    (Phrase::TimeLeft, "noch {}"),
    (Phrase::TickHint, "Leertaste markiert, Eingabe übernimmt"),
    (Phrase::InvalidValue, "FEHLER: {}"),
    (Phrase::ControlCharacter, "FEHLER: Steuerzeichen sind nicht erlaubt."),
    (Phrase::NotAValue, "Das ist kein gültiger Wert."),
    (Phrase::LineTickHint, "Buchstaben oder Zahlen markieren, eine leere Zeile übernimmt"),
    (Phrase::LineChoice, "Auswahl:"),
    (Phrase::LineHelpHint, "?: Hilfe"),
    (Phrase::LineWrongAnswer, "Das steht nicht zur Wahl."),
    (Phrase::LineContinue, "Weiter mit der Eingabetaste."),
    (Phrase::LineMore, "Weiter mit der Eingabetaste, q überspringt den Rest."),
];
