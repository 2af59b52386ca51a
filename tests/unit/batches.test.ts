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

test('two pieces of long work leave a pause after each batch of either', async () => {
  const db = freshDb()
  const events = []

  function workOfThreeBatches() {
    let batchesLeft = 3
    return writeInBatches(db, () => {
      events.push('batch')
      setImmediate(() => events.push('others'))
      batchesLeft--
      return batchesLeft > 0
    })
  }
  await Promise.all([workOfThreeBatches(), workOfThreeBatches()])

  expect(events.filter(event => event === 'batch')).toHaveLength(6)
  expect(events.join()).not.toContain('batch,batch')
})
