import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { askWorker } from '#platform/worker'
import { MB } from '#shared/limits'
import { testFile } from '../support/db'

const LIMITS = { time: 30_000, heapBytes: 64 * MB }

/** A real worker's script, whose one task has this body. */
async function workerThat(body) {
  const contents = `
    import { invalid } from '#platform/errors'
    import { answerParent } from '#platform/worker'
    answerParent(async request => { ${body} })`
  const stdin = { contents, resolveDir: process.cwd() }
  const options = { stdin, bundle: true, platform: 'node', write: false, tsconfigRaw: {} }
  const { outputFiles } = await build(options)
  return testFile(outputFiles[0].text, 'worker.cjs')
}

test('a worker gives its result', async () => {
  const script = await workerThat('return request.number * 2')
  expect(await askWorker(script, { number: 21 }, LIMITS)).toBe(42)
})

test("a worker's refusal keeps its code, its values and its field", async () => {
  const script = await workerThat(`throw invalid('html_too_deep', 'bodyHtml', { max: 5 })`)
  await expect(askWorker(script, {}, LIMITS)).rejects.toMatchObject({
    kind: 'invalid',
    message: expect.stringContaining('5 levels'),
    details: { field: 'bodyHtml' },
  })
})

test('a worker that never ends is stopped, with the limit named', async () => {
  const script = await workerThat('while (true) {}')
  await expect(askWorker(script, {}, { ...LIMITS, time: 1000 })).rejects.toThrow('of 1 seconds')
})

test('a worker that outgrows its memory is stopped, with the limit named', async () => {
  const script = await workerThat('const all = []; while (true) all.push(new Array(1000).fill(1))')
  await expect(askWorker(script, {}, LIMITS)).rejects.toThrow('at most 64 MB')
})
