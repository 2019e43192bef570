#!/usr/bin/env bash
# Installs the last commit outside the checkout, in each way that users do, and tries what was installed.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "try-install: failed at line $LINENO: $BASH_COMMAND" >&2' ERR
set -o errtrace
export npm_config_engine_strict=true npm_config_prefer_offline=true npm_config_loglevel=error

# Each package that is loaded only on demand is needed here: for conf.py, BibTeX, Windows-1252 and the review page.
try_command() {
  local package
  package=$(mktemp -d "$work/Tides.XXXXXX")
  cp -R "$checkout/examples/Tides/." "$package"
  printf '@book{a, title = {Ebb}}\n' >"$package/doc/works.bib"
  printf 'Caf\xe9\n====\n\n:math:`x` :cite:`a`\n\n.. bibliography:: works.bib\n' >"$package/doc/more.rst"
  "$1" rst2md "$package/doc" --out-dir "$package/site" --html "$package/review.html"
  grep -q '^# Café' "$package/site/more.md"
  grep -q Ebb "$package/site/more.md"
  grep -q '<math' "$package/review.html"
}

try_library() {
  cp "$checkout/test/package/consumer.mts" .
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext --target es2023 consumer.mts
  node consumer.mjs
}

try_transform() {
  local name=$1 file=$2 before=$3 after=$4
  printf '%b' "$before" >"$file"
  "$checkout/node_modules/.bin/jscodeshift" --silent --no-babel --fail-on-error --extensions="${file##*.}" \
    --transform "node_modules/jldoc-migrate/dist/transforms/$name.cjs" "$file"
  diff <(printf '%b' "$after") "$file"
}

try_in_project() {
  echo "try-install: $1"
  cd "$(mktemp -d "$work/project.XXXXXX")"
  echo '{}' >package.json
  npm install --allow-git=root "$1"
  try_command node_modules/.bin/jldoc-migrate
  try_library
  try_transform docile a.jl '@doc "A." ->\na() = 1\n' '"A."\na() = 1\n'
  try_transform fences a.md ' ```\n a\n ```\n' '```\na\n```\n'
  try_transform tidy a.rst 'A:\n\n::\n\n    b\n' 'A::\n\n    b\n'
}

echo "try-install: the action's build step"
export GITHUB_ACTION_PATH=$work/clone
git clone --quiet "$checkout" "$GITHUB_ACTION_PATH"
cd "$checkout"
bash -eo pipefail -c "$(node -p 'require("yaml").parse(fs.readFileSync("action.yml", "utf8")).runs.steps[0].run')"
try_command "$GITHUB_ACTION_PATH/bin/jldoc-migrate.js"

cd "$GITHUB_ACTION_PATH"
tarball=$work/$(npm pack --pack-destination "$work")
if tar -tzf "$tarball" | grep -vE '^package/((bin|dist|docs)/|(LICENSE|README\.md|package\.json)$)'; then
  echo "try-install: users do not need the files above" >&2
  exit 1
fi
try_in_project "$tarball"
try_in_project "git+file://$GITHUB_ACTION_PATH"

echo "try-install: globally, as pre-commit does"
npm install --allow-git=root --install-links --global --prefix "$work/global" "git+file://$GITHUB_ACTION_PATH"
try_command "$work/global/bin/jldoc-migrate"
echo "try-install: all is well"
