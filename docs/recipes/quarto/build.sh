quarto add --no-prompt node_modules/slow-nim/dist/slow-nim-quarto.zip
quarto render notes.qmd
