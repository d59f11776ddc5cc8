from pathlib import Path
from IPython.display import HTML

script = Path("slow-nim.js").read_text(encoding="utf-8")
figure = '<slow-nim slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>'
HTML(f"<script>{script}</script>{figure}")
