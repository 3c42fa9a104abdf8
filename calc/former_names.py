"""The Python names of release 0.1.0 that have since moved or changed, kept working for the programs that use them.

Envelope itself uses none of them. A row of the table has one of four forms:

    "old.module": "new.module"                  A module has moved; or a package, with all that it holds.
    "module:Old": "New" or "other.module:New"   Something in a module has another name, or another home.
    "module:Class.old": "new" or "module:new"   An attribute or a method has another name, or has left its class.
    "module:function(old)": "new" or None       An argument has another name, or is no longer needed.

In the last three, `module` and `Class` are today's names, but a module that has been dissolved keeps its own. The
`function` is today's too, and may be a method; it is wrapped where it stands, for every caller. The fields of a
msgspec Struct can be renamed only with their class, and then `function` is the former name of that class.
"""

import inspect
import re
import sys
from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import contextmanager
from functools import wraps
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType
from typing import Any, Literal

FORMER_NAMES: dict[str, str | None] = {
    # Modules
    "calc.engine.units.conversion": "calc.engine.conversion.converter",
    "calc.engine.units.calculators": "calc.engine.conversion.calculators",
    "calc.engine.arrays": "calc.engine.core.arrays",
    "calc.engine.calculators": "calc.engine.core.calculators",
    "calc.engine.discovery": "calc.engine.core.discovery",
    "calc.engine.errors": "calc.engine.core.errors",
    "calc.engine.jobs": "calc.engine.core.jobs",
    "calc.engine.limits": "calc.engine.core.limits",
    "calc.engine.measured": "calc.engine.core.measured",
    "calc.engine.reading": "calc.engine.core.reading",
    "calc.engine.results": "calc.engine.core.results",
    "calc.engine.schema": "calc.engine.core.schema",
    "calc.engine.tables": "calc.engine.core.tables",
    "calc.engine.writing": "calc.engine.core.writing",
    "calc.engine.units": "calc.engine.core.units",
    "calc.engine.text": "calc.engine.files.text",
    "calc.engine.assembly": "calc.engine.model.assembly",
    "calc.engine.material": "calc.engine.model.material",
    "calc.engine.framing": "calc.engine.model.framing",
    "calc.engine.corrections": "calc.engine.model.corrections",
    "calc.engine.conditions": "calc.engine.model.conditions",
    "calc.engine.materials": "calc.engine.laboratory",
    "calc.engine.radiant": "calc.engine.physics.radiation",
    "calc.engine.moisture.psychrometrics": "calc.engine.physics.psychrometrics",
    "calc.engine.transient.sun": "calc.engine.physics.sun",
    "calc.engine.transient.synthetic": "calc.engine.climate.synthetic",
    "calc.engine.building.air": "calc.engine.components.air",
    "calc.engine.building.attic": "calc.engine.components.attic",
    "calc.engine.building.foundations": "calc.engine.components.foundations",
    "calc.engine.building.glazing": "calc.engine.components.glazing",
    "calc.engine.building.ground": "calc.engine.components.ground",
    "calc.engine.building.infiltration": "calc.engine.components.infiltration",
    "calc.engine.building.openings": "calc.engine.components.openings",
    "calc.engine.building.spaces": "calc.engine.components.spaces",
    "calc.engine.building.quantities": "calc.engine.components.quantities",
    "calc.engine.building.codes": "calc.engine.codes.energy_code",
    "calc.engine.building.assembly_check": "calc.engine.codes.assembly_check",
    "calc.engine.building.options": "calc.engine.codes.options",
    "calc.engine.building.verdicts": "calc.engine.codes.verdicts",
    "calc.engine.moisture.annual": "calc.engine.moisture.glaser.annual",
    "calc.engine.moisture.cautions": "calc.engine.moisture.glaser.cautions",
    "calc.engine.moisture.check": "calc.engine.moisture.glaser.check",
    "calc.engine.moisture.condensation": "calc.engine.moisture.glaser.condensation",
    "calc.engine.moisture.din4108": "calc.engine.moisture.glaser.din4108",
    "calc.engine.moisture.figures": "calc.engine.moisture.glaser.figures",
    "calc.engine.moisture.remedies": "calc.engine.moisture.glaser.remedies",
    "calc.engine.moisture.year": "calc.engine.moisture.glaser.year",
    "calc.engine.moisture.line": "calc.engine.moisture.glaser.grid",
    "calc.engine.steady.cut": "calc.engine.steady.framed_section",
    "calc.engine.section.details": "calc.engine.section.junction_types",
    "envelope.downloads": "envelope.web.downloads",
    "envelope.logs": "envelope.web.logs",
    "envelope.middleware": "envelope.web.middleware",
    "envelope.rate_limits": "envelope.web.rate_limits",
    "envelope.refusals": "envelope.web.refusals",
    "envelope.units": "envelope.web.units",
    "envelope.api.codec": "envelope.web.codec",
    "envelope.api.errors": "envelope.web.errors",
    "envelope.backup": "envelope.operation.backup",
    "envelope.health": "envelope.operation.health",
    "envelope.installation": "envelope.operation.installation",
    "envelope.server": "envelope.operation.server",
    "envelope.reports.moisture": "envelope.reports.sections.moisture",
    "envelope.reports.thermal_mass": "envelope.reports.sections.thermal_mass",
    "envelope.assemblies.layers": "envelope.studies.layers",
    "envelope.assemblies.mass": "envelope.studies.thermal_mass",
    "envelope.assemblies.study": "envelope.studies.study",
    "envelope.projects.references": "envelope.codes.references",
    "envelope.projects.bundled": "envelope.codes.bundled",
    "frontend.runs.downloads": "frontend.editor.downloads",
    "frontend.projects.choices": "frontend.tools.choices",
    "calc.engine.transient.sheets": "calc.engine.transient.matrices",
    "calc.engine.transient.strips": "calc.engine.transient.paths",
    "calc.engine.transient.wall": "calc.engine.transient.dynamic_assembly",
    "materials.catalogue": "materials.search_index",
    "materials.wording": "materials.display",
    # Names
    "calc.engine.climate.weather:Hours": "calc.engine.core.arrays:Hours",
    "calc.engine.physics.sun:check_sun": "calc.engine.climate.sky:check_sun",
    "calc.engine.building.surfaces:placed": "calc.engine.steady.designed:placed",
    "calc.engine.building.surfaces:subject_of": "calc.engine.codes.subjects:subject_of",
    "calc.engine.components.quantities:Values": "calc.engine.core.arrays:Values",
    "calc.engine.moisture.glaser:Flow": "calc.engine.moisture.glaser.diffusion:Flow",
    "calc.engine.moisture.glaser:Spell": "calc.engine.moisture.glaser.diffusion:PeriodOutcome",
    "calc.engine.moisture.glaser:Water": "calc.engine.moisture.glaser.diffusion:Water",
    "calc.engine.moisture.glaser:advance": "calc.engine.moisture.glaser.diffusion:advance",
    "calc.engine.moisture.glaser:steady_flow": "calc.engine.moisture.glaser.diffusion:steady_flow",
    "envelope.projects.models:StoredCode": "envelope.codes.models:StoredCode",
    "envelope.projects.models:every_code": "envelope.codes.models:every_code",
    "envelope.projects.models:StoredLimit": "envelope.codes.models:StoredLimit",
    "envelope.projects.admin:LimitInline": "envelope.codes.admin:LimitInline",
    "envelope.projects.admin:CodeAdmin": "envelope.codes.admin:CodeAdmin",
    "calc.engine.steady.stack:Course": "ResolvedLayer",
    "calc.engine.steady.stack:Stack": "LayerStack",
    "calc.engine.steady.bridging:Slice": "ProfileBand",
    "calc.engine.steady.bridging:slices_of": "bands_of",
    "calc.engine.steady.bridging:Path": "HeatPath",
    "calc.engine.steady.framed_section:Cut": "SectionCut",
    "calc.engine.steady.framed_section:Stratum": "SectionLayer",
    "calc.engine.steady.framed_section:strata_of": "section_layers_of",
    "calc.engine.transient.matrices:Sheet": "UniformLayer",
    "calc.engine.transient.paths:Strip": "DynamicPath",
    "calc.engine.transient.paths:strips_of": "dynamic_paths_of",
    "calc.engine.transient.paths:sheets_of": "uniform_layers_of",
    "calc.engine.transient.dynamic_assembly:Wall": "DynamicAssembly",
    "calc.engine.transient.dynamic_assembly:wall_of": "dynamic_assembly_of",
    "calc.engine.transient.dynamic_assembly:WallInput": "DynamicAssemblyInput",
    "calc.engine.moisture.glaser.grid:Line": "VapourGrid",
    "calc.engine.moisture.glaser.figures:Run": "WetNodes",
    "calc.engine.section.layouts:Element": "JunctionElement",
    "calc.engine.laboratory.readings:Run": "Readings",
    "calc.engine.conduction.network:Ties": "BoundaryConductances",
    "calc.engine.conduction.network:settle": "solve_network",
    "calc.engine.equipment.film:Lie": "Orientation",
    "calc.engine.core.units.quantity:AIR_PERMEABILITY": "VAPOUR_PERMEABILITY_OF_AIR",
    "envelope.reports.content:Strip": "calc.former_names:_by_title.strip",
    "envelope.assemblies.presets:LAYOUTS": "calc.former_names:_by_title.layouts",
    "envelope.assemblies.presets:LUMBER": "calc.former_names:_by_title.lumber",
    "materials.tables.importing:Plan": "TableImport",
    "envelope.studies.thermal_mass:wall": "dynamic_assembly",
    "envelope.assemblies.analyses:faces": "envelope.studies.heat_flow:faces",
    "envelope.assemblies.analyses:is_framed": "envelope.studies.framing:is_framed",
    "envelope.assemblies.analyses:is_bridged": "envelope.studies.framing:is_bridged",
    "envelope.assemblies.analyses:method_caveats": "envelope.studies.framing:method_caveats",
    "envelope.assemblies.analyses:section": "envelope.studies.framing:section",
    "envelope.assemblies.analyses:moisture": "envelope.studies.moisture:check",
    "envelope.assemblies.analyses:moisture_with_remedies": "envelope.studies.moisture:check_with_remedies",
    "envelope.assemblies.analyses:code": "envelope.studies.code:check",
    "envelope.assemblies.analyses:code_at": "envelope.studies.code:code_at",
    "envelope.assemblies.analyses:cost": "envelope.studies.cost:economic",
    "envelope.assemblies.analyses:cost_cases": "envelope.studies.cost:cost_cases",
    "envelope.assemblies.headlines:MOISTURE_VERDICTS": "envelope.studies.moisture:MOISTURE_VERDICTS",
    "envelope.assemblies.headlines:attempt": "envelope.studies.study:attempt",
    "envelope.assemblies.headlines:u_value": "envelope.studies.heat_flow:headline",
    "envelope.assemblies.headlines:framing": "envelope.studies.framing:headline",
    "envelope.assemblies.headlines:moisture": "envelope.studies.moisture:headline",
    "envelope.assemblies.headlines:moisture_tone": "envelope.studies.moisture:moisture_tone",
    "envelope.assemblies.headlines:surface_verdict": "envelope.studies.moisture:surface_verdict",
    "envelope.assemblies.headlines:delay": "envelope.studies.thermal_mass:headline",
    "envelope.assemblies.headlines:code": "envelope.studies.code:headline",
    "envelope.assemblies.headlines:economic_code": "envelope.studies.cost:economic_code",
    "envelope.assemblies.headlines:code_verdict": "envelope.studies.code:code_verdict",
    "envelope.assemblies.headlines:code_tone": "envelope.studies.code:code_tone",
    "envelope.assemblies.headlines:line_verdict": "envelope.studies.code:line_verdict",
    "envelope.studies.study:Detail": "calc.former_names:_Detail",
    "envelope.reports.sections.moisture:moisture": "_blocks",
    "envelope.reports.sections.thermal_mass:thermal_mass": "_blocks",
    "frontend.templatetags.envelope:step_rows": "calc.former_names:_step_rows",
    "envelope.assemblies.headlines:Headline": "envelope.headline:Headline",
    "envelope.assemblies.headlines:Tone": "envelope.headline:Tone",
    "calc.engine.economics.options:price_basis": "calc.former_names:_price_basis",
    "calc.engine.section.junction_types:Thickness": "InsertThickness",
    "calc.engine.building.model:AirLoss": "calc.engine.building.losses:AirLoss",
    "calc.engine.building.monthly:HEAT_CAPACITY": "calc.engine.building.resolved:HEAT_CAPACITY",
    "calc.engine.building.monthly:OBLIQUE_SUN": "calc.engine.building.resolved:OBLIQUE_SUN",
    "calc.engine.moisture.glaser:straight_flow": "calc.engine.moisture.glaser.diffusion:steady_flow",
    "calc.engine.moisture.surface:SurfaceInput": "calc.engine.moisture.surface_calculator:SurfaceInput",
    "calc.engine.moisture.surface:WettingPoint": "calc.engine.moisture.surface_calculator:WettingPoint",
    "calc.engine.moisture.surface:SurfaceResult": "calc.engine.moisture.surface_calculator:SurfaceResult",
    "calc.engine.moisture.surface:check_surface": "calc.engine.moisture.surface_calculator:check_surface",
    "calc.engine.moisture.glaser.grid:lines_of": "grids_of",
    "calc.engine.moisture.glaser.figures:runs_of": "wet_nodes_of",
    "calc.engine.moisture.glaser.figures:with_margin": "calc.former_names:_with_margin",
    "calc.engine.laboratory.apparatus:AnyRun": "AnyReadings",
    "envelope.exchange.found:too_many": "calc.former_names:_too_many",
    "calc.engine.steady.methods:why_not_by_hand": "calc.former_names:_why_not_by_hand",
    "materials.search_index:Catalogue": "SearchIndex",
    "materials.search_index:own_catalogue": "own_index",
    "materials.search_index:published_catalogue": "published_index",
    "materials.bulk:M": "typing:Any",
    "materials.bulk:collector_paused": "calc.former_names:_collector_paused",
    "materials.bulk:instance": "calc.former_names:_instance",
    "materials.bulk:insert_values": "calc.former_names:_insert_values",
    "materials.bulk:update": "calc.former_names:_update_rows",
    # Attributes
    "envelope.reports.content:HeadlineRow.figures": "calc.former_names:_figures_by_label",
    "frontend.editor.extensions:Tab.details": "calc.former_names:_no_details",
    "calc.engine.physics.sun:Sky.of": "calc.engine.climate.sky:sky_of",
    "calc.engine.equipment.shapes:Face.lie": "orientation",
    "calc.engine.moisture.glaser.year:Year.line": "grid",
    "calc.engine.section.layouts:JunctionElement.strata": "section_layers",
    "calc.engine.steady.framed_section:SectionLayer.course": "resolved",
    "calc.engine.steady.framed_section:SectionCut.strata": "section_layers",
    "calc.engine.steady.stack:LayerStack.courses": "layers",
    "calc.engine.transient.paths:DynamicPath.sheets": "uniform_layers",
    "calc.engine.transient.dynamic_assembly:DynamicAssemblyInput.wall": "dynamic",
    "calc.engine.transient.dynamic_assembly:DynamicAssembly.strips": "paths",
    "envelope.drawings.chart:Axis.placed": "calc.former_names:_placed",
    "calc.engine.climate.epw_rows:Row.refusal": "calc.former_names:_epw_refusal",
    "calc.engine.moisture.glaser.grid:VapourGrid.ceilings": "saturation_limits",
    "calc.engine.moisture.glaser.year:Year.spells": "outcomes",
    # Arguments
    "envelope.studies.study:Study.__init__(details)": None,
    "frontend.editor.extensions:Tab.__init__(details)": None,
    "calc.engine.conduction.network:settle(ties)": "boundary",
    "calc.engine.equipment.film:free_convection(lie)": "orientation",
    "calc.engine.equipment.film:calm_convection(lie)": "orientation",
    "calc.engine.equipment.film:convection(lie)": "orientation",
    "calc.engine.equipment.shapes:Face.__init__(lie)": "orientation",
    "calc.engine.equipment.shapes:cylinder(lie)": "orientation",
    "calc.engine.moisture.glaser.cautions:cautions(lines)": "grids",
    "calc.engine.moisture.glaser.figures:dampest_of(line)": "grid",
    "calc.engine.moisture.glaser.figures:profile_of(line)": "grid",
    "calc.engine.moisture.glaser.figures:vapour_working(line)": "grid",
    "calc.engine.moisture.glaser.figures:flow_working(line)": "grid",
    "calc.engine.moisture.glaser.diffusion:steady_flow(ceiling)": "saturation_limit",
    "calc.engine.moisture.glaser.diffusion:advance(ceiling)": "saturation_limit",
    "calc.engine.moisture.glaser.year:Year.__new__(line)": "grid",
    "calc.engine.moisture.glaser.year:grade_of(line)": "grid",
    "calc.engine.moisture.glaser.year:year_of(line)": "grid",
    "calc.engine.moisture.glaser.year:repeated_years(line)": "grid",
    "calc.engine.section.layouts:Element(strata)": "section_layers",
    "calc.engine.steady.bridging:slices_of(course)": "resolved",
    "calc.engine.steady.bridging:mixed_resistance(course)": "resolved",
    "calc.engine.steady.framed_section:Stratum(course)": "resolved",
    "calc.engine.steady.framed_section:Cut(strata)": "section_layers",
    "calc.engine.steady.framed_section:has_thickness(course)": "resolved",
    "calc.engine.steady.estimate:member_conductivity(course)": "resolved",
    "calc.engine.steady.estimate:is_metal_framed(course)": "resolved",
    "calc.engine.steady.estimate:has_rods(course)": "resolved",
    "calc.engine.steady.estimate:conductivity_of(course)": "resolved",
    "calc.engine.steady.estimate:is_metal_sheet(course)": "resolved",
    "calc.engine.steady.estimate:spacing_of(course)": "resolved",
    "calc.engine.steady.stack:Stack(courses)": "layers",
    "calc.engine.transient.design_day:design_day_of(wall)": "dynamic",
    "calc.engine.transient.dynamics:dynamics_of(wall)": "dynamic",
    "calc.engine.transient.factors:response_factors_of(wall)": "dynamic",
    "calc.engine.transient.factors:transfer_coefficients(wall)": "dynamic",
    "calc.engine.transient.laplace:step_response(sheets)": "uniform_layers",
    "calc.engine.transient.laplace:response_series(sheets)": "uniform_layers",
    "calc.engine.transient.laplace:periodic_series(sheets)": "uniform_layers",
    "calc.engine.transient.matrices:transfer(sheets)": "uniform_layers",
    "calc.engine.transient.matrices:least_decay_rate(sheets)": "uniform_layers",
    "calc.engine.transient.matrices:decay_rate(sheets)": "uniform_layers",
    "calc.engine.transient.paths:Strip(sheets)": "uniform_layers",
    "calc.engine.transient.paths:capacity_of(course)": "resolved",
    "calc.engine.transient.dynamic_assembly:Wall(strips)": "paths",
    "calc.engine.transient.warm_up:warm_up_of(wall)": "dynamic",
    "calc.engine.transient.year:Outside.heat_flow(wall)": "dynamic",
    "calc.engine.transient.year:angles_of(wall)": "dynamic",
    "calc.engine.transient.year:radiation_gains(wall)": "dynamic",
    "calc.engine.transient.year:exposure_notices(wall)": "dynamic",
    "calc.engine.transient.year:Year.heat_flow(wall)": "dynamic",
    "envelope.plans.wording:returns(basis)": "at_examples",
    "calc.engine.conduction.solver:solve_on(flow)": None,
    "calc.engine.steady.u_value:u_value(every_method)": None,
    "calc.engine.steady.u_value:u_value(working)": None,
    "calc.engine.moisture.glaser.figures:wet_nodes_of(line)": "grid",
    "calc.engine.moisture.glaser.grid:VapourGrid.__init__(ceilings)": "saturation_limits",
    "calc.engine.moisture.glaser.year:Year.__new__(spells)": "outcomes",
    "calc.engine.moisture.glaser.annual:annual_condensation(working)": None,
    "calc.engine.moisture.glaser.check:moisture_check(working)": None,
    "calc.engine.moisture.glaser.annual:annual_condensation(tables)": None,
    "calc.engine.moisture.glaser.check:moisture_check(tables)": None,
    "calc.engine.transient.design_day:design_day_of(working)": None,
    "calc.engine.transient.dynamics:dynamics_of(working)": None,
    "calc.engine.transient.hourly:single_year(temperatures)": None,
    "materials.search:Found.__init__(catalogues)": "indexes",
}

