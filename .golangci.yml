version: "2"

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    gocognit:
      min-complexity: 35
    # Imports point one way: cmd, checker, product, complement, automaton, internal.
    depguard:
      rules:
        product:
          files: ["**/product/**"]
          deny: [{ pkg: incl/checker }]
        complement:
          files: ["**/complement/**"]
          deny: [{ pkg: incl/checker }, { pkg: incl/product }]
        automaton:
          files: ["**/automaton/**", "!$test"]
          deny: [{ pkg: incl/checker }, { pkg: incl/product }, { pkg: incl/complement }]
        internal:
          files: ["**/internal/**"]
          deny: [{ pkg: incl/checker }, { pkg: incl/product }, { pkg: incl/complement }, { pkg: incl/automaton }]

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
