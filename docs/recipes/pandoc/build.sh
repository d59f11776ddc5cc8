cp node_modules/slow-nim/dist/slow-nim.js .
pandoc notes.md --standalone --embed-resources -o notes.html
