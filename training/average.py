"""python -m training.average START: average the project's weights with those that their training started from.

Further training gains on the new simulator, but forgets some of what the earlier weights knew. Their mean often keeps
both. It replaces the project's weights only if its validation score is better.
"""

import argparse
from pathlib import Path

from training.install import WEIGHTS, install_average
from training.validation import ValidationSet


def main() -> None:
    parser = argparse.ArgumentParser("python -m training.average", description=__doc__)
    parser.add_argument("start", type=Path, help="the file that was given as --start")
    try:
        print(install_average(parser.parse_args().start, ValidationSet(), WEIGHTS))
    except ValueError as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
