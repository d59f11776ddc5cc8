project = "Course notes"
html_theme = "furo"
html_static_path = ["_static"]
html_js_files = ["slow-nim.js"]
exclude_patterns = ["node_modules"]
