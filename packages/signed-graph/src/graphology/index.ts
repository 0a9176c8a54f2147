export { fromGraphology, type GraphologyOptions, toGraphology } from "./convert.js";
