export { seed } from "../../random/assembly/xoshiro";
export { setUpClock } from "./clock";
export { writeHeads } from "./heads";
export { STATES, setLayout } from "./layout";
export { CHUNK, chunkOffsets, chunkThresholds, prepareNeeds, startChunk } from "./needs";
export { lastDuration } from "./results";
export { useLayers } from "./rows";
export { run } from "./run";
export { setUpStates } from "./states";
