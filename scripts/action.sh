#!/usr/bin/env bash
# The work of action.yml: one run that changes nothing, with its reports in a temporary folder.
set -euo pipefail

reports=$(mktemp -d "$RUNNER_TEMP/jldoc-migrate.XXXXXX")
diff=$reports/changes.diff
html=$reports/review.html
summary=$reports/summary.md
touch "$diff" "$summary"
printf '%s\n' "diff=$diff" "html=$html" "summary=$summary" >>"$GITHUB_OUTPUT"

words=("$JLDOC_COMMAND" --format github --html "$html")
if [[ $JLDOC_COMMAND != check ]]; then words+=(--diff "$diff"); fi

add_lines() {
  while read -r line; do
    if [[ -n $line ]]; then words+=("$line"); fi
  done <<<"$1"
}
add_lines "$JLDOC_ARGUMENTS"
words+=(--)
add_lines "$JLDOC_PATHS"

status=0
GITHUB_STEP_SUMMARY=$summary node "$GITHUB_ACTION_PATH/bin/jldoc-migrate.js" "${words[@]}" || status=$?
cat "$summary" >>"$GITHUB_STEP_SUMMARY"
exit "$status"
