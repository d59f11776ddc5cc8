npx slow-nim figure --slice "0..8, 0..8, 5" --position "3 5 5" -o plane.tex
pdflatex -halt-on-error notes.tex
