cat node_modules/slow-nim/dist/slow-nim.mjs widget.mjs > figure.mjs
