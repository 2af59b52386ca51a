import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  { filePath: 'shared/x.ts', source: '#db/client', allowed: false },
  { filePath: 'shared/x.ts', source: 'vue', allowed: false },
  { filePath: 'app/utils/x.ts', source: '#domain/errors', allowed: false },
  { filePath: 'stores/x.ts', source: '../server/domain/errors', allowed: false },
  { filePath: 'composables/x.ts', source: '~/utils/localPath', allowed: false },
  { filePath: 'db/x.ts', source: '../server/domain/errors', allowed: false },
  { filePath: 'server/domain/catalog/x.ts', source: 'h3', allowed: false },
  { filePath: 'server/domain/catalog/x.ts', source: '../../utils/shop', allowed: false },
  { filePath: 'server/domain/catalog/x.ts', source: 'better-sqlite3', allowed: false },
  { filePath: 'server/api/x.ts', source: '#db/schema', allowed: false },
  { filePath: 'server/api/x.ts', source: '#domain/errors', allowed: true },
  { filePath: 'server/domain/catalog/x.ts', source: '#db/schema', allowed: true },
  { filePath: 'stores/x.ts', source: '#shared/money', allowed: true },
])('$filePath importing $source is allowed: $allowed', async ({ filePath, source, allowed }) => {
  const [{ messages }] = await eslint.lintText(`import '${source}'\n`, { filePath })

  const brokenRules = messages.map(message => message.ruleId)
  expect(brokenRules).toEqual(allowed ? [] : ['no-restricted-imports'])
})
