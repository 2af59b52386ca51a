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
