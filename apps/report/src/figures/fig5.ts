import { type Figure, markOf } from "../charts/panel";
import { nthSeries } from "../charts/theme";
import { paperRows } from "../data/results";
import { axisOf, byNegativeDegree, measured } from "./parts";

const [size, overlap, square] = [nthSeries("ρ", 1), nthSeries("Q", 0), nthSeries("ρ²", 4)];

export const fig5: Figure = {
  id: "fig5",
  label: "Figure 5",
  experiments: ["fig5", "fig5-inset"],
  panels: [
    {
      id: "fig5",
      title: "Overlap between its two limits",
      kind: "plot",
      series: [size, overlap, square],
      marks: paperRows("fig5").flatMap(({ zn, rho, overlap: q }) => [
        ...markOf(size, zn, rho),
        ...markOf(
          square,
          zn,
          rho && { ...rho, mean: rho.mean ** 2, se: rho.se && 2 * rho.mean * rho.se },
        ),
        ...markOf(overlap, zn, q),
      ]),
      joined: true,
      x: axisOf("zn"),
      y: { title: "Share of nodes", domain: [0, 1] },
    },
    {
      id: "fig5-inset",
      letter: "inset",
      title: "Overlap against network size",
      ...measured(paperRows("fig5-inset"), byNegativeDegree, "nodes", "overlap"),
      joined: true,
      x: axisOf("nodes"),
      y: { title: "Overlap Q" },
    },
  ],
};
