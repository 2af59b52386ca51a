import type { PiniaPlugin } from 'pinia'

/** Logs a bug with the name of the action that it broke, and in development every action. Never the arguments: they hold passwords. */
export const actionsPlugin =
  (onBug: (error: unknown, action: string) => void, trace?: (line: string) => void): PiniaPlugin =>
  ({ store }) => {
    store.$onAction(({ name, after, onError }) => {
      const action = `${store.$id}.${name}`
      const started = performance.now()
      if (trace) after(() => trace(`${action} ${Math.round(performance.now() - started)} ms`))
      onError(error => onBug(error, action))
    })
  }
