"""A design: an assembly with the settings it is judged under. This is what a revision stores."""

from typing import Annotated, ClassVar

from calc.engine.core.schema import Name, about
from calc.engine.model.assembly import Assembly
from calc.engine.steady.designed import DesignedAssembly
from calc.engine.steady.methods import Transmittance, transmittance
from calc.engine.steady.standards import StandardName
from envelope.assemblies.setting import with_settings

_UNTITLED = {
    "wall": "Untitled wall",
    "roof": "Untitled roof",
    "ceiling": "Untitled ceiling",
    "floor": "Untitled floor",
}


@with_settings
class Design(DesignedAssembly, kw_only=True):
    """An assembly, with its standard, its site and the settings of each analysis."""

    reference: ClassVar[str] = "design"

    standard: StandardName = "iso6946"
    climate: Annotated[Name, about(description="The id of a climate.", picker="climate")] | None = None

    @property
    def assembly(self) -> Assembly:
        return Assembly(**{name: getattr(self, name) for name in Assembly.__struct_fields__})

    @property
    def designed_assembly(self) -> DesignedAssembly:
        """The assembly with those settings that its U-value depends on."""
        return DesignedAssembly(**{name: getattr(self, name) for name in DesignedAssembly.__struct_fields__})

    def steady(self) -> Transmittance:
        """Return the U-value under the design's own settings."""
        return transmittance(self, self.standard, self.conditions, self.method)

    @property
    def title(self) -> str:
        return self.name or _UNTITLED[self.kind]
