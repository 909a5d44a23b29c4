"""Uses an installed Clausewise from an empty folder: a run, a PDF and the page."""

import re
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import clausewise

assert "site-packages" in clausewise.__file__
command = Path(sys.executable).with_name("clausewise")

Path("case.yaml").write_bytes(subprocess.check_output([command, "new", "asme-viii-1/shell"]))
sheet = subprocess.check_output([command, "run", "case.yaml", "--report", "case.pdf"], encoding="utf-8")
assert "Verdict: " in sheet
assert Path("case.pdf").read_bytes().startswith(b"%PDF")

with subprocess.Popen([command, "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE, text=True) as server:
    try:
        address = re.search(r"http://\S+", server.stdout.readline())[0]
        for path in ("", "check/en1993-1-9/fatigue", "static/form.js"):
            assert build_opener(ProxyHandler({})).open(address + path).read()
    finally:
        server.terminate()
print("A run, a PDF and the page work.")
