/**
 * A click handler that makes a plain `<a>` navigate as `<NuxtLink>` does. It is only for the
 * links that every catalogue page renders, some fifty in all: docs/architecture.md has the gain.
 */
export function followLink(event: MouseEvent): void {
  const link = event.currentTarget
  if (!isPlainClick(event) || !(link instanceof HTMLAnchorElement)) return

  // A merchant's link may lead to another site, or to an address that only the server knows.
  const path = link.pathname + link.search + link.hash
  const isOwnPage = link.origin === location.origin && useRouter().resolve(path).matched.length > 0
  if (!isOwnPage) return

  event.preventDefault()
  navigateTo(path)
}
