"""Text for an encoding that lacks some of Windbook's signs, such as an old Windows console's."""

import codecs
import unicodedata

from calc.views.typeset import GREEK

ERRORS = "windbook-simpler"

_SIMPLER = {letter: name for name, letter in GREEK.items()} | {
    **{"−": "-", "–": "-", "—": "-", "≤": "<=", "≥": ">=", "·": "*", "×": "x", "…": "..."},
    **{"²": "^2", "³": "^3", "√": "sqrt", "⌈": "ceil(", "⌉": ")", "\u0304": "_bar", "Ø": "D"},
    **{"’": "'", "“": '"', "”": '"', "„": '"', "«": '"', "»": '"', "œ": "oe", "ß": "ss"},
    **{"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"},
}


def _simpler(sign: str) -> str:
    plain = unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode()
    return _SIMPLER.get(sign) or plain or "?"


def _replace(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_simpler, error.object[error.start : error.end])), error.end


codecs.register_error(ERRORS, _replace)
