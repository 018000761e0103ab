singleQuote: true
# These files are shown as samples, and must fit the page without scrolling.
printWidth: 76
