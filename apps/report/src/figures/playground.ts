import type { Plot } from "../charts/panel";
import { ink, nthSeries } from "../charts/theme";
import { play, seriesLabels } from "../live/playground";
import { defaultSettings } from "../live/settings";
import { timeAxis } from "./parts";

/** The run that the page shows before its script starts, and without one. */
export const firstPlay = play(defaultSettings);

export const playgroundPanel: Plot = {
  id: "playground",
  title: "Growth of one cascade",
  kind: "plot",
  series: [
    { ...nthSeries(seriesLabels.simulation, 0), colour: ink.text },
    nthSeries(seriesLabels.cavity, 1),
    nthSeries(seriesLabels.paper, 4),
  ],
  marks: firstPlay.marks,
  lines: firstPlay.lines,
  x: timeAxis,
  y: { title: "Active share ρ(t)" },
};
