import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect } from '@playwright/test'

const require = createRequire(import.meta.url)
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8')

/** The dark theme changes only colours, so the other rules need not run twice. */
const RULES = {
  light: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  dark: ['color-contrast', 'link-in-text-block'],
}

/** Runs in the browser. Describing all that passes would take longer than the check itself. */
async function findViolations({ runOnly, exclude }) {
  for (const animation of document.getAnimations()) {
    // A spinner turns for ever, and cannot be finished.
    const { endTime } = animation.effect.getComputedTiming()
    if (endTime !== Infinity) animation.finish()
  }

  const options = { runOnly, resultTypes: ['violations'] }
  const { violations } = await window.axe.run({ exclude }, options)
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(node => `${id}: ${node.html.slice(0, 200)}`),
  )
}

/** Has axe check the page in light and dark, but for the elements that `exclude` selects. */
export async function expectAccessible(page, name, exclude = []) {
  const hasAxe = await page.evaluate(() => 'axe' in window)
  if (!hasAxe) await page.evaluate(AXE)

  for (const [colorScheme, runOnly] of Object.entries(RULES)) {
    await page.emulateMedia({ colorScheme })
    const violations = await page.evaluate(findViolations, { runOnly, exclude })
    expect.soft(violations, `${name}, ${colorScheme}`).toEqual([])
  }
}
