export { type ResultsFolder, readResultsFolder } from "./folder.js";
export { readExperimentFile } from "./read-json.js";
