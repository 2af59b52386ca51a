import type { InjectionKey } from 'vue'

interface Steps {
  /** Read-only: a step asks for a change through `reopen`, and cannot skip ahead. */
  current: Readonly<Ref<number>>
  reopen: (step: number) => void
}

export const stepsKey: InjectionKey<Steps> = Symbol('steps')

/** Shares an accordion's open step with the steps inside it. Only the provider can advance. */
export function provideSteps(): Steps & { advance: () => void } {
  const current = ref(0)

  function reopen(step: number): void {
    current.value = Math.min(step, current.value)
  }

  function advance(): void {
    current.value += 1
  }

  const steps = { current: readonly(current), reopen }
  provide(stepsKey, steps)
  return { ...steps, advance }
}
