cp node_modules/slow-nim/dist/slow-nim.js .
cp -R node_modules/reveal.js/dist reveal
