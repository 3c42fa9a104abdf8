"""Units written out in words, in the languages of the trade: `سانتیمتر`, `Zentimeter`, `kg par mètre cube`."""

import re
import unicodedata

_ARABIC_FORMS = str.maketrans({"ي": "ی", "ى": "ی", "ك": "ک", "ة": "ه", "ۀ": "ه", "ـ": ""})
_METRE = "meter meters metre metres metro metros metri متر"
# A prefix may stand apart, as Persian often writes it.
_PREFIXES = {"m": "milli mili میلی ملی", "c": "centi zenti سانتی سنتی", "k": "kilo کیلو"}
_PREFIXED = {
    "m": _METRE,
    "g": "gram grams gramm gramme grammes gramo gramos grammo grammi گرم",
    "W": "watt watts vatio vatios وات",
    "J": "joule joules julio julios ژول",
    "Pa": "pascal pascals پاسکال",
    "cal": "کالری",
}
_WORDS = {
    "cm": "سانت سم",
    "mm": "مم ملم",
    "μm": "micron microns micras میکرون",
    "in": "zoll pouce pouces pulgada pulgadas pollice pollici اینچ",
    "ft": "fuss pied pieds pie pies piede piedi فوت",
    "K": "kelvin کلوین",
    "°C": "celsius centigrade centigrados centigradi سلسیوس سانتیگراد",
    "°F": "fahrenheit فارنهایت",
    "°": "degree grad degre degres grado grados gradi درجه",
    "%": "percent prozent درصد",
    "h": "stunde stunden heure heures hora horas ora ore ساعت",
    "d": "tag tage jour jours dia dias giorno giorni روز",
    "yr": "jahr jahre an ans ano anos anno anni سال",
    "s": "second seconds ثانیه",
    "/": "per pro par por al بر",
    "²": "carre carres cuadrado cuadrados quadro quadri quadrato quadrati squared مربع",
    "³": "cube cubes cubico cubicos cubo cubi cubed مکعب",
    "m²": "mq qm quadratmeter مترمربع",
    "m³": "cbm kubikmeter مترمکعب",
    "m²K": "mqk",
}
_SYMBOLS = {word: symbol for symbol, words in _WORDS.items() for word in words.split()} | {
    prefix + word: letter + symbol
    for letter, prefixes in (_PREFIXES | {"": ""}).items()
    for prefix in prefixes.split(" ")
    for symbol, words in _PREFIXED.items()
    for word in words.split()
}
_SPLIT_PREFIX = re.compile(rf"\b({'|'.join(' '.join(_PREFIXES.values()).split())})[ -]", re.IGNORECASE)
_POWER_FIRST = re.compile(r"\b(?:(square|sq)|cubic|cu)\.? ?(m|cm|mm|ft|foot|feet|in|inch|inches)\b", re.I)
_RESPELLINGS = (
    (re.compile(r" +(?=[²³])"), ""),
    (re.compile(r"(?:°|degrees) *(?=°)"), ""),  # "degrees Celsius" names its degree twice
    (re.compile(r"(?i)\bkg */ *mc\b"), "kg/m³"),  # the Italian metro cubo
    (re.compile(r"(?i)\bgr(?= */ *(?:[cd]?m|l\b))"), "g"),  # beside metric units this is a gram, not a grain
)


def folded(text: str) -> str:
    """Spell `text` without letter case, accents or direction marks, and with the Persian forms of ی and ک."""
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_ARABIC_FORMS)
    return "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))


def in_symbols(unit: str) -> str:
    """Return `unit` with a symbol in place of each word that is known."""
    joined = _SPLIT_PREFIX.sub(r"\1", unit.translate(_ARABIC_FORMS))
    text = re.sub(r"[^\W\d_]{2,}", lambda word: _SYMBOLS.get(folded(word[0]), word[0]), joined)
    text = _POWER_FIRST.sub(lambda power: power[2] + ("²" if power[1] else "³"), text)
    for pattern, replacement in _RESPELLINGS:
        text = pattern.sub(replacement, text)
    return text