_Arguments = dict[str, str | None]


# Stand-ins for what has gone and has no equivalent today.


def _price_basis(result: Any) -> str:
    at_examples = resolve_name("calc.engine.economics.options:at_example_prices")(result)
    return " at example prices" if at_examples else ""


def _placed(self: Any, scale: Callable[[float], float], values: Sequence[float]) -> list[float]:
    return [scale(value) for value in values]


def _epw_refusal(self: Any, code: str, cause: str) -> Exception:
    return resolve_name("calc.engine.climate.epw_rows:bad_file")(code, f"Line {self.line}: {cause}")


def _with_margin(dry: str, dampest: Any) -> str:
    if dampest is None:
        return dry
    month = [resolve_name("calc.engine.climate.months:MONTHS")[dampest.month - 1]] if dampest.month else []
    peak = f"The humidity peaks at {dampest.humidity} {dampest.place}"
    return f"{dry} {', in '.join([peak, *month])}."


def _too_many(things: str, most: int) -> Any:
    too_large = resolve_name("envelope.exchange.found:too_large")
    return too_large("The limit for a model is {most:,} " + things + ".", most)


def _why_not_by_hand(stack: Any, bounds: tuple[float, float]) -> str:
    objection = resolve_name("calc.engine.steady.methods:objection_to_hand_methods")(stack, bounds)
    clauses = {
        "metal": "metal bridges {layer}",
        "wide_bounds": "the upper resistance is {ratio:.2f} times the lower, and ISO 6946 sets a limit of {limit}",
    }
    return clauses[objection.cause].format(**objection.slots) if objection else ""


