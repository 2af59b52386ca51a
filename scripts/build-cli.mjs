import { rmSync } from 'node:fs'
import { build } from 'esbuild'
import { BUNDLE_OPTIONS } from './bundle-options.mjs'

rmSync('dist/cli', { recursive: true, force: true })
await build({
  ...BUNDLE_OPTIONS,
  entryPoints: ['cli/main.ts', 'cli/worker.ts'],
  outdir: 'dist/cli',
  splitting: true,
})
