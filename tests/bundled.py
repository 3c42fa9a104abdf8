"""The bundled data, loaded once and then copied within the database: loading takes twenty times as long."""

from django.db import connection

from envelope.climates.models import StoredClimate
from envelope.codes.models import StoredCode, StoredLimit
from envelope.operation.installation import load_bundled
from materials.models import Material

_TABLES = [model._meta.db_table for model in (Material, StoredClimate, StoredCode, StoredLimit)]


def set_aside():
    load_bundled()
    with connection.cursor() as cursor:
        for table in reversed(_TABLES):
            cursor.execute(f"CREATE TABLE bundled_{table} AS SELECT * FROM {table}")
            cursor.execute(f"DELETE FROM {table}")


def put_bundled():
    with connection.cursor() as cursor:
        for table in _TABLES:
            cursor.execute(
                f"INSERT INTO {table} SELECT * FROM bundled_{table} WHERE true ON CONFLICT DO NOTHING"
            )
