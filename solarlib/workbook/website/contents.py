"""The pages of the site, with their sections and definitions, for the table of contents and the search."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

_HEADING = re.compile(r'<h([123]) id="(.*?)">(.*?)</h\1>')
_DEFINITION = re.compile(
    r'id="(definition-.*?)">\s*<p><strong>Definition: (.*?)\.</strong>(.*?)</blockq', re.S
)
_NOT_PROSE = re.compile(
    r'<(form|pre|summary|p(?= class)|blockquote(?= class))\b.*?</\1>|<span class="equation">[^\n]*|&#182;',
    re.S,
)


def _text(markup: str) -> str:
    return Markup(_NOT_PROSE.sub("", markup).replace("</t", " </t")).striptags()


@dataclass
class Page:
    name: str
    title: str
    body: str
    is_notebook: bool = False

    @cached_property
    def sections(self) -> list[tuple[str, str]]:
        """The anchor and the title of each main section."""
        return [(html.unescape(id), _text(title)) for n, id, title in _HEADING.findall(self.body) if n == "2"]

    def search_entries(self) -> Iterator[dict[str, str]]:
        """Each definition with its synonyms, and each heading with the text under it."""
        for id, term, body in _DEFINITION.findall(self.body):
            synonyms = _text(body).partition("Also called:")[2]
            yield self._entry(id, term[0].upper() + term[1:], body) | {"synonyms": synonyms}
        parts = _HEADING.split(self.body)
        for level, id, title, body in zip(*(parts[start::4] for start in range(1, 5)), strict=True):
            if level != "3" or _text(body):
                yield self._entry(id, title, body)

    def _entry(self, id: str, title: str, body: str) -> dict[str, str]:
        address = f"{self.name}.html#{html.unescape(id)}"
        return {"address": address, "page": self.title, "title": _text(title), "text": _text(body)}
