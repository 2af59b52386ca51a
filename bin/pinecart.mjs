#!/usr/bin/env node
import { isCheckout, prepare } from './checkout.mjs'

// A published package comes built. A checkout builds itself when its sources have changed.
if (isCheckout) prepare(process.argv[2] === 'serve' ? ['cli', 'app'] : ['cli'])

await import('../dist/cli/main.js')
