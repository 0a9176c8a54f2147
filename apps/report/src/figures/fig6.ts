import type { Figure, Plot } from "../charts/panel";
import { paperRows } from "../data/results";
import { axisOf, byNegativeDegree, measured, sizeAxis } from "./parts";

export function scaleFreePlot(id: "fig6a" | "fig6b"): Omit<Plot, "id"> {
  const x = id === "fig6a" ? "zp" : "theta";
  const title = id === "fig6a" ? "Size against friends" : "Size against threshold";
  return {
    title,
    ...measured(paperRows(id), byNegativeDegree, x, "rho"),
    x: axisOf(x),
    y: sizeAxis,
  };
}

export const fig6: Figure = {
  id: "fig6",
  label: "Figure 6",
  experiments: ["fig6a", "fig6b"],
  panels: [
    { id: "fig6a", letter: "a", ...scaleFreePlot("fig6a"), joined: true },
    { id: "fig6b", letter: "b", ...scaleFreePlot("fig6b"), joined: true },
  ],
};
