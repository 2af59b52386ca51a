// `npm run build`, which `npm pack` runs too. It skips what is up to date.
import { prepare } from '../bin/checkout.mjs'

await prepare(['install', 'cli', 'app'])
console.error('The build is up to date.')
