from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("parcels", "0002_fields")]

    operations = [
        *(
            migrations.AddField(model_name="parcel", name=name, field=models.DateTimeField(blank=True, null=True))
            for name in ("key_changed_at", "deletion_changed_at", "take_down_changed_at", "copied_at")
        ),
        migrations.CreateModel(
            name="ErasedParcel",
            fields=[
                ("key_hash", models.CharField(editable=False, max_length=64)),
                ("deleted_at", models.DateTimeField(blank=True, db_index=True, null=True)),
                (
                    "taken_down",
                    models.BooleanField(default=False, help_text="By an operator, so its owner cannot bring it back."),
                ),
                ("key_changed_at", models.DateTimeField(blank=True, null=True)),
                ("deletion_changed_at", models.DateTimeField(blank=True, null=True)),
                ("take_down_changed_at", models.DateTimeField(blank=True, null=True)),
                ("copied_at", models.DateTimeField(blank=True, null=True)),
                ("id", models.CharField(max_length=22, primary_key=True, serialize=False)),
                ("version", models.PositiveIntegerField()),
                ("updated_at", models.DateTimeField()),
            ],
            options={"abstract": False},
        ),
        migrations.CreateModel(
            name="OperatorChange",
            fields=[
                ("username", models.CharField(max_length=150, primary_key=True, serialize=False)),
                ("at", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="TrialWrite",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("filler", models.BinaryField()),
            ],
        ),
    ]
