"""A class through the seven lessons. Their numbers are tested in tests/js/lab/lessons.test.js."""

import io
import re

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.visitor import DESKTOP

# All the lab's words, hidden or not, and its accessible names. The question and its choices are left out, and so are
# the lists' options, among which is the projection "Equal Earth".
WORDS = """() => [
    ...document.querySelectorAll("main :not(option, .lesson-words *, #lesson-question)"),
].flatMap((each) => [
    ...[...each.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
    ...["aria-label", "aria-valuetext", "title", "label", "alt"].map((name) => each.getAttribute(name) ?? ""),
]).join("\\n")"""
# For each lesson, what gives its answer away, and how many maps it may show before the guess.
TELLING = {
    1: (r"km²|×|times|swell|[Kk]eeps", 1),
    2: (r"[Kk]eeps|Met\b|Not met|times|×", 2),
    3: (r"[Ss]hortest|[Gg]eodesic|[Rr]humb|\d\skm\b|[Kk]eep", 1),
    4: (r"180|off by|shrink|enlarge|0\.080|is true", 0),
    5: (r"161,|803|uncertain|margin|explain|smaller|6\.65", 0),
    7: (r"km²|equal.area|same area|2πR|[Kk]eeps", 0),
}
# 50.8 m by 33.2 m, which GeographicLib makes 1,688.55 m².
YARD = {
    "type": "Polygon",
    "coordinates": [[[-52.93, -24.15], [-52.9295, -24.15], [-52.9295, -24.1497], [-52.93, -24.1497]]],
}


def printed(user, button):
    user.page.evaluate("() => { window.printed = false; window.print = () => { printed = true; }; }")
    user.press(button)
    user.page.wait_for_function("() => printed")
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(user.page.pdf())).pages]


def measure_the_yard(user):
    user.press("Go on without guessing")
    expect(user.page.get_by_role("button", name="Reveal the answer")).to_be_disabled()
    user.page.get_by_role("link", name="Draw or walk the yard").click()
    user.page.wait_for_selector("body[data-ready] #welcome")
    user.with_drawing(YARD).page.get_by_role("link", name="Lab", exact=True).click()
    user.press("Reveal the answer")
    expect(user.page.locator("#lesson-answer")).to_contain_text("The yard has 1,689 m²")


def test_no_lesson_tells_before_the_guess_and_each_reveals_and_prints(visit):
    # An old link, which shows both maps.
    user = visit(DESKTOP, tiles=False, reduced_motion="reduce").open("/lab?lesson=1&tissot=0")
    page = user.page
    for number in range(1, 8):
        expect(page.locator("#lesson-question")).to_contain_text(f"{number}.")
        if number == 6:
            measure_the_yard(user)
        else:
            telling, maps = TELLING[number]
            assert re.findall(f".*(?:{telling}).*", page.evaluate(WORDS)) == [], f"lesson {number}"
            assert page.locator(".world:visible").count() == maps
            page.locator(".lesson-choices button").nth(2).click()
            user.press("Try it")
            user.press("Reveal the answer")
            expect(page.locator(".lesson-verdict")).to_contain_text("right!" if number in (1, 7) else "Not this time")
            assert re.search(telling, page.locator(".scene").inner_text()), f"lesson {number} is revealed"
        if number < 7:
            user.press("Next lesson")

    user.context.set_offline(True)
    page.click("#tab-lessons")
    blank = printed(user, "Print all the worksheets")
    assert [("Name:" in text, "km²" in text) for text in blank] == [(True, False)] * 7
    (answers,) = printed(user, "Answers: print lesson 3")
    assert ("13,588 km" in answers, "Name:" in answers, "13,588" in blank[2]) == (True, False, False)
