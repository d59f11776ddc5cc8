npx slow-nim figure --slice "0..8, 0..8, 5" --position "3 5 5" --heading off \
  --width 14cm --height 7cm --text-size 9pt -o game.tex
pdflatex -halt-on-error slides.tex