@contextmanager
def _collector_paused() -> Iterator[None]:
    yield


def _instance(model: Any, values: dict[str, Any], stored: bool = False) -> Any:
    row = model(**values)
    if stored:
        row._state.adding, row._state.db = False, "default"
    return row


def _insert_values(model: Any, rows: Sequence[dict[str, Any]]) -> None:
    model.objects.bulk_create(model(**values) for values in rows)


def _update_rows(rows: Sequence[Any], unchanged: Container[str] = ()) -> None:
    if rows:
        _, *fields = rows[0]._meta.concrete_fields
        type(rows[0]).objects.bulk_update(rows, [f.name for f in fields if f.name not in unchanged])


_Detail = Literal["other_methods", "steady_working", "other_working", "moisture_tables"]
_no_details = property(lambda tab: ())


def _step_rows(stage: Any) -> str:
    row = '<tr><th scope="row"><bdi dir="ltr">{}</bdi></th><td>{}</td><td class="num">{}</td></tr>\n'
    steps = [(step.label, step.formula, step.value) for step in stage.steps]
    return resolve_name("django.utils.html:format_html_join")("", row, steps)


class _ByTitle:
    """What had titles for keys. These are properties, since their modules cannot be imported this early."""

    @property
    def layouts(self) -> dict[str, Any]:
        return dict(resolve_name("envelope.assemblies.presets:FRAMING_LAYOUTS").values())

    @property
    def lumber(self) -> dict[str, str]:
        return dict(resolve_name("envelope.assemblies.presets:LUMBER_DEPTHS").values())

    @property
    def strip(self) -> type:
        row = resolve_name("envelope.reports.content:HeadlineRow")
        return _class_calling(row, lambda figures: row(list(figures.items())))


