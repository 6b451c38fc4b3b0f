version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  exclusions:
    presets:
      - std-error-handling
    rules:
      # These hold Italian and other languages.
      - path: (phrase/|notation/|_test\.go)
        linters: [misspell]
      # A phrase's English text is its documentation.
      - path: phrase/
        linters: [revive]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
