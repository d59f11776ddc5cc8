// `quarto run still.js <request>` prints the picture that a JSON request asks for. Quarto's own Deno runs it.

import "./slow-nim.js";

const { spec, format } = JSON.parse(Deno.args[0]);
await SlowNim.ready;
try {
  console.log(JSON.stringify({ picture: SlowNim.renderFigure({ ...spec }, format) }));
} catch (error) {
  console.log(JSON.stringify({ error: error.message }));
}
