/**
 * With a modifier key, a click on a link asks the browser for a new tab, a window or a download.
 */
export function isPlainClick(event: MouseEvent): boolean {
  return !event.metaKey && !event.ctrlKey && !event.shiftKey && !event.altKey
}
