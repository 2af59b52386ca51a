// Settings may stand in a `.env` file in the current folder. The environment's own values win.
import { existsSync } from 'node:fs'

if (existsSync('.env')) process.loadEnvFile('.env')
