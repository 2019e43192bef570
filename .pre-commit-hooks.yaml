# Each hook runs in one process, because a file is judged together with the rest of its manual or package.
# Markdown outside docs/src, such as a README, is for GitHub and is left out.
- id: jldoc-migrate-check
  name: jldoc-migrate check
  description: Find what Julia or Documenter would misread or reject
  entry: jldoc-migrate check
  language: node
  files: (?i)(\.jl|\.re?st|(^|/)docs?/src/.*\.md)$
  require_serial: true

- id: jldoc-migrate-fences
  name: jldoc-migrate fences
  description: Mend GitHub's Markdown habits in manuals and docstrings
  entry: jldoc-migrate fences
  language: node
  files: (?i)(\.jl|\.re?st|(^|/)docs?/src/.*\.md)$
  require_serial: true

- id: jldoc-migrate-docile
  name: jldoc-migrate docile
  description: Rewrite legacy docstrings
  entry: jldoc-migrate docile
  language: node
  files: (?i)\.jl$
  require_serial: true

- id: jldoc-migrate-tidy
  name: jldoc-migrate tidy
  description: Join a lone literal-block marker to the paragraph before it
  entry: jldoc-migrate tidy
  language: node
  files: (?i)\.re?st$
  require_serial: true
