#!/usr/bin/env node
import { isCheckout, prepare } from './checkout.mjs'

// A published package comes built. A checkout builds itself when its sources have changed.
if (isCheckout)
  prepare([
    'install',
    'cli',
    ...(process.argv[2] === 'serve' && !process.argv.includes('--help') ? ['app'] : []),
  ])

await import('../dist/cli/main.js')
