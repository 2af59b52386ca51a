import { useEventListener } from '@vueuse/core'

/** A checkbox or a tab is also a `<button>`, but one with a role. */
const ACTION = 'button:not([role]), [role="menuitem"]'

/**
 * The second click of a double click would repeat an action, or hit whatever has taken the
 * button's place. So it is dropped, except within `data-repeatable`, as for a quantity's + and −.
 */
function dropSecondClick(event: MouseEvent): void {
  const isFirstClick = event.detail <= 1
  if (isFirstClick || !(event.target instanceof Element)) return
  if (!event.target.closest(ACTION) || event.target.closest('[data-repeatable]')) return

  event.preventDefault()
  event.stopPropagation()
}

export default defineNuxtPlugin(() => {
  useEventListener('click', dropSecondClick, { capture: true })
})
