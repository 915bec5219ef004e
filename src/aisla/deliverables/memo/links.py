"""A page whose fonts and figures are kept apart from its text, under addresses that start with ``aisla:``.

The PDF is made from that form, since parsing embedded files is slow, and its layout can begin before they are drawn.
"""

import base64
import re
from collections.abc import Mapping
from typing import NamedTuple

SCHEME = "aisla:"
_ADDRESS = re.compile(rf"""(?<=["']){SCHEME}[\w./-]+""")  # a user's own quotation marks are escaped


class File(NamedTuple):
    media_type: str
    content: bytes

    @property
    def data_address(self) -> str:
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


Files = Mapping[str, File]  # by address


def self_contained(html: str, files: Files) -> str:
    return _ADDRESS.sub(lambda found: files[found[0]].data_address if found[0] in files else found[0], html)
