"""The package's own pages as WeasyPrint documents, spared the work that any other page may need.

The PDF is the same, byte for byte, as from ``weasyprint.HTML``. This relies on how WeasyPrint keeps a document, so
it serves only the version that it was compared on.
"""

import re
from html import unescape
from types import ModuleType
from typing import Any
from xml.etree import ElementTree

from aisla.deliverables.memo import recall

_COMPARED_ON = "70."
# Rules of the default style sheet that are tried on every element, for what our pages lack: notes and text direction.
_UNUSED_RULE = re.compile(r"^.*(?:::(?:foot)?note-|\[dir).*\{.*\}$", re.MULTILINE)
_ANY_MARKER = re.compile("^::marker", re.MULTILINE)  # a style would be computed for the marker of every element
_VOID = re.compile(r"<(?:meta|img|br|col)\b[^>]*")
_NAMED_CHARACTER = re.compile(r"&(?!(?:amp|lt|gt|quot);)\w+;")


class QuickPages:
    def __init__(self, weasyprint: ModuleType) -> None:
        self._weasyprint, self._defaults = weasyprint, None
        if getattr(weasyprint, "__version__", "").startswith(_COMPARED_ON):
            rules = _ANY_MARKER.sub("li::marker", _UNUSED_RULE.sub("", weasyprint.html.UA))
            self._defaults = weasyprint.CSS(string=rules, counter_style={})

    def page(self, html: str, url_fetcher: object) -> Any:
        """A ``weasyprint.HTML``. It is made the usual way if the quick one cannot be."""
        if self._defaults is None or (root := tree(html)) is None:
            return self._weasyprint.HTML(string=html, url_fetcher=url_fetcher)
        recall.install(self._weasyprint)
        page = self._weasyprint.HTML(string="", url_fetcher=url_fetcher)
        page.etree_element, page.wrapper_element = root, page.wrapper_element.from_html_root(root)
        page.wrapper_element.iter_subtree = list(page.wrapper_element.iter_subtree()).__iter__  # it is walked thrice
        page._ua_stylesheets = lambda forms=False: [self._defaults]
        return page


def tree(html: str) -> ElementTree.Element | None:
    """What an HTML parser would give, from the far quicker one for XML. ``None`` unless the tags nest as in XML."""
    xml = _NAMED_CHARACTER.sub(lambda name: unescape(name[0]), _VOID.sub(r"\g<0>/", html))
    try:
        root = ElementTree.fromstring(xml.lstrip())
    except ElementTree.ParseError:
        return None
    for table in root.iter("table"):
        if rows := table.findall("tr"):  # HTML implies their <tbody>
            body = ElementTree.Element("tbody")
            body.extend(rows)
            table[:] = [*(x for x in table if x.tag != "tr"), body]
    return root
