import type { Figure, Plot } from "../charts/panel";
import { paperRows } from "../data/results";
import { axisOf, byNegativeDegree, measured, predictedLines, sizeAxis } from "./parts";

/** Simulation as markers, and a theory as lines, on the finer grid where that was computed. */
export function theoryPlot(
  theory: "paper" | "cavity",
  x: "zp" | "theta",
): Omit<Plot, "id" | "title"> {
  const points = paperRows(x === "zp" ? "fig2" : "fig3b");
  const fine = paperRows(x === "zp" ? "fig3a-theory" : "fig3b-theory");
  return {
    ...measured(points, byNegativeDegree, x, "rho"),
    lines: predictedLines(fine.length > 0 ? fine : points, byNegativeDegree, x, theory),
    x: axisOf(x),
    y: sizeAxis,
  };
}

export const fig3: Figure = {
  id: "fig3",
  label: "Figure 3",
  experiments: ["fig2", "fig3a-theory", "fig3b", "fig3b-theory"],
  panels: [
    { id: "fig3a", letter: "a", title: "Size against friends", ...theoryPlot("paper", "zp") },
    { id: "fig3b", letter: "b", title: "Size against threshold", ...theoryPlot("paper", "theta") },
  ],
};

export const keyFigure: Figure = {
  id: "key",
  label: "Key figure",
  experiments: ["fig2", "fig3a-theory"],
  panels: [
    { id: "key-paper", title: "Simulation and the paper's theory", ...theoryPlot("paper", "zp") },
    { id: "key-cavity", title: "Simulation and the cavity theory", ...theoryPlot("cavity", "zp") },
  ],
};
