from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0003_correct_bundled_codes")]

    # The first default marks the projects that exist.
    operations = [
        migrations.AddField(
            "project", "saved_under_one_standard", models.BooleanField(default=True, editable=False)
        ),
        migrations.AlterField(
            "project", "saved_under_one_standard", models.BooleanField(default=False, editable=False)
        ),
    ]
