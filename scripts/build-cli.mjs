import { cpSync, readFileSync, rmSync } from 'node:fs'
import { build } from 'esbuild'
import { BUNDLE_OPTIONS } from './bundle-options.mjs'

const FONT_PACKAGES = 'node_modules/@expo-google-fonts'

rmSync('dist/cli', { recursive: true, force: true })
await build({
  ...BUNDLE_OPTIONS,
  entryPoints: ['cli/main.ts', 'cli/worker.ts'],
  outdir: 'dist/cli',
  splitting: true,
})

// The packages have every weight. PDFs need four files, and each goes with its licence.
const fontFiles = JSON.parse(readFileSync('server/platform/pdf/font-files.json', 'utf8'))
for (const font of Object.values(fontFiles)) {
  const licence = `${font.split('/')[0]}/LICENSE_FONT`
  for (const file of [font, licence]) cpSync(`${FONT_PACKAGES}/${file}`, `dist/cli/fonts/${file}`)
}
