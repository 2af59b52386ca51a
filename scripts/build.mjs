import { existsSync } from 'node:fs'
import { prepare } from '../bin/checkout.mjs'

// npm also runs this as `prepare`: at the end of an install, and before it packs the project or
// installs it from git. An install must not start another, and our own builds afterwards by itself.
if (!process.env.PINECART_INSTALLING) {
  const isPrepareHook = process.env.npm_lifecycle_event === 'prepare'
  const justInstalled = isPrepareHook && existsSync('node_modules/nuxt')

  if (!justInstalled) await prepare(['install'])
  await prepare(['cli', 'app'])
  console.error('The build is up to date.')
}
