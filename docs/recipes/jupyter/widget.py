from pathlib import Path
import anywidget
import traitlets


class SlowNim(anywidget.AnyWidget):
    spec = traitlets.Dict().tag(sync=True)
    _esm = Path("slow-nim.js").read_text(encoding="utf-8") + """
    export default {
      async render({ model, el }) {
        await SlowNim.ready;
        const figure = el.appendChild(document.createElement("slow-nim"));
        let played;
        figure.addEventListener("slow-nim-change", ({ detail }) => {
          if (detail.cause === "script") return;
          played = detail.spec;
          model.set("spec", played);
          model.save_changes();
        });
        model.on("change:spec", () => {
          if (model.get("spec") !== played) figure.load(model.get("spec"));
        });
        figure.spec = model.get("spec");
      },
    };
    """


game = SlowNim(spec={"slice": "0..8, 0..8, 5", "position": "3 5 5"})
game
