"""Keeps other web sites, which a browser may have open at the same time, away from the page."""

from __future__ import annotations

import re

from flask import Response, abort, request

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def refuse_strangers() -> None:
    host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
    if not re.fullmatch(r"(?i)(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?", host):
        abort(403, "This page answers only to localhost.")
    foreign_post = request.method != "GET" and request.headers.get("Sec-Fetch-Site", "none") not in (
        "same-origin",
        "none",
    )
    if foreign_post or origin not in (None, f"http://{host}"):
        abort(403, "This page takes no requests from other sites.")


def harden(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
