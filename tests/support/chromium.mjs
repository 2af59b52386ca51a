import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

/** The headless shell is the quickest. */
const COMMAND_NAMES = ['chromium-headless-shell', 'chromium', 'google-chrome', 'chromium-browser']

/** Playwright's own Chromium if it is installed, or else one on PATH. */
export function findChromium() {
  const folders = process.env.PATH.split(delimiter)
  const onPath = COMMAND_NAMES.flatMap(name => folders.map(folder => join(folder, name)))
  const candidates = [chromium.executablePath(), ...onPath]
  return candidates.find(path => existsSync(path))
}
