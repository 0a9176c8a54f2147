import { type Figure, type Panel, tableOf } from "../charts/panel";
import { resultsOf } from "../data/results";
import { isReplication } from "../data/site";
import { analysisCascades, analysisDegrees } from "./analysis";
import { realTheory, rewiring, scaleFreeTheory, theoryError, timeCourse } from "./beyond";
import { experimentFigure } from "./experiment";
import { fig2Duration, fig2Size } from "./fig2";
import { fig3, keyFigure } from "./fig3";
import { fig4 } from "./fig4";
import { fig5 } from "./fig5";
import { fig6 } from "./fig6";
import { fig7Decoupling, fig7Removal, fig7Shuffling } from "./fig7";
import { playgroundPanel } from "./playground";
import { additiveWeight, softBlocking } from "./variants";

const figures: readonly Figure[] = [
  keyFigure,
  fig2Size,
  fig2Duration,
  fig3,
  fig4,
  fig5,
  fig6,
  fig7Removal,
  fig7Shuffling,
  fig7Decoupling,
  theoryError,
  timeCourse,
  scaleFreeTheory,
  realTheory,
  rewiring,
  softBlocking,
  additiveWeight,
  analysisCascades,
  analysisDegrees,
  ...resultsOf("experiment").map(experimentFigure),
];

/** Every panel that has data, and so has downloads. */
export const panels: readonly Panel[] = [
  ...figures.flatMap((figure) => figure.panels),
  ...(isReplication ? [playgroundPanel] : []),
].filter((panel) => tableOf(panel).length > 0);
