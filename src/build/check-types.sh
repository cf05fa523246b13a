#!/bin/sh
# Checks the JSDoc types of the workbench. The modules in untyped-modules.txt are older than this check. TypeScript
# reads them for the types that they export, and their own errors are left out. A new module is always checked.
set -eu
cd "$(dirname "$0")"

tsc="npx --yes --package typescript@7.1.2 tsc"
$tsc --version
# Lines that start with a space continue the error before them.
errors=$($tsc --checkJs --pretty false --project . 2>&1 | grep -v '^ ' | grep -vFf untyped-modules.txt || true)
if [ -n "$errors" ]; then
    echo "$errors"
    exit 1
fi
