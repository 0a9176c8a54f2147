export { seed } from "../../random/assembly/xoshiro";
export { drawLinks } from "./draw-links";
export { packLayer } from "./pack-layer";
