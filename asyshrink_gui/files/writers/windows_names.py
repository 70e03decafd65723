"""The file names that Windows does not accept."""

import re

MAX_PATH = 259  # characters, unless an administrator has allowed more
MAX_NAME = 255

_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\..*)?", re.IGNORECASE | re.DOTALL)
# A colon would write into a hidden stream of another file, and a last dot or space would be dropped.
_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]|[. ]$')


def is_reserved(name: str) -> bool:
    return bool(_DEVICE.fullmatch(name) or _FORBIDDEN.search(name))
