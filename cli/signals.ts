/** Calls `stop` at the first request to end the process, and only then. */
export function onStopSignal(stop: () => void): void {
  let isStopping = false

  // A worker hears Ctrl-C twice: from the terminal and from its supervisor.
  function stopOnce(): void {
    if (isStopping) return
    isStopping = true
    stop()
  }

  process.on('SIGTERM', stopOnce)
  process.on('SIGINT', stopOnce)
}

/** What shells expect of a process that Ctrl-C has ended. */
export const EXIT_INTERRUPTED = 130

/** A signal would end the process without its `exit` listeners, which remove temporary files. */
export function exitOnStopSignal(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => process.exit(EXIT_INTERRUPTED))
  }
}
