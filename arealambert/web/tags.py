"""Template tags and filters, available in every template."""

import json

from django import template
from django.templatetags.static import static
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from arealambert.web.assets import icons, libraries, module_graph, startup_script
from arealambert.web.language import current_wording
from arealambert.web.security import nonce_for

register = template.Library()


@register.filter
def number(value: float, spec: str = ",.2f") -> str:
    """A number written the reader's way, by a Python format specification."""
    return current_wording().number(value, spec)


@register.filter
def split(text: str) -> list[str]:
    """A list written in a template, with bars between its items."""
    return text.split("|")


@register.simple_tag
def icon(name: str) -> SafeString:
    """A decorative icon from static/icons.svg. It is inline because, under our policy, Firefox 115 blocks <use>."""
    return format_html('<svg class="icon" aria-hidden="true" viewBox="0 0 24 24">{}</svg>', mark_safe(icons()[name]))


@register.simple_tag(takes_context=True)
def csp_nonce(context: template.RequestContext) -> str:
    """The nonce for an inline script."""
    return nonce_for(context.request)


@register.simple_tag(takes_context=True)
def script_module(context: template.RequestContext, entry: str, *later: str) -> SafeString:
    """A page's script, with the import map for its language and the libraries, and preloads for all that it imports.

    ``later`` names modules that it is known to import on demand at once.
    """
    modules = dict.fromkeys(module for name in (entry, *later) for module in module_graph(name) if module != entry)
    catalogue = static(f"js/catalogue/{get_language()}.js")
    # Only the lab uses d3, and the first visit to the drawing page has no bytes to spare.
    offered = [name for name in libraries() if entry.startswith("js/lab/") or not name.startswith("d3-")]
    imports = {"catalogue": catalogue, **{name: static(libraries()[name]) for name in offered}}
    preloaded = [catalogue, *map(static, modules)]
    return format_html(
        '<script nonce="{nonce}">{startup}</script><script type="importmap" nonce="{nonce}">{imports}</script>'
        '{preloads}<script type="module" src="{entry}"></script>',
        nonce=nonce_for(context.request),
        startup=mark_safe(startup_script()),
        imports=mark_safe(json.dumps({"imports": imports})),
        preloads=format_html_join("", '<link rel="modulepreload" href="{}">', [(url,) for url in preloaded]),
        entry=static(entry),
    )
