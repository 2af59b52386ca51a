/** A URL for a download link, for a file that exists only in the page. */
export function textFileUrl(text: string): string {
  return `data:text/plain;charset=utf-8,${encodeURIComponent(text)}`
}
