//! What languages call themselves.

use crate::catalogue::codes::language_of;

const NAMES: &str = "af=Afrikaans|am=አማርኛ|an=Aragonés|ar=العربية|as=অসমীয়া|ast=Asturianu|az=Azərbaycanca|be=Беларуская|\
    be@latin=Biełaruskaja|bg=Български|bn=বাংলা|bo=བོད་ཡིག|br=Brezhoneg|bs=Bosanski|ca=Català|ca@valencia=Valencià|\
    ckb=کوردی|cs=Čeština|cy=Cymraeg|da=Dansk|de=Deutsch|dz=རྫོང་ཁ|el=Ελληνικά|en=English|eo=Esperanto|es=Español|\
    et=Eesti|eu=Euskara|fa=فارسی|fi=Suomi|fil=Filipino|fo=Føroyskt|fr=Français|fur=Furlan|fy=Frysk|ga=Gaeilge|\
    gd=Gàidhlig|gl=Galego|gu=ગુજરાતી|he=עברית|hi=हिन्दी|hr=Hrvatski|hu=Magyar|hy=Հայերեն|ia=Interlingua|\
    id=Bahasa Indonesia|is=Íslenska|it=Italiano|ja=日本語|ka=ქართული|kab=Taqbaylit|kk=Қазақша|km=ខ្មែរ|kn=ಕನ್ನಡ|ko=한국어|\
    ku=Kurdî|kw=Kernewek|ky=Кыргызча|la=Latina|lb=Lëtzebuergesch|lo=ລາວ|lt=Lietuvių|lv=Latviešu|mk=Македонски|\
    ml=മലയാളം|mn=Монгол|mr=मराठी|ms=Bahasa Melayu|mt=Malti|my=မြန်မာ|nb=Norsk bokmål|ne=नेपाली|nl=Nederlands|\
    nn=Norsk nynorsk|no=Norsk|oc=Occitan|or=ଓଡ଼ିଆ|pa=ਪੰਜਾਬੀ|pl=Polski|ps=پښتو|pt=Português|pt_br=Português (Brasil)|\
    pt_pt=Português (Portugal)|ro=Română|ru=Русский|se=Davvisámegiella|si=සිංහල|sk=Slovenčina|sl=Slovenščina|sq=Shqip|\
    sr=Српски|sr@latin=Srpski|sv=Svenska|sw=Kiswahili|ta=தமிழ்|te=తెలుగు|tg=Тоҷикӣ|th=ไทย|tl=Tagalog|tr=Türkçe|\
    tt=Татарча|ug=ئۇيغۇرچە|uk=Українська|ur=اردو|uz=Oʻzbekcha|uz@cyrillic=Ўзбекча|vi=Tiếng Việt|wa=Walon|wo=Wolof|\
    xh=isiXhosa|yi=ייִדיש|zh=中文|zh_cn=简体中文|zh_hk=繁體中文（香港）|zh_tw=繁體中文|zu=isiZulu";

/// The name for a key. A language that is not known goes by its code.
pub fn own_name(key: &str, code: &str) -> String {
    let known = |key: &str| NAMES.split('|').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='));
    let language = language_of(key);
    match (known(key), known(language)) {
        (Some(name), _) => name.into(),
        (None, Some(name)) => format!("{name} ({})", &code[language.len() + 1..]),
        (None, None) => code.into(),
    }
}
