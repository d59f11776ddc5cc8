// Cubes as one mesh in three.js, under the same orthographic camera as ours.

import * as three from "../node_modules/three/build/three.module.js";
import { timed } from "./clock.mjs";

const SETTINGS = {
  "unlit, antialiased, front faces only, nearest first": { antialias: true, isTrimmed: true },
  "unlit, not antialiased": { antialias: false },
  "unlit, not antialiased, front faces only, nearest first": { antialias: false, isTrimmed: true },
};

let view;

/** Shaded by face in advance. Trimmed, it has only the faces that a camera in the first octant sees. */
function cube(isTrimmed) {
  const geometry = new three.BoxGeometry();
  const shades = [0.8, 0.6, 1].flatMap((shade) => Array(2 * 4 * 3).fill(shade));
  geometry.setAttribute("color", new three.Float32BufferAttribute(shades, 3));
  if (isTrimmed) geometry.setIndex([...geometry.index.array].filter((_, place) => place % 12 < 6));
  return geometry;
}

/** One plain mesh. Software WebGL pays dearly for each instance of an `InstancedMesh`. */
function merged(cubes, side, { isTrimmed }) {
  const { index, attributes } = cube(isTrimmed);
  const used = [...new Set(index.array)];
  const nearness = ([x, y, z]) => x + y + z;
  const ordered = isTrimmed ? cubes.toSorted((a, b) => nearness(b) - nearness(a)) : cubes;
  const [positions, colors, indices] = [[], [], []];
  for (const [place, [x, y, z, remoteness]] of ordered.entries()) {
    const centre = new three.Vector3(x, y, z).addScalar((1 - side) / 2);
    const color = new three.Color().setHSL(0.4 + remoteness / side / 6, 0.6, 0.5);
    for (const vertex of index.array) indices.push(place * used.length + used.indexOf(vertex));
    for (const vertex of used) {
      colors.push(...color.clone().multiplyScalar(attributes.color.getX(vertex)));
      positions.push(...new three.Vector3().fromBufferAttribute(attributes.position, vertex).add(centre));
    }
  }
  const geometry = new three.BufferGeometry().setIndex(indices);
  geometry.setAttribute("position", new three.Float32BufferAttribute(positions, 3));
  geometry.setAttribute("color", new three.Float32BufferAttribute(colors, 3));
  return new three.Mesh(geometry, new three.MeshBasicMaterial({ vertexColors: true }));
}

export const settings = () => Object.keys(SETTINGS);

/** Returns the name of the WebGL device. */
export async function prepare(setting, { path, side, size, cellPixels }) {
  const { antialias } = SETTINGS[setting];
  const renderer = new three.WebGLRenderer({ antialias, powerPreference: "high-performance" });
  renderer.setSize(size, size);
  renderer.setClearColor("white");
  document.body.append(renderer.domElement);
  const scene = new three.Scene().add(merged(await (await fetch(path)).json(), side, SETTINGS[setting]));
  const reach = size / cellPixels / 2;
  const camera = new three.OrthographicCamera(-reach, reach, reach, -reach, -side, side);
  camera.up.set(0, 0, 1);
  view = { renderer, scene, camera };
  const gl = renderer.getContext();
  return gl.getParameter(
    gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER,
  );
}

export function turn(azimuth, elevation) {
  const { renderer, scene, camera } = view;
  const [turned, risen] = [azimuth, elevation].map(three.MathUtils.degToRad);
  return timed(() => {
    camera.position.set(Math.cos(turned), Math.sin(turned), Math.tan(risen)).normalize();
    camera.lookAt(0, 0, 0);
    renderer.render(scene, camera);
    return renderer.domElement;
  });
}
