// npm runs this after `npm install` here, and when another folder installs Pinecart from git.
import { existsSync } from 'node:fs'
import { relative } from 'node:path'
import { prepare, run } from '../bin/checkout.mjs'

/** Where npm was started, as seen from here. */
const startFolder = relative(process.cwd(), process.env.INIT_CWD ?? '.')
const isForAnotherFolder = startFolder.startsWith('..')
/** `npm start` and `npm run build` install first, and then go on by themselves. */
const isOwnStep = Boolean(process.env.PINECART_INSTALLING)

if (!isOwnStep && existsSync('node_modules/nuxt')) {
  // A package must come built. A developer needs only the types, as in any Nuxt app.
  if (isForAnotherFolder) await prepare(['cli', 'app'])
  else await run('npx nuxt prepare')
}
