// A Chart.js plugin: a white ground for saved images, a shaded range of x, labelled lines, and bars' figures.
import { format } from "../lib/numbers.js";

const INK = "#33404d";

/** Draws the line, and returns what writes its label, which must come after all lines. */
function drawLine({ ctx, chartArea: area, scales }, line, row) {
  const upright = line.x != null;
  const at = upright ? scales.x.getPixelForValue(line.x) : scales.y.getPixelForValue(line.y);
  if (upright ? at < area.left || at > area.right : at < area.top || at > area.bottom) {
    return () => {};
  }
  ctx.setLineDash(line.strong ? [] : [4, 4]);
  ctx.beginPath();
  ctx.moveTo(upright ? at : area.left, upright ? area.top : at);
  ctx.lineTo(upright ? at : area.right, upright ? area.bottom : at);
  ctx.stroke();
  const width = ctx.measureText(line.label).width;
  const x = upright ? (at + width + 8 > area.right ? at - width - 5 : at + 5) : area.left + 6;
  const y = upright ? area.top + 14 + 16 * row : at - 5;
  return () => {
    ctx.fillStyle = "#ffffffe8";
    ctx.fillRect(x - 2, y - 12, width + 4, 15);
    ctx.fillStyle = INK;
    ctx.fillText(line.label, x, y);
  };
}

/** Writes each figure beside its bar, which runs across. */
function writeValues(plot) {
  plot.ctx.fillStyle = INK;
  for (const [k, bar] of plot.getDatasetMeta(0).data.entries()) {
    const value = plot.data.datasets[0].data[k].x;
    plot.ctx.fillText(format(value, 3), Math.max(bar.x, bar.base) + 5, bar.y + 4);
  }
}

export const marks = {
  id: "marks",

  beforeDraw({ ctx, chartArea: area, scales, width, height }, _, { band }) {
    ctx.save();
    ctx.fillStyle = "white";
    ctx.fillRect(0, 0, width, height);
    if (band) {
      const [left, right] = band.map((x) => Math.min(area.right, Math.max(area.left, scales.x.getPixelForValue(x))));
      ctx.fillStyle = "#e4f4ec";
      ctx.fillRect(left, area.top, right - left, area.height);
    }
    ctx.restore();
  },

  afterDatasetsDraw(plot, _, { lines = [], values }) {
    plot.ctx.save();
    plot.ctx.strokeStyle = INK;
    plot.ctx.lineWidth = 1;
    plot.ctx.font = "12px system-ui, sans-serif";
    for (const writeLabel of [...lines].map((line, row) => drawLine(plot, line, row))) {
      writeLabel();
    }
    if (values) {
      writeValues(plot);
    }
    plot.ctx.restore();
  },
};
