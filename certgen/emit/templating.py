"""The Jinja2 environments that all writers share.

An undefined name is an error, and a block tag leaves no blank line behind. `*.html.j2` escapes its
values. `*.tex.j2` is written with `<< >>`, `<% %>` and `<# #>`, since TeX is full of braces.
Helper functions are passed in the context, so no writer has to change an environment.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from typing import Any

import jinja2
from jinja2.bccache import Bucket

from certgen.runtime.resources import TEMPLATES

# Compiled templates depend on the options below. Change this when they change.
_CACHE_PATTERN = "certgen-1-%s.cache"
_TEX_DELIMITERS = ("<%", "%>", "<<", ">>", "<#", "#>")


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Compiling costs more than most proofs. A damaged or unwritable cache costs only time."""

    def load_bytecode(self, bucket: Bucket) -> None:
        try:
            super().load_bytecode(bucket)
        except Exception:
            bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


@cache
def environment(tex: bool = False) -> jinja2.Environment:
    try:
        compiled = _CompiledTemplates(pattern=_CACHE_PATTERN)
    except (OSError, RuntimeError):  # no private temporary folder
        compiled = None
    delimiters: tuple[Any, ...] = _TEX_DELIMITERS if tex else ()
    options: dict[str, Any] = {
        "loader": jinja2.FileSystemLoader(TEMPLATES),
        "undefined": jinja2.StrictUndefined,
        "autoescape": jinja2.select_autoescape(["html.j2"], default_for_string=False),
        "trim_blocks": True,
        "lstrip_blocks": True,
        "keep_trailing_newline": True,
        "auto_reload": False,
        "bytecode_cache": compiled,
    }
    return jinja2.Environment(*delimiters, **options)


def template(path: str) -> jinja2.Template:
    """The template at `path`, relative to templates/."""
    return environment(path.endswith(".tex.j2")).get_template(path)


def render(path: str, /, **context: Any) -> str:
    return template(path).render(context)


def macros(path: str) -> Any:
    """The macros of a template, as attributes that can be called from Python."""
    return template(path).module
