export default {
  render({ model, el }) {
    el.appendChild(document.createElement("slow-nim")).spec = model.get("spec");
  },
};
