mkdir -p _static
cp node_modules/slow-nim/dist/slow-nim.js _static/
sphinx-build --fail-on-warning . _build
