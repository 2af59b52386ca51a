import { stat } from 'node:fs/promises'
import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { letOthersIn } from '#platform/time'

const STEPS = 20

/** Longer than a pause, so that another piece of work is always due. */
function doOneStep() {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
}

test('several pieces of long work leave room for input between their steps', async () => {
  let stepsDone = 0

  async function work() {
    for (let step = 0; step < STEPS; step++) {
      await letOthersIn()
      doOneStep()
      stepsDone++
    }
  }

  async function countStepsUntilAnswered() {
    await letOthersIn()
    await stat('.')
    return stepsDone
  }

  const [stepsUntilAnswered] = await Promise.all([
    countStepsUntilAnswered(),
    work(),
    work(),
    work(),
  ])
  expect(stepsUntilAnswered).toBeLessThan(STEPS)
})

test('a visitor waits for one step, however many pieces of long work there are', async () => {
  const events = []

  async function visit() {
    await setImmediate()
    events.push('answer')
  }

  async function work() {
    await letOthersIn()
    events.push('step')
    await visit()
  }

  const works = [work(), work(), work()]
  doOneStep()
  await Promise.all(works)

  expect(events).toEqual(['step', 'answer', 'step', 'answer', 'step', 'answer'])
})
