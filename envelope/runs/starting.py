"""The kinds of run that can be asked for, and how one is started."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from calc import runs
from calc.engine.core.discovery import declared
from calc.engine.core.errors import InputError
from calc.engine.core.jobs import Job
from calc.engine.core.messages import sentence
from calc.models import Run
from envelope.documents import read_document


@dataclass(frozen=True)
class RunKind:
    """What `POST runs/` takes for a job. Modules of `envelope.runs.kinds` declare them in `KINDS`."""

    job: Job
    title: str
    request: Any  # a Document with `tag_field="kind", tag=job.kind`
    # (request, user) -> the job's inputs, which name nothing stored, and a name for the run.
    # Whatever can be refused is refused here, while the user is still waiting.
    freeze: Callable[[Any, Any], tuple[Any, str]]
    example: Mapping[str, Any]


@cache
def kinds() -> dict[str, RunKind]:
    return {kind.job.kind: kind for kind in declared("envelope.runs.kinds", "KINDS")}


def start_run(request: Any, user: Any) -> Run:
    """Start the run that a request Document asks for."""
    kind = kinds()[request.__struct_config__.tag]
    inputs, name = kind.freeze(request, user)
    return runs.start(kind.job, inputs, user, name)


def read_request(data: object, user: Any) -> Any:
    """Return JSON data as the request Document of its `kind`."""
    if not isinstance(data, dict):
        raise InputError("", "invalid_type", "Give an object with a “kind”.")
    name = data.get("kind")
    if not isinstance(name, str) or name not in kinds():
        raise InputError(
            "kind", "invalid_choice", sentence("Choose one of: {kinds}.", kinds=", ".join(kinds()))
        )
    return read_document(kinds()[name].request, data, user)
