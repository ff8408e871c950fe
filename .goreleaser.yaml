version: 2
project_name: unwind

before:
  hooks:
    - go run -tags manual ./cmd/unwind manual build/man
    - mkdir -p build/completions
    - sh -c 'for shell in bash zsh fish powershell; do go run ./cmd/unwind completion $shell > build/completions/unwind.$shell || exit; done'

builds:
  - main: ./cmd/unwind
    env: [CGO_ENABLED=0]
    flags: [-trimpath]
    ldflags: ["-s -w -X main.version={{ .Version }}"]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]

archives:
  - wrap_in_directory: true
    format_overrides:
      - goos: windows
        formats: [zip]
    files:
      - LICENSE
      - README.md
      - docs
      - examples
      - { src: build/man/*, dst: man, strip_parent: true }
      - { src: build/completions/*, dst: completions, strip_parent: true }

snapshot:
  version_template: "0.0.0-{{ .ShortCommit }}"

changelog:
  disable: true

release:
  disable: true
