"""The source of a function as it was when the function was defined, whatever has been edited since."""

import ast
import inspect
import linecache
from collections.abc import Callable, Iterator
from functools import cache
from types import CodeType
from typing import Any

_TEXTS: dict[str, str] = {}  # by the name of the file


class SourceChanged(RuntimeError):
    """The text of a function is not that of the function which Python is running."""


def remember_source(function: Callable[..., Any]) -> None:
    """Keep the text of a function's file. Call this while the file is being imported."""
    plain = inspect.unwrap(function)
    if inspect.isfunction(plain):
        file = plain.__code__.co_filename
        linecache.checkcache(file)
        _TEXTS[file] = "".join(linecache.getlines(file, plain.__globals__))


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """The statements at every depth. ast.walk would also visit each expression, which takes much longer."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):
            yield child
            yield from _statements(child)


@cache
def _definitions(text: str) -> dict[tuple[str, int], ast.FunctionDef]:
    """Each function by its name and its first line, which is that of its first decorator."""
    try:
        nodes = _statements(ast.parse(text))
    except SyntaxError:
        return {}
    return {
        (node.name, min([node.lineno, *(each.lineno for each in node.decorator_list)])): node
        for node in nodes
        if isinstance(node, ast.FunctionDef)
    }


def _numbers(constants: Any) -> Iterator[float]:
    for constant in constants:
        if isinstance(constant, CodeType | tuple):
            yield from _numbers(getattr(constant, "co_consts", constant))
        elif isinstance(constant, int | float):
            yield constant


def _is_source_of(definition: ast.FunctionDef, code: CodeType) -> bool:
    """Whether both hold the same numbers. They may not if Python loaded a stale file from __pycache__."""
    module = compile(ast.Module([definition], []), "<equation>", "exec")
    compiled = next(each for each in module.co_consts if getattr(each, "co_name", "") == code.co_name)
    return {*_numbers(compiled.co_consts)} == {*_numbers(code.co_consts)}


@cache
def definition_of(function: Callable[..., Any]) -> ast.FunctionDef | None:
    """A function's syntax tree, or None if it has no source."""
    code = getattr(inspect.unwrap(function), "__code__", None)
    if code is None or code.co_name == "<lambda>":
        return None
    if code.co_filename not in _TEXTS:
        remember_source(function)
    if not _TEXTS[code.co_filename]:
        return None
    definition = _definitions(_TEXTS[code.co_filename]).get((code.co_name, code.co_firstlineno))
    if definition is None or not _is_source_of(definition, code):
        raise SourceChanged(
            f"the text of {code.co_name} in {code.co_filename} is not the code that Python has loaded, so the "
            "solver cannot read its formula. Restart the kernel; if that does not help, delete __pycache__"
        )
    return definition
