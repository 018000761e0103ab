singleQuote: true
printWidth: 100
overrides:
  # The width at which a sample fits the page without scrolling.
  - files: '*.md'
    options: { printWidth: 76 }
