import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { sources } from '../support/sources'

const LOCAL_LINK = /\]\((?!https?:)([^)#]*)#?([^)]*)\)/g
const HEADING = /^#+ (.*)/gm
/** A block of source code, and the line of text before it. */
const CODE_BLOCK = /^(.*)\n\n```(?:ts|vue|css)\n([^]*?)^```/gm
/** A line that is only a link to a file, and so names an excerpt's source. */
const SOURCE_LINE = /^\[.+\]\((.+)\):$/
/** Stands in an excerpt for lines that are left out. */
const ELLIPSIS = /^\s*(?:\/\/ …|<!-- … -->)$/m

const readme = { path: 'README.md', text: readFileSync('README.md', 'utf8') }
const manual = sources(['docs'], /\.md$/)
const pages = [readme, ...manual]

function resolveLink(pagePath, file) {
  return file ? join(dirname(pagePath), decodeURIComponent(file)) : pagePath
}

function anchorsOf(path) {
  const titles = [...readFileSync(path, 'utf8').matchAll(HEADING)].map(([, title]) => title)
  return titles.map(title =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

function withoutIndentation(code) {
  const lines = code.trim().split('\n')
  return `\n${lines.map(line => line.trim()).join('\n')}\n`
}

const codeBlocks = pages.flatMap(({ path, text }) =>
  [...text.matchAll(CODE_BLOCK)].map(([, lineBefore, code]) => {
    const link = SOURCE_LINE.exec(lineBefore)?.[1]
    return { page: path, source: link && resolveLink(path, link), code }
  }),
)

test.each(pages)('$path has no dead link', ({ path, text }) => {
  function isDead([, file, anchor]) {
    const target = resolveLink(path, file)
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
  }

  const deadLinks = [...text.matchAll(LOCAL_LINK)].filter(isDead)
  expect(deadLinks.map(([link]) => link)).toEqual([])
})

test('the README lists every page of the manual', () => {
  const unlisted = manual.filter(({ path }) => !readme.text.includes(`](${path})`))
  expect(unlisted.map(({ path }) => path)).toEqual([])
})

test.each(codeBlocks.filter(block => block.source))(
  '$page quotes $source as it is',
  ({ source, code }) => {
    const sourceCode = withoutIndentation(readFileSync(source, 'utf8'))
    const parts = code.split(ELLIPSIS).filter(part => part.trim())
    for (const part of parts) {
      expect(sourceCode).toContain(withoutIndentation(part))
    }
  },
)

test('all the code in the patterns is an excerpt', () => {
  const blocks = codeBlocks.filter(({ page }) => page === 'docs/patterns.md')
  expect(blocks.length).toBeGreaterThan(25)
  expect(blocks.filter(block => !block.source)).toEqual([])
})
