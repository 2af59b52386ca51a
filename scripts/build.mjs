import { prepare } from '../bin/checkout.mjs'

prepare(['cli', 'app'])
console.error('The build is up to date.')
