#!/bin/sh
# Every relative link of the manual resolves; README.md lists every page, and make tests every page.
cd "$(dirname "$0")/../.." || exit 99
LC_ALL=C awk -f tests/manual/links.awk README.md reports/README.md docs/*.md
status=$?

for page in docs/*.md; do
    grep -q "^|.*]($page)" README.md || { echo "README.md has no row for $page" && status=1; }
    grep -qF "/${page%.md}.page" tests/manual/local.mk ||
        { echo "tests/manual/local.mk does not list $page" && status=1; }
done
exit $status
