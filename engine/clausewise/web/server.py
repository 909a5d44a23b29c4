"""Serves the page to this computer only."""

from __future__ import annotations

import logging
import os
import socket
import threading
import webbrowser
from collections.abc import Sequence
from pathlib import Path

import waitress

from clausewise import limits
from clausewise.errors import Refusal
from clausewise.packs.library import open_library
from clausewise.web.app import create_app

LOOPBACK = "127.0.0.1"


def serve_forever(port: int, standards: Sequence[Path], open_browser: bool) -> None:
    open_library(standards)
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else error
        raise Refusal(f"Cannot listen on port {port}: {reason}. Choose another with --port.") from None
    address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
    print(f"Clausewise is at {address}  Press Ctrl-C to stop.", flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # The page's own limit answers first, with a message. This one stops a body that is far past it.
    waitress.serve(
        create_app(standards), sockets=[listener], max_request_body_size=2 * limits.UPLOAD_BYTES, _quiet=True
    )
