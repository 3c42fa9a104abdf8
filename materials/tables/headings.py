"""The words that head each column, in English, German, French, Spanish, Italian and Persian."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from calc.engine.core import units
from calc.engine.core.units.words import folded
from materials.properties import PROPERTIES, QUANTITIES

# A word, with the apostrophe of a French or Italian article. ThermalConductivity is two.
WORD = re.compile(r"(?i:\b(?:d|l|dell|all)['’])|[A-Z]?[a-z]{2,}(?=[A-Z][a-z]{2})|[^\W\d_]+|\d+")


class Term(NamedTuple):
    """A heading is one or more names of a field, among words that change nothing."""

    field: str
    names: str  # apart by bars
    needs: str = ""  # one of these words must come with them
    allows: str = ""  # and these may
    unit: str | None = None  # that the names imply


_LITTLE_WORDS = """
    of the to for per der des von für de du des la le à au aux en pour d' l' d’ l’ del el al a di della dello
    alla dell' all' dell’ all’ در برابر
    thermal therm term thermische thermischer thermique térmica térmico termica termico حرارتی حرارت گرمایی گرما
    value values wert werte valeur valor valore مقدار عدد
    coefficient coef coeff koeffizient coeficiente coefficiente ضریب factor faktor facteur fattore
    design declared nominal typical mean average bemessungswert nennwert rechenwert bemessung deklarierte
    deklarierter mittlere utile déclarée déclaré nominale moyenne calcul diseño cálculo declarada declarado media
    medio progetto calcolo dichiarata dichiarato طراحی اسمی متوسط میانگین موثر مفید
"""
_MATERIAL = """
    material materials product baustoff baustoffs baustoffes stoff werkstoff produkt matériau matériaux produit
    materiales producto materiale materiali prodotto ماده مواد مصالح محصول
"""
_DRY = "dry trocken sec sèche seco seca secco secca خشک"
_VAPOUR = "water vapour vapor wasserdampf dampf vapeur eau agua vapore acqueo acqua بخار آب"
_DIFFUSION = f"{_VAPOUR} diffusion difusión diffusione نفوذ پخش انتشار"
_VAPOUR_RESISTANCE = "resistance|widerstand|résistance|resistencia|resistenza|مقاومت"
_SPECIFIC = (
    "specific spezifische spez spécifique massique específico específica specifico specifica massica ویژه"
)
_CONDUCTIVITY = """
    conductivity|thermal conductivity|λ|λd|λ d|λu|λ u|λb|λ b|λr|λ r|lambda|lambda d|k|
    wärmeleitfähigkeit|leitfähigkeit|wärmeleitzahl|
    wärmeleitwert|wärmeleitkoeffizient|wärmeleitf|wlf|conductivité|conductibilité|conductividad|conductibilidad|
    conducibilità|conduttività|conduttibilità|conduct|conductiv|
    ضریب هدایت حرارتی|هدایت|قابلیت هدایت|رسانایی|رسانندگی|رسانش|لاندا|لامبدا
"""
_MU = """
    mu|μ|my|mü|diffusionswiderstandszahl|wasserdampfdiffusionswiderstandszahl|dampfdiffusionswiderstandszahl|
    diffusionswiderstand|wasserdampfdiffusionswiderstand|dampfdiffusionswiderstand|diffusionswiderstandsfaktor|
    widerstandszahl|diffusionszahl
"""
_WET = "wet damp feucht nass humide húmedo húmeda umido umida مرطوب min"
_RESISTANCE = """
    resistance|thermal resistance|r|rd|r d|
    wärmedurchlasswiderstand|wärmewiderstand|durchlasswiderstand|widerstand|résistance|
    resistencia|resistenza|مقاومت
