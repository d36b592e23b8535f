from argparse import ArgumentParser, Namespace

from kin_node import loader


def arguments(parser: ArgumentParser) -> None:
    """It takes none."""


def run(args: Namespace) -> int:
    names = loader.shipped_names()
    for name in names:
        with open(loader.config_folder() / f"{name}.yaml", encoding="utf-8") as file:
            summary = file.readline().lstrip("# ").split(". ")[0].strip().rstrip(".")
        print(f"{name:{max(map(len, names))}}  {summary}")
    return 0
