from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("materials", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.RemoveIndex(
            model_name="material",
            name="material_search",
        ),
        migrations.AddIndex(
            model_name="material",
            index=models.Index(fields=["owner", "updated"], name="material_last_edit"),
        ),
    ]
