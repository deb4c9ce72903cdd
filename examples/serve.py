#!/usr/bin/env python3
"""Parsers from PyPI as servers for difftest: `serve.py jq|pglast|sqlparser|sqlglot|pydot`.

Each function below loads a library, and returns a function from a source to an answer. An exception
that is not the library's syntax error ends the server, which difftest reports as a crash.
"""

import contextlib
import ctypes
import io
import json
import logging
import sys

# Only short sources are compared by output. Printing a deep tree would crash or slow down this
# script, and the parser would be blamed.
LONGEST_SHOWN = 200


def accepted(source, show=None):
    """`show` gives a tree without positions and brackets, so that one grouping has one output."""
    if show is not None and len(source) <= LONGEST_SHOWN:
        with contextlib.suppress(RecursionError):
            return {"valid": True, "output": show()}
    return {"valid": True}


def rejected(reason):
    return {"valid": False, "diagnostics": [{"message": str(reason).strip()[:200]}]}


def unsure(reason):
    return rejected(reason) | {"valid": None}


def without(tree, keys, wrapper=None):
    """A tree of lists and dictionaries, less these keys and less the nodes that are only a `wrapper`."""
    if isinstance(tree, (list, tuple)):
        return [without(item, keys, wrapper) for item in tree]
    if not isinstance(tree, dict):
        return tree
    if len(tree) == 1 and wrapper in tree:
        return without(tree[wrapper], keys, wrapper)
    return {key: without(value, keys, wrapper) for key, value in tree.items() if key not in keys}


def jq():
    # The bindings' own `compile` also resolves names and reads imported files, so call the C parser.
    import jq as bindings

    class TwoWords(ctypes.Structure):
        """jq's `jv` and `block` are both passed so on a 64-bit system."""

        _fields_ = [("first", ctypes.c_uint64), ("second", ctypes.c_uint64)]

    library = ctypes.CDLL(bindings.__file__)
    library.jq_init.restype = library.locfile_init.restype = ctypes.c_void_p
    library.jv_string_value.restype = ctypes.c_char_p
    state = ctypes.c_void_p(library.jq_init())
    errors = []

    @ctypes.CFUNCTYPE(None, ctypes.c_void_p, TwoWords)
    def record_error(_, message):
        errors.append(library.jv_string_value(message).decode(errors="replace").partition("\n")[0])
        library.jv_free(message)

    def parse(source):
        if "\0" in source:
            return unsure("jq takes a C string, which cannot hold NUL")
        errors.clear()
        library.jq_set_error_cb(state, record_error, None)
        text, program = source.encode(), TwoWords()
        file = ctypes.c_void_p(library.locfile_init(state, b"<source>", text, len(text)))
        error_count = library.jq_parse(file, ctypes.byref(program))
        library.block_free(program)
        library.locfile_free(file)
        return rejected(errors[0]) if error_count else accepted(source)

    return parse


def pglast():
    from pglast import parser

    def parse(source):
        if "\0" in source:
            return unsure("PostgreSQL takes a C string, which cannot hold NUL")
        try:
            text = parser.parse_sql_json(source)
        except parser.ParseError as error:
            # What the grammar's actions refuse counts too: no other parser has to accept that.
            return rejected(error)
        positions = {"location", "stmt_len", "stmt_location"}
        return accepted(source, lambda: json.dumps(without(json.loads(text, strict=False), positions)))

    return parse


def sqlparser():
    import sqloxide

    def parse(source):
        try:
            tree = sqloxide.parse_sql(source, "postgres")
        except ValueError as error:
            reason = " ".join(str(error).split())
            return unsure(reason) if "recursion limit exceeded" in reason else rejected(reason)
        return accepted(source, lambda: json.dumps(without(tree, {"span"}, "Nested"), default=str))

    return parse


def sqlglot():
    from sqlglot import errors, exp, parse as parse_statements

    logging.getLogger("sqlglot").setLevel(logging.CRITICAL)

    def is_only_brackets(node):
        if isinstance(node, exp.Subquery) and isinstance(node.parent, exp.SetOperation):
            return not any(value for key, value in node.args.items() if key != "this")
        return isinstance(node, exp.Paren)

    def show(statements):
        for statement in statements:
            for brackets in [node for node in statement.walk() if is_only_brackets(node)]:
                brackets.replace(brackets.this)
        return repr(statements)

    def parse(source):
        try:
            statements = [statement for statement in parse_statements(source, read="postgres") if statement]
        except (errors.ParseError, errors.TokenError) as error:
            return rejected(error)
        if any(isinstance(statement, exp.Command) for statement in statements):
            return unsure("kept as an unparsed command")
        return accepted(source, lambda: show(statements))

    return parse


def pydot():
    from pydot import graph_from_dot_data

    def parse(source):
        # pydot prints a syntax error, and returns nothing.
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            graphs = graph_from_dot_data(source)
        return rejected(printed.getvalue().strip().rpartition("\n")[2]) if graphs is None else accepted(source)

    return parse


def serve(parse):
    for request in sys.stdin.buffer:
        with open(json.loads(request)["path"], "rb") as file:
            content = file.read()
        try:
            source = content.decode()
        except UnicodeDecodeError:
            answer = unsure("the library takes only UTF-8")
        else:
            answer = parse(source)
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    loaders = {load.__name__: load for load in (jq, pglast, sqlparser, sqlglot, pydot)}
    if len(sys.argv) != 2 or sys.argv[1] not in loaders:
        sys.exit(f"usage: serve.py {'|'.join(loaders)}")
    serve(loaders[sys.argv[1]]())
