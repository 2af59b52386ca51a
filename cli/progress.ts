const WIDTH = 30

/** Draws progress on one line of a terminal. In a log or a pipe it stays silent. */
export function progressBar(label: string) {
  return (done: number, total: number) => {
    if (!process.stderr.isTTY) return
    const filled = Math.round((WIDTH * done) / total)
    process.stderr.write(
      `\r${label} ${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total}${done === total ? '\n' : ''}`,
    )
  }
}
