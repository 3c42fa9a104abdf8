"""The library's rows, and the record of who changed them."""

from collections.abc import Collection
from typing import TYPE_CHECKING, Any, Self, get_args

import msgspec
from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils import timezone

from calc.ids import id_field
from materials.entry import BASES, FIELDS, USES, Category, MaterialEntry, stored_values
from materials.plausibility import doubts
from materials.properties import FIGURES, PROPERTIES
from materials.words import search_text

CATEGORIES = {category: category.capitalize() for category in get_args(Category)}


class State(models.TextChoices):
    PRIVATE = "private"
    PROPOSED = "proposed"
    DRAFT = "draft"
    PUBLISHED = "published"
    RETIRED = "retired"


def is_curator(user: Any) -> bool:
    return user is not None and user.has_perm("materials.change_material")


def _own(user: Any) -> Q:
    return Q(owner=user.pk) if getattr(user, "pk", None) else Q(pk__in=())


class MaterialQuerySet(models.QuerySet["Material"]):
    def visible_to(self, user: Any) -> Self:
        """Those that `user` may open and use. A retired id keeps working, so that no client breaks."""
        if is_curator(user):
            return self.filter(~Q(state=State.PRIVATE) | _own(user))
        return self.filter(Q(state__in=(State.PUBLISHED, State.RETIRED)) | _own(user))

    def owned_by(self, user: Any) -> Self:
        return self.filter(_own(user))

    def offered_to(self, user: Any) -> Self:
        """Those that lists and searches show: the published ones and the user's own."""
        return self.filter(Q(state=State.PUBLISHED) | _own(user))


class Material(models.Model):
    """A `MaterialEntry`, in SI, with its place in the library. It loses its owner when it is published."""

    id = id_field()
    state = models.CharField(max_length=20, choices=State, default=State.PUBLISHED)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, editable=False, related_name="materials"
    )

    name = models.CharField(max_length=200)
    category = models.CharField(max_length=30, choices=CATEGORIES, default="other")
    source = models.TextField()
    basis = models.CharField(max_length=20, choices=BASES, default="declared")
    # A column for each of `PROPERTIES` is added below.
    typical = models.JSONField(default=list, blank=True)
    use = models.CharField(max_length=20, choices=USES, default="occasional")
    asbestos = models.BooleanField(default=False)
    aliases = models.CharField(max_length=200, blank=True)
    notes = models.TextField(blank=True)

    doubtful = models.BooleanField("implausible", default=False, editable=False)
    rank = models.PositiveSmallIntegerField(default=1, editable=False)
    search_text = models.TextField(default="", editable=False)
    # Of the values as they were last loaded from the bundled tables: it shows whether a curator changed them.
    bundled_digest = models.CharField(max_length=40, blank=True, editable=False)
    updated = models.DateTimeField(default=timezone.now, editable=False)

    objects = MaterialQuerySet.as_manager()

    class Meta:
        ordering = ["rank", "name", "id"]
        indexes = [
            models.Index(fields=["owner", "updated"], name="material_last_edit")
        ]  # for the search index

    if TYPE_CHECKING:  # a type checker does not see the columns of the properties

        def __getattr__(self, name: str) -> Any: ...

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.derive()
        self.updated = timezone.now()
        super().save(*args, **kwargs)

    @property
    def entry(self) -> MaterialEntry:
        return msgspec.convert(self, MaterialEntry, from_attributes=True)

    @property
    def in_library(self) -> bool:
        """True once it has been published: its id is then permanent."""
        return self.state in (State.PUBLISHED, State.RETIRED)

    def editable_by(self, user: Any) -> bool:
        if self.state in (State.PRIVATE, State.PROPOSED) and self.owner_id == user.pk is not None:
            return True
        return self.state != State.PRIVATE and is_curator(user)

    def take(self, entry: MaterialEntry) -> Self:
        """Set every value from `entry`, without saving."""
        vars(self).update(stored_values(entry))
        self.derive(entry)
        return self

    def derive(self, entry: MaterialEntry | None = None, changed: Collection[str] = FIELDS) -> None:
        """Bring the columns that follow from the values up to date, after a change to those named."""
        # Finding the words again would add a tenth or more to an import that changes only figures.
        if not {"name", "aliases", "category", "asbestos"}.isdisjoint(changed):
            other_words = f"{self.aliases} {self.category} {'asbestos' if self.asbestos else ''}"
            self.search_text = search_text(self.name, other_words)
        self.rank = 0 if self.owner_id else list(USES).index(self.use)
        self.doubtful = bool(doubts(entry or self.entry))


for _name in PROPERTIES:
    _column = models.FloatField if _name in FIGURES else models.JSONField
    Material.add_to_class(_name, _column(null=True, blank=True))


class Change(models.Model):
    """One edit of one material, by whatever route. It outlives both the material and the user."""

    material = models.ForeignKey(Material, models.SET_NULL, null=True, related_name="changes")
    name = models.CharField("material", max_length=200)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField("date", default=timezone.now, db_index=True)
    action = models.CharField(
        max_length=20, choices={"added": "Added", "changed": "Changed", "deleted": "Deleted"}
    )
    route = models.CharField(max_length=200)
    differences = models.JSONField(default=dict)  # {field: [before, after]}

    class Meta:
        ordering = ["-at", "-id"]

    def __str__(self) -> str:
        return f"{self.name} {self.action}"
