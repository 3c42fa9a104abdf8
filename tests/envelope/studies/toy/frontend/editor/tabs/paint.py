from envelope.studies import paint
from frontend.editor.extensions import Tab


def _panel(study):
    return {"litres": study.once(paint.litres)}


TABS = (Tab("paint", "Paint", 70, "frontend/editor/tabs/paint.html", _panel, paint.headline, "Paint"),)
