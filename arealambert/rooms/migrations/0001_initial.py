import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Room",
            fields=[
                ("id", models.CharField(max_length=22, primary_key=True, serialize=False)),
                ("code", models.CharField(max_length=6, unique=True)),
                ("key_hash", models.CharField(max_length=64)),
                ("expires_at", models.DateTimeField(db_index=True)),
                (
                    "version",
                    models.PositiveIntegerField(
                        default=1, help_text="Rises with every change but the teacher's place."
                    ),
                ),
                ("locked", models.BooleanField(default=False)),
                ("collecting", models.BooleanField(default=False, help_text="The teacher has asked for outlines.")),
                (
                    "question",
                    models.JSONField(help_text="As pupils get it, so with no counts until the reveal.", null=True),
                ),
                ("place", models.JSONField(null=True)),
                (
                    "place_stamp",
                    models.BigIntegerField(default=0, help_text="Of two places, the later has the greater stamp."),
                ),
                ("questions_asked", models.PositiveIntegerField(default=0)),
                ("pupils_joined", models.PositiveIntegerField(default=0)),
                (
                    "hand_ins_version",
                    models.PositiveIntegerField(default=0, help_text="The version of their last change."),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Pupil",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "number",
                    models.PositiveIntegerField(help_text="From 1, in the order of joining; never given twice."),
                ),
                ("token_hash", models.CharField(max_length=64)),
                ("nickname", models.CharField(blank=True, max_length=24)),
                ("removed", models.BooleanField(default=False)),
                ("guess", models.PositiveSmallIntegerField(help_text="The open question's choice, from 0.", null=True)),
                ("hand_in", models.JSONField(help_text="The measurements of the outline.", null=True)),
                ("outline", models.JSONField(null=True)),
                (
                    "outline_version",
                    models.PositiveIntegerField(default=0, help_text="The room's version when it was handed in."),
                ),
                (
                    "room",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="pupils", to="rooms.room"
                    ),
                ),
            ],
            options={
                "ordering": ("number",),
                "constraints": [
                    models.UniqueConstraint(fields=("room", "number"), name="one_pupil_a_number"),
                    models.UniqueConstraint(fields=("room", "token_hash"), name="one_pupil_a_token"),
                ],
            },
        ),
    ]
