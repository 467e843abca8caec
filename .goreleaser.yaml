version: 2
project_name: incl

builds:
  - main: ./cmd/incl
    env: [CGO_ENABLED=0]
    # The version comes from the build information that Go records from the repository.
    flags: [-trimpath, -buildvcs=true]
    ldflags: [-s -w]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]

archives:
  - files: [LICENSE, README.md, docs/*]
    format_overrides:
      - goos: windows
        formats: [zip]
