"""What an upgrade does to saved assemblies."""

import logging

from calc.engine.core.errors import InputError
from envelope.assemblies.models import ENGINE_EDITION, SavedAssembly

logger = logging.getLogger(__name__)


def load() -> None:
    """Work out again, once, each stored U-value that an earlier edition of the engine found."""
    stale = SavedAssembly.objects.filter(engine_edition__lt=ENGINE_EDITION)
    for id in list(stale.values_list("id", flat=True)):
        if (saved := stale.filter(id=id).first()) is None:
            continue
        try:
            u_value = saved.design.steady().u_value
        except InputError as error:  # its page says why
            logger.warning("Assembly %s keeps its stored U-value: %s", id, error.problems[0].code)
            u_value = saved.u_value
        stale.filter(id=id, revision=saved.revision).update(u_value=u_value, engine_edition=ENGINE_EDITION)
