"""Write the static site to build/site: make site."""

import argparse

from static_site.build import ROOT, build
from static_site.libraries import download
from static_site.manual import build_manual

parser = argparse.ArgumentParser(prog="python -m static_site", description=__doc__)
parser.add_argument("--lessons", nargs="*", type=int, metavar="NUMBER", help="run only these lessons (default: all)")
parser.add_argument("--manual", action="store_true", help="write the manual alone")
options = parser.parse_args()

site = ROOT / "build" / "site"
if not options.manual:
    download()
    build(site)
build_manual(site / "manual", options.lessons)
print(f"wrote {site}\nTo try it: python3 -m http.server --bind 127.0.0.1 --directory build/site")
