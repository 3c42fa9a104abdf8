from django.db import migrations, models

import envelope.assemblies.models


class Migration(migrations.Migration):
    dependencies = [("assemblies", "0001_initial")]

    operations = [
        # What is already stored gets edition 0, so that its U-value is worked out again.
        migrations.AddField(
            model_name="savedassembly",
            name="engine_edition",
            field=models.PositiveIntegerField(default=0, editable=False),
        ),
        migrations.AlterField(
            model_name="savedassembly",
            name="engine_edition",
            field=models.PositiveIntegerField(
                default=envelope.assemblies.models.current_edition, editable=False
            ),
        ),
    ]
