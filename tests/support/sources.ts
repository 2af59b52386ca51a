import { readdirSync, readFileSync } from 'node:fs'

const CODE_FILE = /\.(ts|vue)$/

function sourcesIn(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter(file => pattern.test(file))
  return files.map(file => {
    const path = `${folder}/${file.replaceAll('\\', '/')}`
    return { path, text: readFileSync(path, 'utf8') }
  })
}

/** Every file of some folders whose name matches, with its text. */
export function sources(folders, pattern = CODE_FILE) {
  return folders.flatMap(folder => sourcesIn(folder, pattern))
}
