"""Climates that designs name by id: the bundled places, and each user's own."""

from functools import cached_property, lru_cache
from typing import Any, Self

import msgspec
from django.conf import settings
from django.core.files.uploadedfile import UploadedFile
from django.db import models
from django.db.models import Case, Q, Value, When
from django.db.models.functions import StrIndex
from django.urls import reverse
from msgspec.structs import replace

from calc.engine.climate.climate import Climate
from calc.engine.climate.epw import read_epw
from calc.engine.climate.weather import Weather
from calc.engine.core import limits
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.writing import write
from calc.ids import id_field
from calc.letters import without_case_or_accents

_PLAIN_LETTERS = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ı": "i", "'": "", "’": ""})
_MOST_NAMED = 10
_SHORT_NAMES = {"united states": "usa", "united kingdom": "uk", "united arab emirates": "uae"}
# The bundled places that have been asked for, which never change. Each edit of a design asks for its climate
# twice, and this spares it both queries: about a seventh of its time.
BUNDLED_SEEN: dict[str, "StoredClimate"] = {}


def _words(text: str) -> list[str]:
    """Return the words without case, accents or punctuation, so that “lodz” finds Łódź."""
    letters = without_case_or_accents(text).translate(_PLAIN_LETTERS)
    return "".join(c if c.isalnum() else " " for c in letters).split()


class ClimateQuerySet(models.QuerySet["StoredClimate"]):
    def visible_to(self, user: Any) -> Self:
        own = Q(owner=user) if user and user.is_authenticated else Q()
        return self.filter(Q(owner=None) | own).defer("hourly")

    def find(self, user: Any, id: str) -> "StoredClimate | None":
        stored = BUNDLED_SEEN.get(id) or self.visible_to(user).filter(id=id).first()
        if stored and stored.owner_id is None:
            BUNDLED_SEEN[id] = stored
        return stored

    def owned_by(self, user: Any) -> Self:
        return self.filter(owner=user).defer("hourly")

    def search(self, text: str) -> Self:
        """Keep those that hold every word: the user's own first, then those that start with them, shortest first."""
        words = _words(text[:200])
        own_first = Case(When(owner=None, then=1), default=0)
        if not words:
            return self.order_by(own_first, "keywords", "id")
        closeness = Case(When(keywords__startswith=" ".join(words), then=0), default=1)
        found = self.filter(*(Q(keywords__contains=word) for word in words))
        has_region = Case(When(name__regex=",.*,", then=1), default=0)  # London comes before London, ON
        return found.order_by(
            own_first, closeness, StrIndex("name", Value(",")), has_region, "keywords", "id"
        )

    def add(self, owner: Any, climate: Climate, weather: Weather | None = None) -> "StoredClimate":
        stored = self.prepare(owner, climate, weather)
        stored.save()
        return stored

    def prepare(self, owner: Any, climate: Climate, weather: Weather | None = None) -> "StoredClimate":
        """Return a new climate with its id, not yet stored."""
        if not climate.name.strip():
            raise InputError("name", "required", "Give the climate a name.")
        stored = StoredClimate.of(climate, owner=owner)
        if weather:
            stored.hours, stored.hourly = weather.hours, weather.to_bytes()
        return stored

    def upload(self, owner: Any, file: UploadedFile | None, name: str = "") -> "StoredClimate":
        """Store an EPW file's hours. The name is by default that of its place."""
        if file is None:
            raise InputError("file", "required", "Choose an EPW weather file.")
        if (file.size or 0) > limits.UPLOAD_BYTES:
            megabytes = limits.UPLOAD_BYTES // 1_000_000
            message = sentence(
                "The limit for a file is {megabytes} MB. Zip a larger one.", megabytes=megabytes
            )
            raise InputError("file", "too_large", message)
        climate, weather = read_epw(file.read())
        name = "".join(filter(str.isprintable, name.strip() or climate.name or file.name or ""))[:200]
        # The country follows the name that it is stored under, not the one in the file.
        return self.add(owner, replace(climate, name=name, country=None), weather)


class StoredClimate(models.Model):
    """Its figures never change once it is stored, because saved designs name it by id."""

    id = id_field()
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="climates"
    )  # None for a bundled place
    name = models.CharField(max_length=200)
    keywords = models.TextField(editable=False)
    document = models.JSONField(editable=False)
    hours = models.PositiveSmallIntegerField(default=0, editable=False)
    hourly = models.BinaryField(null=True)  # `Weather.to_bytes()`
    created = models.DateTimeField(auto_now_add=True)

    objects = ClimateQuerySet.as_manager()

    class Meta:
        verbose_name = "climate"
        ordering = ["keywords", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("climate", args=[self.id])

    @classmethod
    def of(cls, climate: Climate, **fields: Any) -> Self:
        words = " ".join(_words(climate.name))
        keywords = " ".join([words, *(short for name, short in _SHORT_NAMES.items() if name in words), ""])
        return cls(name=climate.name, keywords=keywords, document=write(climate), **fields)

    def discard(self) -> None:
        """Delete it, unless a saved assembly names it. Projects and runs hold their own copy."""
        users = self.owner.assemblies.filter(document__climate=self.id) if self.owner else ()
        if names := ", ".join(f"“{saved}”" for saved in users[:_MOST_NAMED]):
            message = sentence(
                "“{climate}” is the climate of {assemblies}. Choose another there first.",
                climate=self.name,
                assemblies=names,
            )
            raise InputError("", "in_use", message)
        self.delete()

    @cached_property
    def climate(self) -> Climate:
        return msgspec.convert(self.document, Climate)

    @property
    def weather(self) -> Weather | None:
        return _unpacked(bytes(self.hourly)) if self.hours and self.hourly else None


# The same hours give the same object, which spares each edit on the Thermal mass tab unpacking them and placing their sun.
_unpacked = lru_cache(maxsize=8)(Weather.from_bytes)
