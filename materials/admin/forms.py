"""A material's form. Its numbers are typed as in a table, so they take any unit, a range or a curve."""

from typing import Any, get_args

from django import forms

from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from calc.engine.core.units import TEMPERATURE
from calc.engine.core.units.quantity import current_system, unit_system
from materials import curation
from materials.display import title
from materials.entry import FIELDS, MaterialEntry, Property
from materials.models import Material, State
from materials.properties import QUANTITIES
from materials.tables.cells import read_cells
from materials.tables.columns import Column
from materials.tables.exporting import cell

NUMBERS = [name for name in FIELDS if name in QUANTITIES]
_HELP = {
    "conductivity_range": "As “0.033 to 0.040”. The editor shows the range of U that follows.",
    "conductivity_curve": "Temperature and conductivity in pairs, as “10: 0.035; 100: 0.048”.",
    "mu": "“tight” for a vapour-tight material.",
}


class MaterialForm(forms.ModelForm):
    opened = forms.CharField(widget=forms.HiddenInput, required=False)
    units = forms.CharField(widget=forms.HiddenInput)  # as they were when the form was drawn
    curve_basis = forms.ChoiceField(
        label="The curve holds", choices=FIELDS["conductivity_curve"].fields["basis"].labels or {}
    )
    typical = forms.MultipleChoiceField(
        label="Typical only",
        required=False,
        choices=lambda: [(name, title(name)) for name in get_args(Property)],
        widget=forms.CheckboxSelectMultiple,
        help_text="Values that no publication, maker or test stands behind.",
    )

    class Meta:
        model = Material
        fields = ["state", *FIELDS]
        labels = {name: title(name) for name in FIELDS}
        help_texts = {name: spec.description for name, spec in FIELDS.items()}
        widgets = {name: forms.Textarea({"rows": 4, "cols": 80}) for name in ("source", "notes")} | {
            name: forms.TextInput({"size": 80}) for name in ("name", "aliases")
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        material = self.instance
        self.before = curation.snapshot(material)
        self.system = self.data["units"] if self.data.get("units") in ("si", "ip") else current_system()
        self.initial.update(opened=material.updated.isoformat(), units=self.system)
        self.initial["curve_basis"] = (self.before["conductivity_curve"] or {}).get("basis", "mean")
        states = [State.DRAFT, State.PUBLISHED]
        if material._state.adding:
            self.initial["state"] = State.DRAFT
        else:
            states = [state for state in State if curation.can_move(material, state)]
        self.fields["state"] = forms.ChoiceField(choices=[(state.value, state.label) for state in states])
        with unit_system(self.system):
            for name in NUMBERS:
                self.fields[name] = _number_field(name)
                shown = cell(name, self.before[name], 6)
                self.initial[name] = "" if shown is None else str(shown).removesuffix(".0")

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        typed = {name: given.pop(name, "") for name in NUMBERS}
        if not self.instance._state.adding and given.get("opened") != self.initial["opened"]:
            self.add_error(None, curation.edit_conflict(self.instance).problems[0].message)
        if not self.errors:
            try:
                with unit_system(self.system):
                    self.entry = self._entry(given, typed)
            except InputError as error:
                for problem in error.problems:
                    self.add_error(problem.field.partition(".")[0] or None, problem.message)
        return given

    def _entry(self, given: dict[str, Any], typed: dict[str, str]) -> MaterialEntry:
        # A number that was left alone keeps all its digits.
        values = {name: given[name] for name in FIELDS if name not in typed}
        values |= {name: self.before[name] if text else None for name, text in typed.items()}
        edited = [name for name in NUMBERS if typed[name] != self.initial[name]]
        cells = [
            (Column(name, name, QUANTITIES[name].unit, TEMPERATURE.unit), typed[name]) for name in edited
        ]
        parsed = read_cells([*cells, (Column("notes", "notes"), given["notes"])])
        if typed["conductivity"] and "conductivity" not in edited:
            parsed.pop("conductivity", None)  # a new range alone gives its middle
        values |= dict.fromkeys(edited) | parsed
        if curve := values["conductivity_curve"]:
            values["conductivity_curve"] = curve | {"basis": given["curve_basis"]}
        return read(MaterialEntry, values)


def _number_field(name: str) -> forms.CharField:
    unit = QUANTITIES[name].unit
    if is_curve := name == "conductivity_curve":
        unit = f"{TEMPERATURE.unit}: {unit}"
    return forms.CharField(
        label=f"{title(name)} [{unit}]" if unit else title(name),
        required=False,
        help_text=_HELP.get(name) or FIELDS[name].description,
        widget=forms.Textarea({"rows": 4, "cols": 80}) if is_curve else forms.TextInput,
    )
