// Files that import each other in a circle can only be understood together. Types count too, which
// the usual plugins leave out.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const ALIASES = {
  '#shared/': 'shared/',
  '#db/': 'db/',
  '#domain/': 'server/domain/',
  '#platform/': 'server/platform/',
  '~~/': '',
  '~/': 'app/',
}

/** The project's own file that an import names. Undefined for a package. */
function resolveImport(importer, name) {
  const alias = Object.keys(ALIASES).find(prefix => name.startsWith(prefix))
  if (!alias && !name.startsWith('.')) return undefined

  const path = alias
    ? resolve(name.replace(alias, ALIASES[alias]))
    : resolve(dirname(importer), name)
  return [`${path}.ts`, `${path}/index.ts`].find(existsSync)
}

const importsByFile = new Map()

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
    const files = importedFiles.map(({ fileName }) => resolveImport(file, fileName))
    importsByFile.set(file, files.filter(Boolean))
  }
  return importsByFile.get(file)
}

/** The chain of imports that leads from one file to another, if there is one. */
function findChain(from, to, visited = new Set()) {
  if (from === to) return [to]
  if (visited.has(from)) return undefined
  visited.add(from)

  for (const next of importsOf(from)) {
    const rest = findChain(next, to, visited)
    if (rest) return [from, ...rest]
  }
  return undefined
}

export const noImportCircle = {
  create: context => ({
    ImportDeclaration(node) {
      const imported = resolveImport(context.filename, node.source.value)
      const chain = imported && findChain(imported, context.filename)
      if (!chain) return

      const names = chain.map(file => relative('.', file))
      context.report({ node, message: `This import closes a circle: ${names.join(' → ')}` })
    },
  }),
}
