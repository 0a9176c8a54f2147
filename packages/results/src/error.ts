/** A stored file that cannot be used. The message names the file, the field and the cause. */
export class ResultsError extends Error {
  override readonly name = "ResultsError";
}