_by_title = _ByTitle()
_figures_by_label = property(lambda row: dict(row.headlines))


# How the table takes effect.


def _todays_module(name: str) -> str | None:
    parts = name.split(".")
    for length in range(len(parts), 1, -1):
        if moved_to := FORMER_NAMES.get(".".join(parts[:length])):
            return ".".join([moved_to, *parts[length:]])
    return None


def _rows_of(module: str) -> dict[str, Any]:
    prefix = f"{module}:"
    return {key.removeprefix(prefix): now for key, now in FORMER_NAMES.items() if key.startswith(prefix)}


def _taking(function: Callable[..., Any], former: _Arguments) -> Callable[..., Any]:
    """Return `function` as one that also takes these former keywords."""
    most = None
    if None in former.values():  # an argument that is no longer needed may also come last, by position
        taken = inspect.signature(function).parameters.values()
        most = sum(one.kind is one.POSITIONAL_OR_KEYWORD for one in taken)

    @wraps(function, updated=())
    def call(*arguments: Any, **keywords: Any) -> Any:
        if not keywords:
            return function(*arguments[:most])
        for old in former.keys() & keywords.keys():
            value = keywords.pop(old)
            if new := former[old]:
                keywords[new] = value
        return function(*arguments[:most], **keywords)

    return call


