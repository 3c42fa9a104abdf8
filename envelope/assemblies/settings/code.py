from calc.engine.codes.options import CodeOptions, SpecialCase
from envelope.assemblies.setting import Setting

CODE = Setting("code", CodeOptions, CodeOptions(), order=50)
SPECIAL_CASE = Setting[SpecialCase]("special_case", SpecialCase, None, order=51)

SETTINGS = (CODE, SPECIAL_CASE)
