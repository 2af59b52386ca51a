import { expect, onTestFinished, test, vi } from 'vitest'
import { writeInBatches } from '#platform/locks'
import { freshDb } from '../support/db'

const MAX_BATCHES = 10

test('a batch whose time is up before it starts still takes one step', async () => {
  const db = freshDb()
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => vi.useRealTimers())

  const stepsPerBatch = []
  let stepsLeft = 3
  await writeInBatches(db, hasTime => {
    vi.advanceTimersByTime(1000)
    let steps = 0
    while (stepsLeft > 0 && hasTime()) {
      steps++
      stepsLeft--
    }
    stepsPerBatch.push(steps)
    return stepsLeft > 0 && stepsPerBatch.length < MAX_BATCHES
  })

  expect(stepsPerBatch).toEqual([1, 1, 1])
})
