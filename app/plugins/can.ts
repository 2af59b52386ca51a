import type { Directive, DirectiveBinding, WatchStopHandle } from 'vue'
import type { Permission } from '#shared/permissions'

declare module 'vue' {
  interface GlobalDirectives {
    vCan: Directive<HTMLElement, Permission>
  }
}

/** `v-can="'orders:write'"` hides an element from those who may not use it. It protects nothing. */
export default defineNuxtPlugin(nuxtApp => {
  const { can } = useAuth()
  const watchers = new WeakMap<HTMLElement, WatchStopHandle>()

  function stopWatching(element: HTMLElement): void {
    watchers.get(element)?.()
  }

  /** Follows the user's role, which can change without the element being rendered again. */
  function watchPermission(element: HTMLElement, binding: DirectiveBinding<Permission>): void {
    stopWatching(element)
    const stop = watchEffect(() => {
      element.hidden = !can(binding.value)
    })
    watchers.set(element, stop)
  }

  nuxtApp.vueApp.directive<HTMLElement, Permission>('can', {
    // The other hooks do not run on the server, where the first paint is made.
    getSSRProps: binding => ({ hidden: !can(binding.value) }),
    created: watchPermission,
    updated: watchPermission,
    unmounted: stopWatching,
  })
})
