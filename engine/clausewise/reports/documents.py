"""Reports to keep: one file of HTML, PDF or Markdown, made from a record alone."""

from __future__ import annotations

import base64
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from clausewise.errors import Refusal, listing
from clausewise.files import write_file
from clausewise.formulas.typeset import Notation, Typesetter
from clausewise.reports import notations
from clausewise.reports.phrases import Entry
from clausewise.reports.sheet import Sheet

SUFFIXES = (".html", ".pdf", ".md")


@cache
def _templates(escape: Callable[[Any], str] | None) -> Environment:
    """Everything that a template prints is escaped for its language, unless it is Markup."""
    return Environment(
        loader=PackageLoader("clausewise.reports"),
        autoescape=escape is None,
        finalize=escape and (lambda value: value if isinstance(value, Markup) else escape(value)),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        comment_start_string="{##",
    )


def _render(template: str, record: Entry, notation: Notation, escape: Callable[[Any], str] | None, **more: Any) -> str:
    sheet = Sheet(record)
    typesetter = Typesetter(notation, sheet.symbols)
    return (
        _templates(escape)
        .get_template(template)
        .render(
            sheet=sheet, record=record, pieces=lambda node: [Markup(piece) for piece in typesetter.pieces(node)], **more
        )
    )


def _drawings(record: Entry) -> list[tuple[str, bytes]]:
    if not record.get("plots"):
        return []
    from clausewise.reports.plots import plot_svg

    return [(plot["title"], plot_svg(plot)) for plot in record["plots"]]


def _embedded(record: Entry) -> list[tuple[str, Markup]]:
    return [
        (title, Markup(f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"))
        for title, svg in _drawings(record)
    ]


def html_report(record: Entry) -> str:
    return _render("report.html", record, notations.HTML, None, plots=_embedded(record), link=None)


def html_sheet(record: Entry, link: Callable[[Entry], str] | None = None, *, styled: bool = False) -> str:
    """The sheet as part of another page. `link` gives the address of a quoted table row."""
    template = "notebook.html" if styled else "sheet.html"
    return _render(template, record, notations.HTML, None, plots=_embedded(record), link=link)


def sheet_style() -> str:
    return _templates(None).get_template("sheet.css").render()


def markdown_report(record: Entry) -> str:
    return _render("report.md", record, notations.LATEX, notations.markdown_text, plots=_embedded(record))


def pdf_report(record: Entry) -> bytes:
    import typst

    plots = [(title, svg.decode()) for title, svg in _drawings(record)]
    source = _render("report.typ", record, notations.TYPST, notations.typst_string, plots=plots)
    try:
        return typst.compile(source.encode("utf-8", "replace"))
    except typst.TypstError as error:
        raise Refusal(f"The PDF could not be set: {error}. An .html report holds the same.") from None


def require_report_name(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise Refusal(f"The name of a report ends in {listing(SUFFIXES, 'or')}, and '{path}' does not.")


def write_report(record: Entry, path: Path) -> None:
    require_report_name(path)
    makers: dict[str, Callable[[Entry], str | bytes]] = {
        ".html": html_report,
        ".pdf": pdf_report,
        ".md": markdown_report,
    }
    write_file(path, makers[path.suffix.lower()](record))
