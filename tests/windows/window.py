"""window.py SUITE [FUNCTION...]: runs a suite of the window's tests under Wine, with Qt's plug-in for Windows."""
import os
import sys
import tempfile
from pathlib import Path

from wine import BUILD, wine

# Wine passes on Qt's variables only under this prefix.
os.environ["WINEQT_QPA_PLATFORM"] = "windows"
with tempfile.TemporaryDirectory() as scratch:
    # Without a console, Qt writes the results for a debugger.
    log = Path(scratch, "log.txt")
    status, _, errors = wine(BUILD / "bin/test_window.exe", *sys.argv[1:], "-o", f"{log},txt")
    sys.stdout.buffer.write(log.read_bytes() + errors)
sys.exit(status)
