"""From the surfaces that enclose a model's heated space to a project's building."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from calc.engine.building.document import Building, compass_point
from calc.engine.components.foundations import Basement, Slab, Soil
from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import first_of, sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Notice
from calc.engine.steady.designed import placed
from calc.engine.steady.methods import transmittance
from envelope.exchange.choices import ImportChoices
from envelope.exchange.found import Skipped, Surface, SurfaceOpening
from envelope.exchange.ground import foundations_of
from envelope.exchange.proposals import PreviewAssembly
from envelope.exchange.shell import Shell

_AIR_CHANGES = 0.5
_STOREY = 2.7  # m
_MOST_NAMED = 6
Data = dict[str, Any]


class Draft:
    """A building in the making, with what it leaves out and what it assumes."""

    def __init__(self, shell: Shell, assemblies: dict[str, PreviewAssembly], choices: ImportChoices) -> None:
        self.shell, self.model, self.assemblies, self.choices = shell, shell.model, assemblies, choices
        self.skipped = list(shell.skipped)
        chosen = {key: a.stated_u for key, a in assemblies.items() if a.takes_stated_u and a.stated_u}
        self.stated_u = self.model.stated_u | chosen  # of the constructions that count by a U-value alone
        self.warnings: list[Notice] = []
        self.names = Counter(("outdoor", "unheated", "indoor", "Slab", "Basement"))
        self.opening_types: dict[tuple[Any, ...], Data] = {}
        self.unrated: dict[str, float] = defaultdict(float)  # the area of surfaces and of openings with no U

    def needed(self) -> set[str]:
        """Return the keys of the assemblies without which there is no building."""
        groups = [self.shell.outer, *self.shell.inner.values(), *self.shell.beyond.values()]
        used = {surface.construction for group in groups for surface in group}
        return (used & self.assemblies.keys()) - self.stated_u.keys()

    def building(self, name: str, climate: str, ids: Mapping[str, str]) -> Building:
        """`ids` has the id of each needed assembly, by its key."""
        shell, foundations, spaces = self.shell, [], []
        outer = self._rated(shell.outer)
        against = [(s, "outdoor") for s in outer if s.exposure == "outdoor"]
        against += [(s, "unheated") for s in outer if (s.kind, s.exposure) == ("roof", "ground")]
        for foundation, surfaces in foundations_of(outer):
            foundations.append(foundation)
            against += [(surface, foundation["name"]) for surface in surfaces]
        for key, inner in shell.inner.items():
            space = self._space(key)
            if space["surfaces"]:
                spaces.append(space)
            beyond = space["name"] if space["surfaces"] else "unheated"
            against += [(surface, beyond) for surface in self._rated(inner)]
        if not against:
            raise InputError("", "required", "No surface with a construction encloses a heated space.")
        elements = self._elements(against, ids)
        data = {
            "name": name,
            "site": {"climate": climate},
            **self._size(),
            "elements": elements,
            "opening_types": list(self.opening_types.values()),
            "spaces": spaces,
            "foundations": foundations,
            "leakage": {"air_changes_per_hour": _AIR_CHANGES},
        }
        self.warnings += self._assumptions(data)
        return read(Building, data)

    def _rated(self, surfaces: list[Surface]) -> list[Surface]:
        """Keep the surfaces that have an assembly or a U-value, or that their openings fill."""
        kept = []
        for surface in surfaces:
            known = surface.construction in self.assemblies or surface.construction in self.stated_u
            filled = sum(opening.area for opening in surface.openings) >= surface.area
            if not (known or filled):
                self.unrated["surfaces"] += surface.area
            if known or filled or self.choices.surface_u_value:
                kept.append(surface)
            else:
                self.skipped.append(Skipped("surface", surface.name, "It has no usable construction."))
        return kept

    def _declared_u(self, construction: str) -> float | None:
        return self.stated_u.get(construction, self.choices.surface_u_value)

    def _elements(self, against: list[tuple[Surface, str]], ids: Mapping[str, str]) -> list[Data]:
        """Merge the surfaces that are alike and face the same way."""
        for step in (1, 15):  # degrees; the coarse one is for large curved façades
            alike: dict[tuple[Any, ...], list[Surface]] = defaultdict(list)
            for surface, beyond in against:
                facing = _facing(surface, step) if beyond == "outdoor" else (0, None)
                alike[beyond, surface.kind, surface.construction, *facing].append(surface)
            if len(alike) <= limits.ELEMENTS // 2:
                break
        elements = []
        for (beyond, kind, key, azimuth, slope), surfaces in alike.items():
            openings = [{"type": t["name"], "area": area} for t, area in self._openings(surfaces)]
            held = sum(opening["area"] for opening in openings)
            where = compass_point(azimuth) if slope and slope < 180 else beyond
            name = self.assemblies[key].name if key in self.assemblies else kind.capitalize()
            element = {
                "name": f"{name[:100]}, {where[:90]}",
                "kind": kind,
                "beyond": beyond,
                "azimuth": azimuth,
            }
            by_layers = key in ids and key not in self.stated_u
            made_of = {"assembly": ids[key]} if by_layers else {"u_value": self._declared_u(key)}
            # Curtain walls are exported with panels that overlap their wall's edges a little.
            area = max(round(sum(surface.area for surface in surfaces), 4), held, 0.0001)
            if openings and surfaces[0].exposure == "ground":
                bare = {
                    "name": f"Openings in {name[:100]}",
                    "kind": kind,
                    "azimuth": _facing(surfaces[0], 1)[0],
                }
                elements.append(bare | {"area": held, "openings": openings})
                area, openings = max(area - held, 0.0001), []
            elements.append(element | made_of | {"slope": slope, "area": area, "openings": openings})
        return sorted(elements, key=lambda e: (e["kind"] != "wall", e["kind"], e["azimuth"], e["name"]))

    def _openings(self, surfaces: Iterable[Surface]) -> list[tuple[Data, float]]:
        """Return each type of opening in the surfaces, with its area."""
        areas: dict[tuple[Any, ...], float] = defaultdict(float)
        for surface in surfaces:
            for opening in surface.openings:
                name, u_value, gain = self._rating(opening)
                if not u_value:
                    self.unrated["openings"] += opening.area
                if not (u_value := u_value or self.choices.opening_u_value):
                    self.skipped.append(Skipped("opening", opening.name, "It has no usable U-value."))
                    continue
                kind = "skylight" if surface.kind == "roof" and opening.kind == "window" else opening.kind
                if (key := (name, kind, u_value, gain)) not in self.opening_types:
                    rating = {"method": "declared", "u_value": u_value}
                    named = self._unique(name or kind.capitalize())
                    self.opening_types[key] = {
                        "name": named,
                        "kind": kind,
                        "rating": rating,
                        "solar_factor": gain,
                    }
                areas[key] += opening.area
        return [(self.opening_types[key], max(round(area, 4), 0.0001)) for key, area in areas.items()]

    def _rating(self, opening: SurfaceOpening) -> tuple[str, float | None, float | None]:
        """Return the name of an opening's type, its U-value and its solar factor. Stated values go first."""
        name, u_value, gain = "", self.model.stated_u.get(opening.construction), None
        if window := self.model.window_types.get(opening.construction):
            name, u_value, gain = window.name, window.u_value, window.solar_gain
            if window.glazing:
                u_value = round(window.glazing.solve()[0], 3)
                message = sentence(
                    "“{name}” has the U-value and the solar factor of the centre of its glass. Add its "
                    "frame.",
                    name=name,
                )
                if gain is None:
                    message = sentence(
                        "“{name}” has the U-value of the centre of its glass. Add its frame and its solar "
                        "factor.",
                        name=name,
                    )
                if (notice := Notice("glass_only", message)) not in self.warnings:
                    self.warnings.append(notice)
        elif leaf := self.assemblies.get(opening.construction):
            name, u_value = leaf.name, leaf.stated_u or leaf.u_value
        u_value, gain = opening.u_value or u_value, opening.solar_gain or gain
        return (
            name,
            u_value if u_value and 0.01 <= u_value <= 50 else None,
            gain if gain and 0 < gain <= 1 else None,
        )

    def _space(self, key: str) -> Data:
        surfaces = self._rated(self.shell.beyond[key])
        losses: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])  # area and U·A

        def add(name: str, area: float, u_value: float) -> None:
            losses[name][0] += area
            losses[name][1] += area * u_value

        soil = {id(s): (data, group) for data, group in foundations_of(surfaces) for s in group}
        for surface in surfaces:
            openings = self._openings([surface])
            for opening_type, area in openings:
                add(opening_type["name"], area, opening_type["rating"]["u_value"])
            assembly = self.assemblies.get(surface.construction)
            u_value = self._declared_u(surface.construction)
            if assembly and not (assembly.problem or assembly.takes_stated_u):
                u_value = transmittance(placed(assembly.assembly(), surface.kind, surface.exposure)).u_value
            if u_value and (area := surface.area - sum(held for _, held in openings)) > 0.001:
                if id(surface) in soil:
                    u_value = _with_soil(u_value, surface, *soil[id(surface)])
                add(assembly.name if assembly else "Declared U-value", area, u_value)
        parts = [
            {"name": name, "area": round(area, 4), "u_value": max(round(loss / area, 4), 0.01)}
            for name, (area, loss) in losses.items()
        ]
        return {"name": self._unique(self.shell.name_of(key)), "surfaces": parts}

    def _unique(self, name: str) -> str:
        self.names[name] += 1
        return name if self.names[name] == 1 else f"{name[:190]} ({self.names[name]})"

    def _size(self) -> Data:
        floor_area, volume = self.shell.size()
        if min(floor_area, volume) < 0.1:
            floor_area = floor_area if floor_area >= 0.1 else max(volume / _STOREY, 1.0)
            volume = volume if volume >= 0.1 else floor_area * _STOREY
            message = (
                "The file does not give both the floor area and the volume. Correct them in the project."
            )
            self.warnings.append(Notice("size_estimated", message))
        return {"floor_area": round(floor_area, 2), "volume": round(volume, 2)}

    def _assumptions(self, data: Data) -> Iterator[Notice]:
        if area := self.unrated["surfaces"]:
            yield Notice("unrated_surfaces", _about_unrated_surfaces(area, self.choices.surface_u_value))
        if area := self.unrated["openings"]:
            yield Notice("unrated_openings", _about_unrated_openings(area, self.choices.opening_u_value))
        yield from self._about_assemblies()
        if cold := self.shell.seemingly_unheated():
            message = sentence(
                "These spaces count as heated, though their names suggest otherwise: {spaces}.",
                spaces=_listed(cold),
            )
            yield Notice("space_seems_unheated", message)
        if data["foundations"]:
            yield Notice(
                "perimeter_measured",
                "The exposed perimeter is the floors' whole outline. Take off party walls, and add any edge insulation.",
            )
        if data["spaces"]:
            yield Notice(
                "spaces_unventilated",
                "Unheated spaces are unventilated, and their outer surfaces have fixed U-values.",
            )
        message = sentence(
            "Air leakage is set to {air_changes} changes an hour, with no ventilation and no thermal "
            "bridges.",
            air_changes=_AIR_CHANGES,
        )
        yield Notice("air_assumed", message)

    def _about_assemblies(self) -> Iterator[Notice]:
        needed = self.needed()
        by_layers = [assembly for key, assembly in self.assemblies.items() if key in needed]
        as_stated = [assembly for assembly in self.assemblies.values() if assembly.takes_stated_u]
        if thin := [a.name for a in by_layers if a.warns_of("layers_missing")]:
            message = sentence(
                "Layers seem to be missing from {assemblies}, so the heat loss may be far too high.",
                assemblies=_listed(thin),
            )
            yield Notice("layers_missing", message)
        if disputed := [a.name for a in by_layers if a.disputes_stated_u]:
            message = sentence(
                "The project uses the layers, and not the U-value that the file states, for {assemblies}.",
                assemblies=_listed(disputed),
            )
            yield Notice("stated_u_differs", message)
        if stated := [a.name for a in as_stated]:
            message = sentence(
                "The project uses the U-value that the file states, and not the layers, for {assemblies}.",
                assemblies=_listed(stated),
            )
            yield Notice("stated_u_taken", message)
        if buried := [a.name for a in as_stated if a.exposure == "ground"]:
            message = sentence(
                "The project adds the soil to {assemblies}. If a stated value includes it, it counts twice.",
                assemblies=_listed(buried),
            )
            yield Notice("soil_added", message)


