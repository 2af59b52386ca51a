import type { InjectionKey } from 'vue'

interface Steps {
  /** Read-only: a step asks for a change through `reopen`, and cannot skip ahead. */
  current: Readonly<Ref<number>>
  reopen: (step: number) => void
}

export const stepsKey: InjectionKey<Steps> = Symbol('steps')

/** Shares an accordion's open step with the steps inside it. */
export function provideSteps() {
  const current = ref(0)
  const steps: Steps = {
    current: readonly(current),
    reopen: step => (current.value = Math.min(step, current.value)),
  }
  provide(stepsKey, steps)
  return { ...steps, advance: () => current.value++ }
}
