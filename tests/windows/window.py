"""window.py SUITE [ARGUMENT...]: runs a suite of the window's tests under Wine, on the packages' own files."""
import sys

from wine import BUILD, wine

status, out, errors = wine(BUILD / "bin/test_window.exe", *sys.argv[1:])
sys.stdout.buffer.write(out + errors)
sys.exit(status)
