import type { Directive } from 'vue'
import type { Permission } from '#shared/permissions'

declare module 'vue' {
  interface GlobalDirectives {
    vCan: Directive<HTMLElement, Permission>
  }
}

/** `v-can="'orders:write'"` hides an element from those who may not use it. It protects nothing: the route does that. */
export default defineNuxtPlugin(nuxt => {
  const { can } = useAuth()
  const stops = new WeakMap<HTMLElement, () => void>()

  nuxt.vueApp.directive<HTMLElement, Permission>('can', {
    // Directives' other hooks do not run on the server, where the first paint is made.
    getSSRProps: ({ value }) => ({ hidden: !can(value) }),
    created: (element, { value }) =>
      stops.set(
        element,
        watchEffect(() => (element.hidden = !can(value))),
      ),
    unmounted: element => stops.get(element)?.(),
  })
})
