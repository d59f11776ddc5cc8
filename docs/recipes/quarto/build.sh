cp node_modules/slow-nim/dist/slow-nim.js .
quarto render notes.qmd --to html
