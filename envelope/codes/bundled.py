from django.db import transaction

from calc.engine.codes.energy_code import code_rows
from envelope.codes.models import StoredCode, StoredLimit


@transaction.atomic
def load() -> None:
    """Add the codes that are not there yet. The others stay as a curator left them."""
    present = set(StoredCode.objects.values_list("id", flat=True))
    for fields, limits in code_rows():
        if fields["id"] not in present:
            code = StoredCode.objects.create(**fields)
            StoredLimit.objects.bulk_create(StoredLimit(code=code, **limit) for limit in limits)
