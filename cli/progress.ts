const WIDTH = 30

type ShowProgress = (done: number, total: number) => void

/** Draws progress on one line of a terminal. In a log or a pipe it stays silent. */
export function progressBar(label: string): ShowProgress {
  return (done, total) => {
    if (!process.stderr.isTTY) return

    const filled = Math.round((WIDTH * done) / total)
    const bar = '█'.repeat(filled) + '░'.repeat(WIDTH - filled)
    const lineEnd = done === total ? '\n' : ''
    process.stderr.write(`\r${label} ${bar} ${done}/${total}${lineEnd}`)
  }
}
