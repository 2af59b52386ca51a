/** Saves a file that exists only in the page. */
export function downloadText(fileName: string, text: string): void {
  const link = document.createElement('a')
  link.href = `data:text/plain;charset=utf-8,${encodeURIComponent(text)}`
  link.download = fileName
  link.click()
}
