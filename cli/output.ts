/**
 * Prints a line on standard error. Not through the console, which the server turns into its
 * structured log.
 */
export function printMessage(line: string): void {
  process.stderr.write(`${line}\n`)
}
