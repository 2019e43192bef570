name: jldoc-migrate
description: Preview a migration of Julia documentation, or check it, with annotations and a diff in the job summary
branding:
  icon: book-open
  color: purple

inputs:
  command:
    description: The command to run (check, migrate, rst2md, docile, fences or tidy). No file in the repository is changed.
    default: check
  paths:
    description: The files and folders to work on, one to a line
    default: "."
  arguments:
    description: More flags, one to a line, such as --check or --out-dir=docs/src
    default: ""

outputs:
  diff:
    description: The path of a diff that git apply takes. It is empty if nothing would change.
    value: ${{ steps.run.outputs.diff }}
  html:
    description: The path of the side-by-side review page
    value: ${{ steps.run.outputs.html }}
  summary:
    description: The path of the summary in Markdown, which fits in a comment
    value: ${{ steps.run.outputs.summary }}

runs:
  using: composite
  steps:
    - name: Build jldoc-migrate
      shell: bash
      # Unlike github.action_path, the variable is also right in a container job.
      run: |
        cd "$GITHUB_ACTION_PATH"
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        npm run build

    - name: Run jldoc-migrate
      id: run
      shell: bash
      # The inputs pass through the environment, so that the shell never reads them as code.
      env:
        JLDOC_COMMAND: ${{ inputs.command }}
        JLDOC_PATHS: ${{ inputs.paths }}
        JLDOC_ARGUMENTS: ${{ inputs.arguments }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
