from django.db import migrations, models

import arealambert.parcels.models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Parcel",
            fields=[
                (
                    "id",
                    models.CharField(
                        default=arealambert.parcels.models.new_id,
                        editable=False,
                        max_length=22,
                        primary_key=True,
                        serialize=False,
                    ),
                ),
                ("key_hash", models.CharField(editable=False, max_length=64)),
                ("version", models.PositiveIntegerField(default=1)),
                ("name", models.CharField(blank=True, max_length=200)),
                ("notes", models.TextField(blank=True)),
                ("geometry", models.JSONField()),
                ("deed", models.JSONField(blank=True, null=True)),
                ("accuracy", models.JSONField(blank=True, default=dict)),
                ("altitude_m", models.FloatField(blank=True, null=True)),
                ("area_m2", models.FloatField()),
                ("perimeter_m", models.FloatField()),
                ("thumbnail", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("updated_at", models.DateTimeField(auto_now=True)),
            ],
        ),
    ]