def _about_unrated_surfaces(area: float, given: float | None) -> str:
    if given:
        return sentence(
            "{area} of surfaces have no U-value in the file and are given {u_value}.",
            area=units.AREA.show(area),
            u_value=units.U_VALUE.show(given),
        )
    return sentence(
        "{area} of surfaces have no U-value in the file and are left out, so the heat loss is too low.",
        area=units.AREA.show(area),
    )


def _about_unrated_openings(area: float, given: float | None) -> str:
    if given:
        return sentence(
            "{area} of openings have no U-value in the file and are given {u_value}.",
            area=units.AREA.show(area),
            u_value=units.U_VALUE.show(given),
        )
    return sentence(
        "{area} of openings have no U-value in the file and count as part of the surfaces that hold them, so the "
        "heat loss is too low.",
        area=units.AREA.show(area),
    )


def _listed(names: list[str]) -> str:
    return first_of(names, _MOST_NAMED)


def _facing(surface: Surface, step: int) -> tuple[int, int]:
    slope = min(max(round(surface.tilt / step) * step, 0), 180)
    return round(surface.azimuth / step) * step % 360 if 0 < slope < 180 else 0, slope


def _with_soil(u_value: float, surface: Surface, data: Data, against: list[Surface]) -> float:
    """Return the U-value of a floor or wall against the ground by ISO 13370."""
    foundation = read(Basement, data) if data["type"] == "basement" else read(Slab, data)
    if isinstance(foundation, Basement) and surface.kind == "wall":
        return float(foundation.wall(u_value, None, Soil()).steady)
    area = sum(floor.area for floor in against if floor.kind == "floor")
    return float(foundation.floor(u_value, area, Soil(), None).steady)
