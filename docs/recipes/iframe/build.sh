cp node_modules/slow-nim/dist/slow-nim.html .
