import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

/** Playwright's own Chromium if it is installed, or else one on PATH. */
export function findChromium() {
  const onPath = ['chromium', 'google-chrome', 'chromium-browser'].flatMap(name =>
    process.env.PATH.split(delimiter).map(folder => join(folder, name)),
  )
  return [chromium.executablePath(), ...onPath].find(path => existsSync(path))
}
