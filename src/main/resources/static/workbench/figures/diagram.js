// A state graph, laid out by dagre.
import "../../webjars/dagre/dist/dagre.min.js";
import { tableButtons } from "../files/download.js";
import { note as remark, svg } from "../lib/dom.js";
import { FILL, INK, LINE_HEIGHT, picture, STRONG } from "./picture.js";
import { wrapped } from "./wrapping.js";

const MOST_DRAWN = 250;
const LETTERS = 24;

function layOut(nodes, edges) {
  const { dagre } = globalThis;
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 16, ranksep: 48, marginx: 6, marginy: 6 });
  // Numbers stand in for names, which could collide with the layout's own keys.
  const numbers = new Map(nodes.map((node, index) => [node.name, `n${index}`]));
  for (const node of nodes) {
    const lines = wrapped(node.name, LETTERS);
    const letters = Math.max(...lines.map((line) => line.length), 0.85 * (node.note?.length ?? 0));
    const size = { width: Math.max(44, 24 + 8.5 * letters), height: 30 + LINE_HEIGHT * lines.length };
    graph.setNode(numbers.get(node.name), { ...node, lines, ...size });
  }
  for (const [index, edge] of edges.entries()) {
    const size = edge.note ? { width: 6.6 * edge.note.length, height: 16, labelpos: "r", labeloffset: 4 } : {};
    graph.setEdge(numbers.get(edge.from), numbers.get(edge.to), { note: edge.note, ...size }, `e${index}`);
  }
  dagre.layout(graph);
  return graph;
}

function drawNode({ name, lines, note, x, y, width, height, strong }) {
  const baseline = (k) => y + (note ? -2 : 5) + LINE_HEIGHT * (k - (lines.length - 1) / 2);
  return svg(
    "g",
    {},
    svg("title", {}, name),
    svg("rect", {
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
      rx: 22,
      fill: strong ? STRONG : FILL,
      stroke: INK,
    }),
    lines.map((line, k) => svg("text", { x, y: baseline(k), "font-weight": 600 }, line)),
    note && svg("text", { x, y: baseline(lines.length) + 2, "font-size": 11 }, note),
  );
}

function drawEdge({ points, note, x, y }) {
  const [before, end] = points.slice(-2);
  const angle = (Math.atan2(end.y - before.y, end.x - before.x) * 180) / Math.PI;
  return [
    svg("polyline", {
      points: points.map((point) => `${point.x},${point.y}`).join(" "),
      fill: "none",
      stroke: INK,
      "stroke-linejoin": "round",
    }),
    svg("path", { d: "M0 0L-9 4V-4Z", transform: `translate(${end.x} ${end.y}) rotate(${angle})` }),
    note && svg("text", { x, y: y + 4, "font-size": 12 }, note),
  ];
}

/** Nodes are {name, note, strong}, and edges {from, to, note}. `rows` returns the table to save. */
export function diagram(title, nodes, edges, rows) {
  if (nodes.length + edges.length > MOST_DRAWN) {
    return remark(`The state graph is too large to draw.`);
  }
  const graph = layOut(nodes, edges);

  const content = [
    graph.edges().map((edge) => drawEdge(graph.edge(edge))),
    graph.nodes().map((node) => drawNode(graph.node(node))),
  ];
  return picture(title, graph.graph(), content, tableButtons(title, rows));
}
