import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import arealambert.parcels.models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Parcel",
            fields=[
                ("version", models.PositiveIntegerField(default=1)),
                ("name", models.CharField(blank=True, max_length=200)),
                ("notes", models.TextField(blank=True)),
                ("geometry", models.JSONField()),
                ("deed", models.JSONField(blank=True, null=True)),
                ("accuracy", models.JSONField(blank=True, default=dict)),
                ("altitude_m", models.FloatField(blank=True, null=True)),
                ("neighbours", models.JSONField(blank=True, default=list)),
                ("field_book", models.JSONField(blank=True, null=True)),
                ("vertex_count", models.PositiveIntegerField()),
                ("area_m2", models.FloatField()),
                ("perimeter_m", models.FloatField()),
                ("thumbnail", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("updated_at", models.DateTimeField(default=django.utils.timezone.now)),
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
                ("deleted_at", models.DateTimeField(blank=True, db_index=True, null=True)),
                (
                    "taken_down",
                    models.BooleanField(default=False, help_text="By an operator, so its owner cannot bring it back."),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("version", models.PositiveIntegerField(default=1)),
                ("name", models.CharField(blank=True, max_length=200)),
                ("notes", models.TextField(blank=True)),
                ("geometry", models.JSONField()),
                ("deed", models.JSONField(blank=True, null=True)),
                ("accuracy", models.JSONField(blank=True, default=dict)),
                ("altitude_m", models.FloatField(blank=True, null=True)),
                ("neighbours", models.JSONField(blank=True, default=list)),
                ("field_book", models.JSONField(blank=True, null=True)),
                ("vertex_count", models.PositiveIntegerField()),
                ("area_m2", models.FloatField()),
                ("perimeter_m", models.FloatField()),
                ("thumbnail", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("updated_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "pinned",
                    models.BooleanField(default=False, help_text="It has a link of its own, and is never folded away."),
                ),
                (
                    "parcel",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="revisions", to="parcels.parcel"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("parcel", "version"), name="one_entry_a_version")],
            },
        ),
    ]
