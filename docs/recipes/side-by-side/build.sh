size="--width 6.1cm --text-size 8pt --scale 0..12"
npx slow-nim figure --slice "0..8, 0..8, 3" $size -o low.tex
npx slow-nim figure --slice "0..8, 0..8, 8" $size -o high.tex
pdflatex -halt-on-error pair.tex
