"""Keeps argparse from taking a file or a formula that starts with `-` for an option."""

from __future__ import annotations

import argparse
import os
import re

_FORMULA = re.compile(r"-(?![-oj]).*[=(*/^]")
_FILE_WITH_SUFFIX = re.compile(r"-(?![-oj])[^=(*^]*\.[A-Za-z]\w{0,4}")


def shielded(words: list[str], parser: argparse.ArgumentParser) -> list[str]:
    options = parser._option_string_actions
    safe: list[str] = []
    awaits_value = only_operands = False
    for word in words:
        if word == "--" and not only_operands:
            only_operands = True  # argparse loses track of it among intermixed arguments
            continue
        is_option = not only_operands and word.partition("=")[0] in options
        if is_option or word == "-" or not word.startswith("-"):
            safe.append(word)
        elif awaits_value and not word.startswith("--"):
            safe[-1] = f"{max(options[safe[-1]].option_strings, key=len)}={word}"
        elif os.path.lexists(word) or _FILE_WITH_SUFFIX.fullmatch(word):
            safe.append(f"./{word}")
        elif _FORMULA.match(word):
            safe.append(f" {word}")  # a word with a space in it is no option
        else:
            safe.append(f"./{word}" if only_operands else word)
        awaits_value = is_option and word in options and options[word].nargs is None
    return safe
