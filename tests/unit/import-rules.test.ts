import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  ['shared/x.ts', '#db/client', false],
  ['shared/x.ts', 'vue', false],
  ['app/utils/x.ts', '#domain/errors', false],
  ['stores/x.ts', '../server/domain/errors', false],
  ['composables/x.ts', '~/utils/localPath', false],
  ['db/x.ts', '../server/domain/errors', false],
  ['server/domain/x.ts', 'h3', false],
  ['server/domain/x.ts', '../utils/shop', false],
  ['server/domain/x.ts', 'better-sqlite3', false],
  ['server/api/x.ts', '#db/schema', false],
  ['server/api/x.ts', '#domain/errors', true],
  ['server/domain/x.ts', '#db/schema', true],
  ['stores/x.ts', '#shared/money', true],
])('%s importing %s is allowed: %s', async (filePath, source, allowed) => {
  const [{ messages }] = await eslint.lintText(`import '${source}'\n`, { filePath })
  expect(messages.map(message => message.ruleId)).toEqual(allowed ? [] : ['no-restricted-imports'])
})
