#!/usr/bin/env node
import './load-env.mjs'
import { isCheckout, prepare } from './checkout.mjs'

// A published package comes built. A checkout builds itself when its sources have changed.
if (isCheckout) {
  const willServe = process.argv[2] === 'serve' && !process.argv.includes('--help')
  const steps = willServe ? ['install', 'cli', 'app'] : ['install', 'cli']
  // A merchant can do nothing about a bundler's notes. `npm run build` shows them.
  await prepare(steps, { quiet: true })
}

await import('../dist/cli/main.js')
