import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { sources } from '../support/sources'

const pages = [
  { path: 'README.md', text: readFileSync('README.md', 'utf8') },
  ...sources(['docs'], /\.md$/),
]
const anchorsOf = path =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('$path has no dead link', ({ path, text }) => {
  const dead = [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(path), decodeURIComponent(file)) : path
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
    },
  )
  expect(dead.map(([link]) => link)).toEqual([])
})

test('the README lists every page of the manual', () => {
  expect(
    pages
      .slice(1)
      .map(({ path }) => path)
      .filter(path => !pages[0].text.includes(`](${path})`)),
  ).toEqual([])
})
