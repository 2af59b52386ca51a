import { useEventListener } from '@vueuse/core'

/** What one tab can tell the others. They fetch the rest themselves. */
interface TabEvents {
  cart: null
  todos: null
  user: { userId?: string }
}

/**
 * Listens for an event from the shop's other tabs, for as long as the calling scope lives.
 * Returns the function that sends that event to them.
 */
export function useTabEvent<Name extends keyof TabEvents>(
  name: Name,
  handle: (payload: TabEvents[Name]) => unknown,
): (payload: TabEvents[Name]) => void {
  // The server has no tabs to tell.
  if (import.meta.server) return () => {}

  const channel = new BroadcastChannel(`pinecart:${name}`)
  useEventListener(channel, 'message', (event: MessageEvent<TabEvents[Name]>) => handle(event.data))
  onScopeDispose(() => channel.close())

  return payload => channel.postMessage(payload)
}
