"""The lists of a user's projects and her role in one of them agree."""

import pytest

from envelope.projects.models import Project
from envelope.projects.saving import create_variant, share_project


@pytest.mark.parametrize(
    ("role", "sees", "edits"),
    [("owner", True, True), ("edit", True, True), ("view", True, False), (None, False, False)],
)
def test_a_role_holds_for_a_project_and_its_variants(house, owner, stranger, role, sees, edits):
    variant = create_variant(house, owner, "Other")
    user = owner if role == "owner" else stranger
    if role in ("edit", "view"):
        share_project(house, owner, stranger.username, role)
    for project in (house, variant):
        assert project.role_of(user) == role
        assert (project in Project.objects.visible_to(user)) is sees
        assert (project in Project.objects.editable_by(user)) is edits
        assert project.can_edit(user) is edits
