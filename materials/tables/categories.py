"""The words for each category in German, French, Spanish, Italian and Persian."""

from materials.entry import Category
from materials.tables.headings import words_of

_NAMES: dict[Category, str] = {
    "insulation": """dämmstoff|dämmung|wärmedämmung|wärmedämmstoff|isolant|isolation|isolant thermique|aislante|
        aislamiento|aislante térmico|isolante|isolamento|isolante termico|عایق|عایق حرارتی""",
    "board": "platte|bauplatte|plaque|panneau|panneaux|placa|panel|lastra|pannello|صفحه|پانل",
    "wood board": "holzwerkstoff|panneau de bois|panneaux de bois|tablero|pannello di legno|تخته",
    "timber": "holz|hölzer|vollholz|bois|madera|legno|legname|چوب",
    "masonry": """mauerwerk|ziegel|mauerstein|maçonnerie|brique|fábrica|albañilería|mampostería|ladrillo|muratura|
        laterizio|mattone|بنایی|مصالح بنایی|آجر""",
    "concrete": "beton|hormigón|concreto|calcestruzzo|بتن",
    "stone": "naturstein|pierre|piedra|pietra|سنگ",
    "plaster and render": """putz|mörtel|putze und mörtel|enduit|plâtre|mortier|enlucido|revoco|yeso|mortero|
        intonaco|malta|اندود|ملات|گچ""",
    "cladding": "fassadenbekleidung|bardage|revestimiento de fachada|rivestimento di facciata|نما",
    "roofing": "dachdeckung|couverture|cubierta|copertura|پوشش بام",
    "membrane": """folie|abdichtung|dampfbremse|dampfsperre|étanchéité|pare-vapeur|membrana|lámina|
        impermeabilización|guaina|impermeabilizzazione|عایق رطوبتی|بخاربند""",
    "floor finish": "bodenbelag|bodenbeläge|revêtement de sol|pavimento|pavimentazione|کفپوش",
    "metal": "metall|métaux|metallo|فلز|فلزات",
    "glass and plastic": "glas|kunststoff|verre|plastique|vidrio|plástico|vetro|plastica|شیشه|پلاستیک",
    "soil and fill": "erdreich|schüttung|remblai|relleno|terreno|خاک",
    "refractory": "feuerfest|réfractaire|refractario|refrattario|نسوز",
    "other": "sonstige|sonstiges|autre|divers|otro|altro|سایر|متفرقه",
}


def _stem(name: str) -> str:
    """Drop the endings that make a plural in any of the languages."""
    words = (word.removesuffix("ها").removesuffix("en").rstrip("s").rstrip("aeio") for word in words_of(name))
    return "".join(words)


_CATEGORIES = {_stem(name): category for category, names in _NAMES.items() for name in names.split("|")}


def category_named(name: str) -> Category | None:
    return _CATEGORIES.get(_stem(name[:100]))
