import areacore
from tests.support.review import SOUND


def test_the_verdict_names_the_line_of_a_fault_that_marks_no_words():
    (parcel,) = areacore.read_deed(SOUND.replace("7.327.100,00 m e E 303.275", "7.927.100,00 m e E 303.275"))
    assert parcel.verdict.message.startswith("Do not rely on this area yet. Line 3: This point is")
