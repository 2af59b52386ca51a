/**
 * A click handler that makes a plain `<a>` navigate as `<NuxtLink>` does. It is only for the
 * links that every catalogue page renders, some fifty in all: docs/architecture.md has the gain.
 */
export function followLink(event: MouseEvent): void {
  const link = event.currentTarget
  if (!isPlainClick(event) || !(link instanceof HTMLAnchorElement)) return

  event.preventDefault()
  navigateTo(link.pathname + link.search)
}
