import type uPlot from "uplot";
import { withMark } from "../numbers/real/writing/format";
import type { Axis, Points } from "../values/value";
import { element } from "./dom";

const HEIGHT = 220;
const MOST_MARKED_POINTS = 60;

const colour = (name: string) => () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
const spanOf = ({ lowest, highest, unit }: Axis) => `${lowest} to ${highest} ${unit}`.trim();

async function loadLibrary(): Promise<typeof uPlot> {
  try {
    Intl.getCanonicalLocales(navigator.language);
  } catch {
    // uPlot would throw at one such as en-US@posix, though nothing here is written by it.
    Object.defineProperty(navigator, "language", { value: "en" });
  }
  return (await import("uplot")).default;
}

/** A chart that follows the width of its place and the colour scheme. */
export class ChartView {
  readonly element = element("div", "chart");
  private plot: uPlot | undefined = undefined;
  private readonly scheme = matchMedia("(prefers-color-scheme: dark)");
  private readonly redraw = () => this.plot?.redraw(false, true);
  private readonly watcher = new ResizeObserver(() =>
    this.plot?.setSize({ width: this.element.clientWidth, height: HEIGHT }),
  );
  private isDestroyed = false;

  constructor(points: Points, decimalComma: boolean) {
    this.element.role = "img";
    this.element.ariaLabel = `A chart of ${spanOf(points.y)} against ${spanOf(points.x)}`;
    loadLibrary().then((Plot) => this.isDestroyed || this.draw(Plot, points, decimalComma));
  }

  private draw(Plot: typeof uPlot, { x, y }: Points, decimalComma: boolean): void {
    const order = [...x.values.keys()].sort((a, b) => (x.values[a] as number) - (x.values[b] as number));
    // A line would join the points in another order than theirs.
    const isInOrder =
      order.every((index, at) => index === at) || order.every((index, at) => index === order.length - 1 - at);
    const tick = (value: number) => {
      const short = Number(value.toPrecision(12));
      return withMark(Math.abs(short) >= 1e9 ? short.toExponential() : `${short}`, decimalComma);
    };
    const axis = ({ unit }: Axis): uPlot.Axis => ({
      ...(unit && { label: unit, labelSize: 20 }),
      stroke: colour("muted"),
      grid: { stroke: colour("line"), width: 1 },
      ticks: { stroke: colour("line"), width: 1 },
      values: (_, ticks) => ticks.map(tick),
    });
    const options: uPlot.Options = {
      width: this.element.clientWidth,
      height: HEIGHT,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false } },
      axes: [
        { ...axis(x), size: 30 },
        { ...axis(y), size: (_, ticks) => 24 + 7 * Math.max(1, ...(ticks ?? []).map(({ length }) => length)) },
      ],
      series: [
        {},
        {
          stroke: colour("accent"),
          width: 2,
          ...(!isInOrder && { paths: () => null }),
          points: { show: !isInOrder || order.length <= MOST_MARKED_POINTS, fill: colour("accent") },
        },
      ],
    };
    const inOrder = ({ values }: Axis) => order.map((at) => values[at] as number);
    this.plot = new Plot(options, [inOrder(x), inOrder(y)], this.element);
    this.watcher.observe(this.element);
    this.scheme.addEventListener("change", this.redraw);
  }

  destroy(): void {
    this.isDestroyed = true;
    this.watcher.disconnect();
    this.scheme.removeEventListener("change", this.redraw);
    this.plot?.destroy();
  }
}
