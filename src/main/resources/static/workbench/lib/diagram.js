// A graph or a tree, laid out by dagre and drawn as SVG. It is styled by attributes, so that a saved file stands alone.
import "../../webjars/dagre/dist/dagre.min.js";
import { button, el, svg } from "./dom.js";
import { csvButton, download } from "./files.js";
import { captioned } from "./results.js";

const MOST_DRAWN = 250;
const INK = "#33404d";
const shortened = (text) => (text.length > 28 ? `${text.slice(0, 27)}…` : text);

function layOut(nodes, edges, direction) {
  const { dagre } = globalThis;
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: direction, nodesep: 16, ranksep: 48, marginx: 6, marginy: 6 });
  // Numbers stand in for names, which could collide with the layout's own keys.
  const numbers = new Map(nodes.map((node, index) => [node.name, `n${index}`]));
  for (const node of nodes) {
    const letters = Math.max(shortened(node.name).length, 0.85 * (node.note?.length ?? 0));
    graph.setNode(numbers.get(node.name), { ...node, width: Math.max(44, 24 + 8 * letters), height: 44 });
  }
  for (const [index, edge] of edges.entries()) {
    const size = edge.note ? { width: 6.6 * edge.note.length, height: 16, labelpos: "r", labeloffset: 4 } : {};
    graph.setEdge(numbers.get(edge.from), numbers.get(edge.to), { note: edge.note, ...size }, `e${index}`);
  }
  dagre.layout(graph);
  for (const edge of direction === "TB" ? graph.edges() : []) {
    // In a tree, a line runs from the foot of a gate to the head of its input, and bends only to pass a row.
    const [from, to] = [graph.node(edge.v), graph.node(edge.w)];
    const bends = graph.edge(edge).points.slice(2, -2);
    graph.edge(edge).points = [
      { x: from.x, y: from.y + from.height / 2 },
      ...bends,
      { x: to.x, y: to.y - to.height / 2 },
    ];
  }
  return graph;
}

function drawNode({ name, note, x, y, width, height, round, strong }) {
  return svg(
    "g",
    {},
    svg("title", {}, name),
    svg("rect", {
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
      rx: round ? 22 : 4,
      fill: strong ? "#ffe9d9" : "#eef4f9",
      stroke: INK,
    }),
    svg("text", { x, y: note ? y - 2 : y + 5, "font-weight": 600 }, shortened(name)),
    note && svg("text", { x, y: y + 14, "font-size": 11 }, note),
  );
}

function drawEdge({ points, note, x, y }, arrows) {
  const [before, end] = points.slice(-2);
  const angle = (Math.atan2(end.y - before.y, end.x - before.x) * 180) / Math.PI;
  return [
    svg("polyline", {
      points: points.map((point) => `${point.x},${point.y}`).join(" "),
      fill: "none",
      stroke: INK,
      "stroke-linejoin": "round",
    }),
    arrows && svg("path", { d: "M0 0L-9 4V-4Z", transform: `translate(${end.x} ${end.y}) rotate(${angle})` }),
    note && svg("text", { x, y: y + 4, "font-size": 12 }, note),
  ];
}

/** Nodes are {name, note, round, strong}, and edges {from, to, note}. A state graph runs across, with arrows. */
export function diagram(title, nodes, edges, across) {
  if (nodes.length + edges.length > MOST_DRAWN) {
    return el("p", { class: "note" }, `${title}: too large to draw legibly.`);
  }
  const graph = layOut(nodes, edges, across ? "LR" : "TB");
  const { width, height } = graph.graph();
  const picture = svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: "img",
      "aria-label": title,
      fill: INK,
      "text-anchor": "middle",
      "font-family": "system-ui, sans-serif",
      "font-size": 13,
    },
    svg("rect", { width, height, fill: "white" }),
    graph.edges().map((edge) => drawEdge(graph.edge(edge), across)),
    graph.nodes().map((node) => drawNode(graph.node(node))),
  );
  const saveImage = () =>
    download(`${title}.svg`, new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" }));
  const rows = () => [["from", "to", "note"], ...edges.map((edge) => [edge.from, edge.to, edge.note])];
  return captioned(
    title,
    el("div", { class: "diagram" }, picture),
    button("Save image", saveImage),
    csvButton(title, rows),
  );
}
