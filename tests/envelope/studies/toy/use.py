"""An architect's use of the toy analysis, in a copy of the product to which its files were added."""

import django


def use():
    from django.contrib.auth import get_user_model
    from django.db import connection
    from django.test import Client
    from django.test.utils import setup_test_environment

    from envelope.assemblies.models import SavedAssembly
    from envelope.reports.assembly import assembly_report
    from envelope.studies.study import Study
    from tests.support import LivePage

    setup_test_environment()
    connection.creation.create_test_db(verbosity=0, serialize=False)
    owner, client = get_user_model().objects.create_user("owner"), Client()
    client.force_login(owner)

    page = LivePage(client, "/?start=blank").do("put", "layers", '[{"resistance": 1}, {"resistance": 2}]')
    assert 'id="tab-paint"' in page.html
    page.do("view", "tab", "paint").do("enter", "paint.coats", "3").do("enter", "paint.layer", "0")
    assert 'name="paint.coats"' in page.html
    assert "Buy 0.3 l/m²." in page.html
    page.do("move", "layers.0", "1").do("save")

    saved = SavedAssembly.objects.get()
    assert saved.document["paint"] == {"coats": 3, "layer": 1}
    assert 'id="headline-paint">0.3 ' in LivePage(client, saved.get_absolute_url()).html

    summary, *_, section, materials = assembly_report(Study(saved.design, owner), saved, owner).sections
    assert dict(summary.blocks[0].headlines)["Paint"].value == "0.3"
    assert (section.title, section.blocks[0].text, materials.title) == (
        "Paint",
        "Order 0.3 l/m².",
        "Materials",
    )
    print("used")


if __name__ == "__main__":
    django.setup()
    use()
