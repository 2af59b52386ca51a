import { readdirSync, readFileSync } from 'node:fs'

/** Every file of some folders whose name matches, with its text. */
export function sources(folders, pattern = /\.(ts|vue)$/) {
  return folders.flatMap(folder =>
    readdirSync(folder, { recursive: true })
      .filter(file => pattern.test(file))
      .map(file => ({
        path: `${folder}/${file.replaceAll('\\', '/')}`,
        text: readFileSync(`${folder}/${file}`, 'utf8'),
      })),
  )
}
