/**
 * Follows a plain `<a>` without loading the page again. Catalogue pages have dozens of links, and a `<NuxtLink>` for
 * each took a third of the time to render them. With a modifier key the browser does as it would.
 */
export function follow(event: MouseEvent) {
  const link = event.currentTarget
  if (!isPlainClick(event) || !(link instanceof HTMLAnchorElement)) return
  event.preventDefault()
  navigateTo(link.pathname + link.search)
}

export const isPlainClick = (event: MouseEvent) =>
  !(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey)
