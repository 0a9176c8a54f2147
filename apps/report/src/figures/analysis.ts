import type { Figure, Plot } from "../charts/panel";
import { nthSeries } from "../charts/theme";
import { resultsOf, rowsOf } from "../data/results";
import { predictedLines } from "./parts";
import { byVariant, surrogatePlot } from "./surrogates";

const resultNamed = (id: string) =>
  resultsOf("analysis").find(({ experiment }) => experiment.id === id);

export const nodesResult = resultNamed("analysis-nodes");
export const network = (nodesResult ?? resultsOf("analysis")[0])?.networks[0];

const rows = rowsOf(resultNamed("analysis"));
export const theoryLines = predictedLines(
  rowsOf(resultNamed("analysis-theory")),
  byVariant("original"),
  "theta",
  "paper",
  "cavity",
);

export const analysisCascades: Figure = {
  id: "cascades",
  label: "Cascade size against threshold",
  experiments: ["analysis", "analysis-theory"],
  panels: [
    {
      id: "analysis-removal",
      letter: "a",
      title: "With and without negative links",
      ...surrogatePlot(rows, "positive-only"),
    },
    {
      id: "analysis-surrogates",
      letter: "b",
      title: "Beside its surrogates",
      ...surrogatePlot(rows, "sign-shuffle 0.9", "decoupled", "rewired"),
    },
    ...(theoryLines.length > 0
      ? [
          {
            id: "analysis-theories",
            letter: "c",
            title: "Beside both theories",
            ...surrogatePlot(rows),
            joined: false,
            lines: theoryLines,
          },
        ]
      : []),
  ],
};

function degreePlot(): Plot {
  const layers = (["positive", "negative"] as const).map((layer, i) => ({
    ...nthSeries(`${layer} links`, 4 * i),
    counts: network?.degrees?.[layer] ?? [],
  }));
  const marks = layers.flatMap(({ label, counts }) =>
    counts.map(([x, y]) => ({ series: label, x, y, se: null, runs: null })),
  );
  const powers = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
  const isWide = marks.some(({ x }) => x > 40);
  return {
    id: "analysis-degrees",
    title: "Nodes with each degree",
    kind: "plot",
    series: layers,
    marks,
    joined: !isWide,
    x: {
      title: "Degree k",
      ...(marks.every(({ x }) => x <= 8) && { ticks: [...Array(9).keys()] }),
      ...(isWide && { scale: "symlog", ticks: [0, ...powers] }),
    },
    y: { title: "Nodes", ...(isWide && { scale: "log", ticks: powers }) },
  };
}

export const analysisDegrees: Figure = {
  id: "degrees",
  label: "Degrees",
  experiments: ["analysis-nodes"],
  panels: [degreePlot()],
};
