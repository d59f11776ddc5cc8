mkdir -p assets
cp node_modules/slow-nim/dist/slow-nim.html assets/
npx slow-nim figure --slice "0..8, 0..8, 5" --position "3 5 5" -o plane.tex
