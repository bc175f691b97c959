import type { Shape } from "../../modules/geometry/shape";
import { spaced } from "../dom";

/** A size's own line, and the middle of its label. */
type Size = readonly [path: string, x: number, y: number];

/** Paths on a sheet of 300 by 200: the edges that show, those behind, and each size in the shape's order. */
type Drawing = readonly [edges: string, hidden: string, ...sizes: Size[]];

const front = (x: number, y: number, a: number, b: number) => `M${x - a} ${y}a${a} ${b} 0 0 0 ${2 * a} 0`;
const back = (x: number, y: number, a: number, b: number) => `M${x - a} ${y}a${a} ${b} 0 0 1 ${2 * a} 0`;
const oval = (x: number, y: number, a: number, b = a) => front(x, y, a, b) + back(x, y, a, b);

const DRAWINGS: Record<string, Drawing> = {
  "square 1": ["M85 30h130v130H85z", "", ["M85 160h130", 150, 180]],
  "rectangle 2": ["M45 45h180v110H45z", "", ["M45 155h180", 135, 175], ["M225 45v110", 255, 104]],
  "circle 1": [oval(150, 100, 80), "", ["M150 100h80", 188, 92]],
  "ellipse 2": [oval(150, 100, 125, 72), "", ["M150 100h125", 208, 118], ["M150 100V28", 108, 72]],
  "sector 2": [
    "M80 165h160A160 160 0 0 0 160 26z",
    "",
    ["M80 165h160", 160, 185],
    ["M118 165a38 38 0 0 0-19-33", 140, 143],
  ],
  "triangle 3": [
    "M40 160h220L110 35z",
    "",
    ["M40 160h220", 150, 180],
    ["M40 160L110 35", 46, 95],
    ["M110 35L260 160", 218, 92],
  ],
  "triangle 2": ["M40 160h220L110 35z", "", ["M40 160h220", 150, 180], ["M110 35v125", 138, 115]],
  "parallelogram 2": ["M35 155h175l55-110H90z", "", ["M35 155h175", 122, 175], ["M110 45v110", 138, 104]],
  "trapezoid 3": [
    "M35 155h230L210 50H90z",
    "",
    ["M35 155h230", 150, 175],
    ["M90 50h120", 150, 40],
    ["M110 50v105", 138, 107],
  ],
  "polygon 2": ["M110 25h80l40 70-40 70h-80l-40-70z", "", ["", 150, 100], ["M110 165h80", 150, 185]],
  "cube 1": [
    "M75 65h105v105H75zl45-40h105v105l-45 40M180 65l45-40",
    "M75 170l45-40V25M120 130h105",
    ["M75 170h105", 128, 190],
  ],
  "box 3": [
    "M60 75h150v90H60zl45-40h150v90l-45 40M210 75l45-40",
    "M60 165l45-40V35M105 125h150",
    ["M60 165h150", 135, 185],
    ["M210 165l45-40", 260, 160],
    ["M60 75v90", 32, 124],
  ],
  "sphere 1": [oval(150, 100, 80) + front(150, 100, 80, 26), back(150, 100, 80, 26), ["M150 100h80", 182, 95]],
  "ellipsoid 3": [
    oval(150, 100, 135, 80) + front(150, 100, 135, 36),
    back(150, 100, 135, 36),
    ["M150 100h135", 214, 94],
    ["M150 100l-40 34", 88, 114],
    ["M150 100V20", 108, 52],
  ],
  "cylinder 2": [
    `${oval(140, 45, 70, 24)}${front(140, 155, 70, 24)}M70 45v110M210 45v110`,
    back(140, 155, 70, 24),
    ["M140 45h70", 166, 40],
    ["M210 45v110", 240, 104],
  ],
  "cone 2": [
    `${front(150, 155, 85, 26)}M65 155L150 18l85 137`,
    back(150, 155, 85, 26),
    ["M150 155h85", 182, 170],
    ["M150 18v137", 125, 115],
  ],
  "frustum 3": [
    `${oval(150, 50, 55, 16)}${front(150, 155, 110, 30)}M40 155L95 50M260 155L205 50`,
    back(150, 155, 110, 30),
    ["M150 155h110", 190, 170],
    ["M150 50h55", 185, 26],
    ["M150 50v105", 122, 104],
  ],
  "pyramid 2": [
    "M55 168h140l55-45L152 15zM195 168L152 15",
    "M55 168l55-45h140M110 123L152 15",
    ["M55 168h140", 125, 188],
    ["M152 15v131", 128, 150],
  ],
  "tetrahedron 1": ["M60 155l125 22 60-62L145 18zM185 177L145 18", "M60 155l185-40", ["M60 155l125 22", 115, 186]],
  "torus 2": [
    oval(150, 100, 90) + oval(150, 100, 44),
    oval(150, 100, 67),
    ["M150 100h67", 150, 92],
    ["M83 100H60", 48, 120],
  ],
  "prism 2": [
    "M70 50l45 25h85l25-35-80-20zv100l45 25h85l25-35V40M115 75v100M200 75v100",
    "M70 150l75-30 80 20M145 120V20",
    ["M70 150l45 25h85l25-35-80-20z", 156, 156],
    ["M225 40v100", 254, 94],
  ],
  "regular_prism 3": [
    "M70 45l35 24h70l35-24-35-24h-70zv100l35 24h70l35-24V45M105 69v100M175 69v100",
    "M70 145l35-24h70l35 24",
    ["", 140, 50],
    ["M105 169h70", 140, 189],
    ["M210 45v100", 240, 100],
  ],
  "triangular_prism 3": [
    "M35 168h130L100 65zM100 65l105-42 65 103-105 42",
    "M35 168l105-42h130M140 126L205 23",
    ["M35 168h130", 100, 188],
    ["M100 65v103", 124, 158],
    ["M165 168l105-42", 242, 166],
  ],
};

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

export function drawingOf({ shape, sizes, counts }: Shape): SVGElement {
  const [edges = "", hidden = "", ...marks] = DRAWINGS[`${shape} ${sizes.length}`] ?? [];
  const labelled = marks.flatMap(([d, x, y], at) => {
    const size = sizes[at] as string;
    return [
      svg("path", { d, class: "size" }),
      svg("text", { x, y }, counts?.includes(size) ? `number of ${size}` : spaced(size)),
    ];
  });
  return svg(
    "svg",
    {
      viewBox: "0 0 300 200",
      role: "img",
      "aria-label": `A ${spaced(shape)} with its ${sizes.map(spaced).join(", ")}`,
    },
    svg("path", { d: hidden, class: "behind" }),
    svg("path", { d: edges }),
    ...labelled,
  );
}
