"""Jinja for the package's templates and a firm's own, which may read the results and nothing else."""

import datetime
import logging
import re
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path, PurePath
from types import MappingProxyType, ModuleType
from typing import Any

import jinja2
import yaml
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from aisla.deliverables.wording import Wording, abridged
from aisla.package import template_path
from aisla.project import Project
from aisla.project.errors import Problem, ProjectError

_FIRMS = "<firm>/"  # before the name of a firm's own template, in a traceback
_CURE = (
    "If it was written for another version of aisla, write this version's templates with 'aisla templates DIR'"
    " and make your changes again in those."
)
_VALUE = re.compile(r"\{(\w+)")
_CLASS = re.compile(r"\.[a-z][\w-]*(?=[^{}]*\{)")
_PLAIN = (str, Markup, list, tuple, dict, MappingProxyType, datetime.date)


class Sandbox(SandboxedEnvironment):
    """Jinja's own sandbox would let a template walk from the results to a path or to NumPy, and read any file."""

    def __init__(self, own: Mapping[str, bytes], **options: Any) -> None:
        def firms(name: str) -> tuple[str, str, None] | None:
            return (own[f"memo/{name}"].decode(), _FIRMS + name, None) if f"memo/{name}" in own else None

        loader = jinja2.ChoiceLoader([jinja2.FunctionLoader(firms), jinja2.FileSystemLoader(template_path("memo"))])
        super().__init__(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, **options)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return super().is_safe_attribute(obj, attr, value) and not isinstance(value, ModuleType | type | PurePath)

    def is_safe_callable(self, obj: Any) -> bool:
        owner = getattr(obj, "__self__", None)
        module = getattr(obj, "__module__", None) or type(obj).__module__
        ours = module.startswith(("aisla.", "jinja2.")) and not module.startswith(("aisla.project.", "aisla.package"))
        return (ours or type(owner) in _PLAIN or obj is dict) and super().is_safe_callable(obj)


class Compiled(jinja2.BytecodeCache):
    """Lets a rendering reuse the templates that an earlier one compiled."""

    def __init__(self) -> None:
        self._code: dict[tuple[str, str], Any] = {}

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        self._code[bucket.key, bucket.checksum] = bucket.code


@contextmanager
def blaming_overrides(project: Project) -> Iterator[None]:
    """With a firm's own templates, a fault in rendering is reported as one of theirs."""
    try:
        yield
    except (jinja2.TemplateError, LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        if not project.templates:
            raise
        raise ProjectError(*_unfit_entries(project) or [_unfit_template(project, error)]) from None


def _unfit_template(project: Project, error: Exception) -> Problem:
    """The last of the firm's templates to run is blamed. If none ran, the package's relied on one of them."""
    folder, cause = Path(project.file.style.templates or ""), f"{type(error).__name__}: {error}"
    frames = [x for x in traceback.extract_tb(error.__traceback__) if x.filename.startswith(_FIRMS)]
    if not frames:
        names = abridged(sorted(project.templates), 6)
        return Problem(folder, None, "style.templates", f"one of its files ({names}) does not fit ({cause}). {_CURE}")
    place = folder / "memo" / frames[-1].filename.removeprefix(_FIRMS)
    return Problem(place, frames[-1].lineno, "style.templates", f"this template does not fit ({cause}). {_CURE}")


def _unfit_entries(project: Project) -> list[Problem]:
    """The firm's entries of wording that ask for a value which the package's own are not given."""
    language, problems = project.file.project.language, []
    for name, text in Wording.of(project).overrides:
        place, file = Path(project.file.style.templates or "", "text", language, name), re.split("[-.]", name)[0]
        for key, entry in _leaves(yaml.load(text, yaml.BaseLoader) or {}, file):
            with suppress(KeyError, TypeError):  # an entry of the firm's own making
                usual = Wording(language).entry(key)
                if not isinstance(usual, str):
                    fault = "is now a block of entries"
                elif unknown := sorted(set(_VALUE.findall(entry)) - set(_VALUE.findall(usual))):
                    fault = f"asks for {{{unknown[0]}}}, which it is not given"
                else:
                    continue
                problems.append(Problem(place, None, "style.templates", f"{key.partition('.')[2]} {fault}. {_CURE}"))
    return problems


def _leaves(node: object, key: str) -> Iterator[tuple[str, str]]:
    if isinstance(node, dict):
        for name, inner in node.items():
            yield from _leaves(inner, f"{key}.{name}")
    else:
        yield key, str(node)


def warn_of_missing_styles(project: Project) -> None:
    """A firm's memo.css replaces the package's whole, so one from another version fails without an error."""
    if own := project.templates.get("memo/memo.css"):
        usual = template_path("memo", "memo.css").read_text(encoding="utf-8")
        if missing := sorted(set(_CLASS.findall(usual)) - set(_CLASS.findall(own.decode()))):
            logging.getLogger("aisla").warning(
                "Warning: your memo/memo.css has no rules for %s, which this version's pages use. "
                "Put your own rules in memo/firm.css instead, and delete memo.css.",
                abridged(missing, 6),
            )