def _class_calling(current: type, call: Callable[..., Any]) -> type:
    """Return a class that stands for `current`, and makes its instances with `call`."""
    behaviour = {
        "__call__": staticmethod(call),
        "__getattr__": lambda _, name: getattr(current, name),
        "__instancecheck__": lambda _, value: isinstance(value, current),
    }
    return type("FormerClass", (type,), behaviour)(current.__name__, (), {})


class _FormerAttribute:
    def __init__(self, now: str) -> None:
        self.now = now

    def __get__(self, instance: object, owner: type) -> Any:
        if ":" in self.now:
            found = resolve_name(self.now)
            is_stand_in = self.now.startswith(f"{__name__}:")  # for a method, so it takes the instance
            return found.__get__(instance, owner) if is_stand_in else found
        return getattr(owner if instance is None else instance, self.now)


def _add_former_names(module: ModuleType) -> None:
    names: dict[str, str] = {}
    arguments: dict[str, _Arguments] = {}
    for key, now in _rows_of(module.__name__).items():
        if argument := re.fullmatch(r"(.+)\((\w+)\)", key):
            arguments.setdefault(argument[1], {})[argument[2]] = now
        elif "." in key:
            class_name, attribute = key.split(".")
            setattr(getattr(module, class_name), attribute, _FormerAttribute(now))
        else:
            names[key] = now if ":" in now else f"{module.__name__}:{now}"

    for path in arguments.keys() - names.keys():
        class_name, _, function = path.rpartition(".")
        holder = getattr(module, class_name) if class_name else module
        setattr(holder, function, _taking(getattr(holder, function), arguments[path]))

    def find(name: str) -> Any:
        """Resolved only when asked for, since the new home may lie in a higher layer."""
        if name not in names:
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
        found = resolve_name(names[name])
        return _class_calling(found, _taking(found, arguments[name])) if name in arguments else found

    vars(module)["__getattr__"] = find


class _MovedLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(_todays_module(module.__name__) or "")


class _ChangedLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _add_former_names(module)


class _DissolvedLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        _add_former_names(module)


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: Any = None) -> ModuleSpec | None:
        if _todays_module(name):
            return ModuleSpec(name, _MovedLoader())
        if _rows_of(name) and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _ChangedLoader(name, spec.origin)
            return spec
        return ModuleSpec(name, _DissolvedLoader()) if _rows_of(name) else None


sys.meta_path.insert(0, _Finder())
