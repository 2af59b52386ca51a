import type { PiniaPlugin } from 'pinia'

/**
 * Reports a failure with the name of the action that it broke. With `trace`, it also times every
 * action. It never passes on the arguments, which hold passwords.
 */
export function actionsPlugin(
  onActionError: (error: unknown, action: string) => void,
  trace?: (line: string) => void,
): PiniaPlugin {
  return ({ store }) => {
    store.$onAction(({ name, after, onError }) => {
      const action = `${store.$id}.${name}`
      const startedAt = performance.now()

      onError(error => onActionError(error, action))
      after(() => {
        const duration = Math.round(performance.now() - startedAt)
        trace?.(`${action} ${duration} ms`)
      })
    })
  }
}
