from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="storedcode",
            name="steel_stud_methods",
            field=models.CharField(
                blank=True,
                default="",
                help_text="Such as “aisi_s250 effective_r”. A wall of steel studs is judged by the first, unless its own method is among them. Empty accepts any.",
                max_length=200,
                verbose_name="methods for steel studs",
            ),
        ),
        migrations.AddField(
            model_name="storedlimit",
            name="insulation",
            field=models.CharField(
                blank=True,
                default="",
                help_text="What meets the limit in place of U, such as “R-15 ci | R-19 | R-13 + R-5 ci”. “ci” is continuous.",
                max_length=200,
                verbose_name="or insulation",
            ),
        ),
        migrations.AlterField(
            model_name="storedlimit",
            name="subject",
            field=models.CharField(
                choices=[
                    ("wall", "Wall"),
                    ("mass_wall", "Mass wall"),
                    ("mass_wall_inside", "Mass wall insulated inside"),
                    ("sheltered_wall", "Wall to an unheated space"),
                    ("basement_wall", "Basement wall"),
                    ("party_wall", "Party wall"),
                    ("roof", "Roof or ceiling"),
                    ("flat_roof", "Flat roof"),
                    ("floor", "Floor"),
                    ("sheltered_floor", "Floor over an unheated space"),
                    ("suspended_floor", "Suspended ground floor"),
                    ("ground_floor", "Floor on the ground"),
                    ("window", "Window"),
                    ("curtain_wall", "Curtain wall"),
                    ("door", "Door"),
                    ("skylight", "Skylight"),
                    ("flat_skylight", "Flat skylight"),
                    ("traded_window", "Mean window U, if traded off"),
                    ("traded_skylight", "Mean skylight U, if traded off"),
                    ("solar_factor", "Mean solar factor (SHGC)"),
                    ("slab_edge_resistance", "Slab edge insulation, at least"),
                    ("slab_edge_extent", "Slab edge depth, at least"),
                    ("ach50", "Air leakage, ACH50"),
                    ("q50", "Air permeability at 50 Pa"),
                    ("attic_wall", "Wall to an unheated roof space"),
                    ("filled_cavity_wall", "Existing cavity wall, filled"),
                    ("crawl_wall", "Wall of a crawl space"),
                    ("membrane_roof", "Pitched roof with a membrane"),
                    ("floor_rebuilt_from_above", "Floor rebuilt from above"),
                    ("sliding_door", "Sliding or folding glazed door"),
                    ("glass_roof", "Glass roof"),
                ],
                max_length=40,
            ),
        ),
        migrations.AlterField(
            model_name="storedlimit",
            name="value",
            field=models.CharField(
                blank=True, help_text="As published, with its unit. Empty lifts the limit.", max_length=60
            ),
        ),
    ]
