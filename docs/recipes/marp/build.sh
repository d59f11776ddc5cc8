cp node_modules/slow-nim/dist/slow-nim.js .
npx marp --html slides.md
