"""Formulas set in plain HTML, since the PDF renderer has no MathML."""

import re

from markupsafe import Markup, escape

_VARIABLE = re.compile(r"(?<![^\W\d_])[^\W\d_](?![^\W\d_])")
_SCRIPT = re.compile(r"([_^])\{([^{}]*)\}")


def typeset(formula: str) -> Markup:
    """A letter that stands alone is a variable. ^{...} is raised, and _{...} is lowered.

    >>> print(typeset("R = min β^{1/n}"))
    <i>R</i> = min <i>β</i><sup>1/<i>n</i></sup>
    """
    italic = _VARIABLE.sub(r"<i>\g<0></i>", str(escape(formula)))
    return Markup(
        _SCRIPT.sub(lambda part: "<{0}>{1}</{0}>".format("sup" if part[1] == "^" else "sub", part[2]), italic)
    )
