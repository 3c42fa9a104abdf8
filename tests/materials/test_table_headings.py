import re
import unicodedata

import pytest

from materials.tables.columns import QUANTITIES, recognise

HEADINGS = {
    "name": "Bezeichnung|Baustoff|Produktname|Matériau|Nom du matériau|Désignation|Nombre del material|Producto"
    "|Materiale|Nome del prodotto|Denominazione|نام|نام مصالح|مصالح ساختمانی|ProductName",
    "description": "Beschreibung|Descripción|Descrizione del materiale|شرح",
    "category": "Kategorie|Catégorie|Tipo de material|Categoria|Material type|دسته‌بندی|نوع مصالح",
    "source": "Quelle|Source des données|Fuente|Fonte|منبع",
    "notes": "Bemerkungen|Remarques|Observaciones|Osservazioni|توضیحات",
    "aliases": "Synonyme|Autres noms|Sinónimos|Sinonimi|نام‌های دیگر",
    "asbestos": "Asbest|Amiante|Amianto|آزبست",
    "conductivity": "therm. Leitfähigkeit [W/mK]|Cond. térmica (W/mK)|ضریب انتقال حرارت (W/mK)|"
    "Wärmeleitfähigkeit λ [W/(m·K)]|λ-Wert [W/mK]|Bemessungswert der Wärmeleitfähigkeit in W/(mK)"
    "|Wärmeleitzahl (W/mK)|Conductivité thermique (W/m.K)|Conductivité thermique utile λ en W/(m.K)"
    "|Conductividad térmica (W/mK)|Coeficiente de conductividad térmica [W/m·K]|Conducibilità termica (W/mK)"
    "|Conduttività termica dichiarata λD [W/mK]|ضریب هدایت حرارتی (W/m.K)|ضریب هدایت حرارت (وات بر متر کلوین)"
    "|رسانندگی گرمایی W/mK|(W/m.K) ضریب هدایت حرارتی|ThermalConductivity [W m-1 K-1]|Conductivity (λ, W/mK)"
    "|Wärmeleitfähigkeit bei 10 °C [W/mK]|Conductivité à 10°C (W/mK)|Wärmeleitfähigkeit / Conductivity (W/mK)",
    "resistance": "Thermal resistance [(m2 K)/W]|R (m²·K)/W|Wärmedurchlasswiderstand R [m²K/W]|R-Wert (m²K/W)"
    "|Wärmedurchlaßwiderstand [m²K/W]|Résistance thermique (m².K/W)|Resistencia térmica (m2K/W)"
    "|Resistenza termica (mqK/W)|مقاومت حرارتی (m2.K/W)",
    "resistivity": "Résistivité thermique (m.K/W)|Resistividad (mK/W)",
    "conductance": "Wärmedurchlasskoeffizient [W/m²K]|Conductancia térmica (W/m2K)|Conduttanza (W/m2K)",
    "thickness": "Dicke [m]|Schichtdicke d in m|Stärke (m)|Épaisseur (en m)|e (m)|Espesor (metros)|Spessore s (m)"
    "|s [m]|ضخامت (متر)|ضخامت بر حسب متر",
    "density": "Rohdichte ρ [kg/m³]|Trockenrohdichte kg/m3|Masse volumique sèche (kg/m3)|Densité (kg/m³)"
    "|Densidad aparente (kg/m3)|Densità (kg/mc)|Massa volumica [kg/m³]|چگالی (کیلوگرم بر متر مکعب)"
    "|وزن مخصوص خشک (kg/m3)|جرم حجمی (kg/m3)",
    "specific_heat": "spez. Wärmekapazität [J/(kgK)]|Spezifische Wärme c (J/kgK)|Chaleur spécifique (J/kg.K)"
    "|Capacité thermique massique (J/kg.K)|Calor específico (J/kgK)|Capacidad calorífica específica (J/kg·K)"
    "|Calore specifico (J/kgK)|ظرفیت گرمایی ویژه (J/kg.K)|گرمای ویژه (J/kg.K)|Specific heat capacity Cp (J/kgK)",
    "mu": "μ min/max|Diffusionswiderstandszahl (feucht/trocken)|"
    "μ-Wert|µ [-]|Wasserdampf-Diffusionswiderstandszahl μ|Diffusionswiderstandszahl|μ trocken"
    "|Facteur de résistance à la diffusion de vapeur d'eau|Résistance à la diffusion de la vapeur d’eau (μ)"
    "|Factor de resistencia a la difusión del vapor de agua|Fattore di resistenza al vapore acqueo"
    "|ضریب مقاومت در برابر نفوذ بخار آب|Water vapor diffusion resistance factor",
    "mu_wet": "μ feucht|μ humide|μ húmedo|μ umido|μ min|Vapour resistance factor (wet)",
    "sd": "s_d [m]|"
    "sd-Wert [m]|diffusionsäquivalente Luftschichtdicke|Épaisseur d'air équivalente Sd (m)"
    "|Espesor de aire equivalente (m)|Spessore d'aria equivalente|ضخامت لایه هوای معادل|Valeur Sd",
    "emittance": "Emissionsgrad ε|Émissivité|Emisividad|Emissività|ضریب گسیل",
    "max_temperature": "Anwendungsgrenztemperatur [°C]|max. Temperatur (°C)|Température maximale d'emploi (°C)"
    "|Temperatura máxima de servicio (ºC)|Temperatura massima di esercizio °C|حداکثر دمای کاری (درجه سانتیگراد)",
}
UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})
ARABIC = str.maketrans({"ی": "ي", "ک": "ك", "\u200c": " "})


def spellings(heading):
    apart = unicodedata.normalize("NFD", heading)
    bare = re.sub("[\u0300-\u036f]", "", apart)
    turned = (
        heading.translate(UMLAUTS),
        heading.translate(ARABIC),
        heading.upper(),
        f"\u200f{heading}\u200e",
    )
    return {heading, apart, bare, *turned}


@pytest.mark.parametrize("field", HEADINGS)
def test_headings_in_six_languages_however_they_are_spelled(field):
    missed = []
    for heading in (form for usual in HEADINGS[field].split("|") for form in spellings(usual)):
        column = recognise(heading)
        is_read = column and column.field == field
        if not is_read or (
            field in QUANTITIES and (column.unit is None or QUANTITIES[field].to_si(1, column.unit) != 1)
        ):
            missed.append((heading, column))
    assert missed == []


@pytest.mark.parametrize(
    ("heading", "field", "unit"),
    [
        ("sd (perm)", "sd", "perm"),
        ("Perms", "sd", "perm"),
        ("Vapour resistance (perm-in)", "mu", "perm-in"),
        ("C-value", "conductance", None),
        ("c", "specific_heat", None),
    ],
)
def test_words_that_several_properties_share(heading, field, unit):
    assert recognise(heading)[1:3] == (field, unit)


@pytest.mark.parametrize(
    "heading",
    [
        "Resistencia a la compresión (MPa)",
        "Resistenza (N/mm2)",
        "Résistance au feu (min)",
        "Capacité portante (kg/m2)",
        "Conductivité électrique (S/m)",
        "Temperatur [°C]",
        "Min temperature (°C)",
        "Wärmedurchgangskoeffizient U [W/m²K]",
        "Prix (€/m²)",
        "Product ID",
        "مقاومت فشاری (MPa)",
        "E (MPa)",
        "ضریب انتقال حرارت (W/m2K)",
        "s",
    ],
)
def test_another_property_is_not_taken_for_one_of_ours(heading):
    assert recognise(heading) is None