"""
_PERMEABILITY = "permeability|permeabilität|perméabilité|permeabilidad|permeabilità|نفوذپذیری|تراوایی"
_CURVE = "curve kurve courbe curva منحنی"

# Where two properties share a name, the unit decides; with none, the first.
_LISTED_TERMS = (
    Term("id", "id|slug|kennung|identifiant|identificador|identificativo|شناسه"),
    Term(
        "name",
        "|".join(_MATERIAL.split())
        + """|name|bezeichnung|benennung|materialname|produktname|baustoffname|materialbezeichnung|
        produktbezeichnung|baustoffbezeichnung|handelsname|dämmstoff|isolant|aislante|isolante|عایق|
        material name|product name|nom|désignation|
        libellé|dénomination|nombre|denominación|designación|nome|denominazione|designazione|نام|عنوان|اسم""",
        allows="commercial comercial commerciale trade تجاری ساختمانی",
    ),
    Term("description", "description|beschreibung|descripción|descrizione|شرح", allows=_MATERIAL),
    Term(
        "category",
        """category|group|class|type|kategorie|gruppe|klasse|typ|baustoffgruppe|materialgruppe|produktgruppe|
        stoffgruppe|catégorie|groupe|famille|classe|categoría|grupo|familia|clase|tipo|gruppo|famiglia|tipologia|
        دسته|دسته بندی|گروه|رده|نوع""",
        allows=_MATERIAL,
    ),
    Term(
        "source",
        "source|reference|ref|citation|quelle|datenquelle|référence|fuente|referencia|fonte|riferimento|منبع|مرجع|ماخذ",
        allows="data données datos dati",
    ),
    Term("basis", "basis|grundlage|base|مبنا"),
    Term("conductivity", _CONDUCTIVITY, allows=_MATERIAL),
    Term(
        "conductivity_range",
        _CONDUCTIVITY,
        needs="range bereich spanne plage intervalle rango intervalo intervallo بازه محدوده",
    ),
    Term("conductivity_curve", _CONDUCTIVITY, needs=_CURVE),
    Term("curve_basis", "basis|grundlage|base|مبنای|مبنا", needs=_CURVE),
    Term("resistance", _RESISTANCE, allows="rated"),
    Term("resistance", "rsi", unit=units.RESISTANCE.si),
    Term(
        "resistivity",
        f"resistivity|1 k|1 λ|résistivité|resistividad|resistività|مقاومت ویژه|{_RESISTANCE}",
        allows="spezifischer spez",
    ),
    Term("resistivity", "r in|r inch", unit="h·ft²·°F/(Btu·in)"),
    Term(
        "thickness",
        """thickness|d|dicke|stärke|schichtdicke|schichtstärke|nenndicke|plattendicke|dämmdicke|dämmstoffdicke|
        materialstärke|materialdicke|
        thickness t|épaisseur|épaisseur e|espesor|espesor e|grosor|spessore|spessore s|ضخامت""",
        allows=f"{_MATERIAL} layer couche capa strato لایه",
    ),
    Term(
        "density",
        """density|ρ|rho|rohdichte|dichte|trockenrohdichte|schüttdichte|raumgewicht|masse volumique|densité|
        poids volumique|densidad|masa volumétrica|peso específico|densità|massa volumica|massa volumetrica|
        peso specifico|چگالی|دانسیته|جرم حجمی|جرم مخصوص|وزن مخصوص|وزن حجمی""",
        allows=f"{_MATERIAL} {_DRY} bulk gross apparent apparente aparente ظاهری",
    ),
    Term(
        "specific_heat",
        """specific heat|specific heat capacity|heat capacity|c|cp|c p|wärmekapazität|wärmespeicherkapazität|
        spezifische wärme|spez wärme|wärmekap|chaleur|capacité|calor|capacidad|calore|capacità|ظرفیت|گرمای|حرارت مخصوص""",
        allows=f"{_SPECIFIC} calorifique calorífica calorifica مخصوص",
    ),
    Term(
        "conductance",
        "conductance|c|wärmedurchlasskoeffizient|wärmedurchlasszahl|conductancia|conduttanza",
    ),
    Term("mu", _MU, allows=f"{_DIFFUSION} {_DRY} max", unit=""),
    Term("mu", f"{_VAPOUR_RESISTANCE}|resistivity|résistivité|resistividad", needs=_DIFFUSION),
    Term("mu", _PERMEABILITY),
    Term("mu_wet", _MU, needs=_WET, allows=_DIFFUSION, unit=""),
    Term("mu_wet", f"{_PERMEABILITY}|{_VAPOUR_RESISTANCE}", needs=_WET),
    Term("sd", "sd|s d|sdwert", unit="m", allows=_DIFFUSION),
    Term(
        "sd",
        """equivalent air thickness|equivalent air layer thickness|äquivalente luftschichtdicke|
        diffusionsäquivalente luftschichtdicke|wasserdampfdiffusionsäquivalente luftschichtdicke|
        épaisseur air équivalente|épaisseur lame air équivalente|épaisseur équivalente air|espesor aire equivalente|
        espesor equivalente aire|espesor capa aire equivalente|spessore aria equivalente|spessore equivalente aria|
        spessore strato aria equivalente|ضخامت لایه هوای معادل|ضخامت هوای معادل|ضخامت معادل هوا|ضخامت معادل لایه هوا""",
        unit="m",
    ),
    Term("sd", "permeance|perméance|permeancia|permeanza"),
    Term("sd", _VAPOUR_RESISTANCE, needs=_DIFFUSION),
    Term(
        "emittance",
        """emittance|emissivity|ε|epsilon|emissionsgrad|emissivität|emissionskoeffizient|emissionsvermögen|émissivité|
        émittance|emisividad|emitancia|emissività|emittanza|گسیل|گسیلندگی|گسیلش|صدور|نشر""",
        unit="",
    ),
    Term(
        "max_temperature",
        "temperature|temp|t|limit|temperatur|température|temperatura|دما|دمای",
        needs="""max maximum service maximale maximal limite emploi utilisation máxima máx servicio uso massima
        esercizio impiego حداکثر بیشینه کارکرد کاری سرویس""",
    ),
    Term(
        "max_temperature",
        """tmax|anwendungsgrenztemperatur|anwendungstemperatur|einsatztemperatur|höchsttemperatur|maximaltemperatur|
        grenztemperatur|max temperature|service temperature""",
        allows="obere",
    ),
    Term("typical", "typical|typisch|typique|típico|tipico"),
    Term("use", "use|verwendung|usage|utilisation|uso|utilizzo|کاربرد"),
    Term("asbestos", "asbestos|asbest|asbesthaltig|amiante|amianto|asbesto|آزبست|پنبه نسوز"),
    Term(
        "aliases",
        """aliases|alias|also known as|synonyms|synonyme|andere namen|synonymes|autres noms|sinónimos|otros nombres|
        sinonimi|altri nomi|مترادف|نام های دیگر""",
    ),
    Term(
        "notes",
        """notes|note|comment|comments|remarks|bemerkung|bemerkungen|anmerkung|anmerkungen|hinweis|hinweise|kommentar|
        notiz|notizen|remarque|remarques|commentaire|commentaires|observations|nota|notas|observaciones|comentario|
        comentarios|osservazioni|commento|commenti|توضیحات|توضیح|یادداشت|ملاحظات""",
    ),
)


def _plain_term(field: str) -> Term:
    """A property that is not listed above is known by its name, which exports write, and by its title."""
    has_no_unit = field in QUANTITIES and not QUANTITIES[field].si
    return Term(field, f"{field}|{PROPERTIES[field].spec.title}", unit="" if has_no_unit else None)


_UNLISTED = [field for field in PROPERTIES if all(term.field != field for term in _LISTED_TERMS)]
TERMS = (*_LISTED_TERMS, *map(_plain_term, _UNLISTED))
# These are whole headings, with their field and unit. Beside other words, perm is only a unit.
_WHOLE = {"perm": ("sd", "perm"), "perms": ("sd", "perm"), "c value": ("conductance", None)}
# These have other meanings too, so they head a field only beside one of its units.
_BESIDE_A_UNIT = {
    "thickness": "e|ep|s|sp|t",
    "conductivity": "cond|ضریب انتقال حرارت",
    "specific_heat": "ce|cs|thermal capacity",
    "density": "dens|mv|mva",
}


def words_of(text: str) -> list[str]:
    """Spell each word without case or accents, so that Wärme, Waerme and WARME are one."""
    return [re.sub("(?<=[aou])e", "", folded(word)) for word in WORD.findall(text)]


def _spellings(names: str) -> Iterator[str]:
    """Yield a pattern for each name without its little words, and one for it all run together."""
    for name in map(words_of, names.split("|")):
        yield " ?".join([word for word in name if word not in _LITTLE] or name)
        yield "".join(name)


_LITTLE = frozenset(words_of(_LITTLE_WORDS))
# With no unit, a resistance to vapour is μ only where it is called a factor.
_FACTOR = frozenset(
    words_of("factor faktor facteur fattore coefficient coef coeff coeficiente coefficiente ضریب")
)
_WET_WORDS, _DRY_WORDS = frozenset(words_of(_WET)), frozenset(words_of(f"{_DRY} max"))


class _Field:
    """The terms of one field, ready to match."""

    def __init__(self, terms: list[Term]) -> None:
        patterns = [set(_spellings(term.names)) for term in terms]
        self._terms = [
            (term, re.compile(f" (?:{'|'.join(names)}) "), set(words_of(term.needs)))
            for term, names in zip(terms, patterns, strict=True)
        ]
        self._names = re.compile(f" (?:(?:{'|'.join(set().union(*patterns))}) ){{1,4}}")
        self._asides = {word for term in terms for word in words_of(f"{term.needs} {term.allows}")}

    def terms_in(self, words: list[str]) -> list[Term]:
        """Return the terms that `words` use, or none if any word is foreign to this field."""
        telling = [word for word in words if word not in _LITTLE] or words
        for kept in (telling, [word for word in telling if word not in self._asides]):
            text = f" {' '.join(kept)} "
            if self._names.fullmatch(text):
                return [
                    term
                    for term, names, needs in self._terms
                    if names.search(text) and (not needs or needs.intersection(words))
                ]
        return []


_FIELDS = {
    field: _Field([term for term in TERMS if term.field == field])
    for field in dict.fromkeys(term.field for term in TERMS)
}


_LOOSE_FIELDS = {field: _Field([Term(field, names)]) for field, names in _BESIDE_A_UNIT.items()}


_VOCABULARY = "|".join(
    "".join(words_of(text))
    for text in (
        _LITTLE_WORDS,
        *_WHOLE,
        *_BESIDE_A_UNIT.values(),
        *(f"{term.names} {term.needs} {term.allows}" for term in TERMS),
    )
)


def is_known(word: str) -> bool:
    """Whether any heading may hold `word`. Most cells above a table fail at their first."""
    return "".join(words_of(word)) in _VOCABULARY


def loose_meanings(label: str) -> Iterator[str]:
    """Yield each field that a heading names if its unit agrees."""
    words = words_of(label)
    return (name for name, field in _LOOSE_FIELDS.items() if field.terms_in(words))


def meanings(label: str) -> Iterator[tuple[str, str | None]]:
    """Yield each field that a heading without its unit may name, with the unit that it implies."""
    words = words_of(label)
    if whole := _WHOLE.get(" ".join(WORD.findall(label.lower()))):
        yield whole
    if _WET_WORDS.intersection(words) and _DRY_WORDS.intersection(words):  # μ wet/dry holds both, as 5/10
        words = [word for word in words if word not in _WET_WORDS]
    for name, field in _FIELDS.items():
        if terms := field.terms_in(words):
            implied = next((term.unit for term in terms if term.unit is not None), None)
            yield name, "" if name in ("mu", "mu_wet") and _FACTOR.intersection(words) else implied
