# SPDX-License-Identifier: GPL-2.0-only
"""The overlays' help, in the form of the Pi's overlays/README, which "dtoverlay -h" reads."""

import re
import textwrap

from .facts import PREFIX, Overlay, Parameter, catalogue

WIDTH, FIELD_COLUMN, TEXT_COLUMN = 80, 8, 32
INFO = ("Load it once for each panel. The wiring and the default waits are in "
        "/usr/share/doc/dotpanel-dkms/overlays.md.")


def _field(name: str, column: int, text: str) -> str:
    return textwrap.fill(text, WIDTH, initial_indent=name.ljust(column),
                         subsequent_indent=" " * column, break_on_hyphens=False) + "\n"


def _without_markdown(text: str) -> str:
    return re.sub(r"\]\(.*?\)|[][`*]", "", text)


def _sentences(parameter: Parameter) -> str:
    text = _without_markdown(parameter.help)
    text = f"Flag: {text}" if parameter.type == "flag" else text[0].upper() + text[1:]
    if parameter.values and parameter.type not in ("flag", "gpio", "bit"):
        text += f". It takes {parameter.values_in_words}"
    if parameter.default is not None:
        text += f" (default {parameter.default}{parameter.when and f' with {parameter.when}'})"
    elif parameter.usually:
        text += f" (default: {parameter.usually})"
    elif parameter.type == "gpio":
        text += " (default: not wired)"
    return f"{text}. Implies {parameter.implies}" if parameter.implies else text


def parameter_help(parameter: Parameter) -> str:
    """Its lines under "Params:", and those of its other names."""
    texts = {parameter.name: _sentences(parameter),
             **dict.fromkeys(parameter.aliases, f"The same as {parameter.name}")}
    return "".join(_field(" " * FIELD_COLUMN + name, TEXT_COLUMN, text)
                   for name, text in texts.items())


def _entry(overlay: Overlay) -> str:
    parameters = "".join(map(parameter_help, overlay.parameters.values()))
    return (_field("Name:", FIELD_COLUMN, PREFIX + overlay.name)
            + _field("Info:", FIELD_COLUMN, f"{overlay.summary}. {INFO}")
            + _field("Load:", FIELD_COLUMN, f"dtoverlay={PREFIX}{overlay.name},<param>=<val>")
            + "Params: " + parameters[FIELD_COLUMN:] + "\n\n")


def text() -> str:
    return "".join(map(_entry, sorted(catalogue().overlays, key=lambda overlay: overlay.name)))
