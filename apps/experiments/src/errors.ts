/** Bad usage or input. The command prints the message and exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** A run that could not finish. The command prints the message and exits with 1. */
export class RunError extends Error {
  override readonly name = "RunError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
