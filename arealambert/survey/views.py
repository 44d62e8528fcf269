"""/survey."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from arealambert.survey.book import MOST_ROWS, FieldBook
from arealambert.web.maps import map_context


@require_safe
def survey(request: HttpRequest) -> HttpResponse:
    """The field book. What is typed stays in the browser."""
    return render(request, "survey/page.html", map_context(blank=FieldBook().model_dump(), most_rows=MOST_ROWS))
