"""Reports from the request to the PDF: an assembly's, and how a project's grows."""

from functools import partial
from itertools import count

from benchmarks.harness import median, report, set_up_django, sized


def main() -> None:
    set_up_django()
    from django.contrib.auth import get_user_model
    from msgspec.structs import replace
    from rest_framework.test import APIClient

    from envelope.assemblies.gallery import starters
    from envelope.assemblies.saving import create_assembly
    from envelope.operation.installation import load_bundled
    from envelope.projects.first_building import example_building
    from envelope.projects.saving import create_project

    load_bundled()
    user, client, numbers = get_user_model().objects.create(username="benchmark"), APIClient(), count()
    client.force_authenticate(user)

    def fetch(subjects: str, id: str) -> None:
        assert client.get(f"/api/v1/{subjects}/{id}/report.pdf").content.startswith(b"%PDF")

    def of_a_new(name: str) -> None:
        """Each has another thickness, so that neither the engine nor Typst has seen it."""
        design = starters()[name].design
        first = replace(design.layers[0], thickness=design.layers[0].depth + next(numbers) / 1000)
        fetch("assemblies", create_assembly(user, replace(design, layers=(first, *design.layers[1:]))).id)

    for name in ("cavity-wall", "timber-frame-wall", "steel-stud-wall"):
        report(f"The report on an assembly ({name})", median(partial(of_a_new, name), 5), "s", at_most=0.5)

    house = example_building()
    walls = [element for element in house.elements if element.beyond == "outdoor"]
    for copies in sized([0, 25, 250], [0, 2]):
        more = [replace(wall, name=f"{wall.name} {n}") for n in range(copies) for wall in walls]
        project = create_project(user, replace(house, elements=(*house.elements, *more)))
        seconds = median(partial(fetch, "projects", project.id), 3)
        report(f"The report on a project of {len(house.elements) + len(more)} elements", seconds, "s")


if __name__ == "__main__":
    main()
