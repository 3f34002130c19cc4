# SPDX-License-Identifier: GPL-2.0-only
"""Makes something from catalogue.toml. Run it as: PYTHONPATH=tools python3 -m catalogue WHAT"""

import argparse
import sys

from . import manual, readme, tables


def main() -> None:
    parser = argparse.ArgumentParser(prog="catalogue", description=__doc__)
    parser.add_argument("what", choices=["c", "help", "manual"],
                        help="print dotctl's tables or the overlays' help, or renew the manual")
    what = parser.parse_args().what
    if what == "manual":
        for path, text in manual.stale_files().items():
            path.write_text(text, encoding="utf-8")
            print(f"Renewed {path}")
    else:
        sys.stdout.buffer.write((tables.text() if what == "c" else readme.text()).encode())


main()
