import { chromium } from '@playwright/test'
import { findChromium } from '../tests/support/chromium.mjs'
import { median } from './load.mjs'

// Lighthouse's mid-range phone on slow 4G.
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_638_400 / 8,
  uploadThroughput: 750_000 / 8,
}
const CPU_SLOWDOWN = 4

async function firstVisit(browser, url) {
  const page = await browser.newPage({
    viewport: { width: 412, height: 823 },
    deviceScaleFactor: 1.75,
    isMobile: true,
  })
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', NETWORK)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN })
  await page.goto(url, { waitUntil: 'networkidle' })
  const result = await page.evaluate(() => {
    const entries = type => {
      const observer = new PerformanceObserver(() => {})
      observer.observe({ type, buffered: true })
      return observer.takeRecords()
    }
    return {
      lcp: entries('largest-contentful-paint').at(-1).startTime,
      cls: entries('layout-shift').reduce((sum, shift) => sum + shift.value, 0),
      script: entries('resource')
        .filter(({ name }) => name.endsWith('.js'))
        .reduce((sum, file) => sum + file.encodedBodySize, 0),
    }
  })
  await page.close()
  return result
}

/** The middle of three first visits to each address, with an empty browser cache. */
export async function* onAPhone(origin, paths) {
  const browser = await chromium.launch({ executablePath: findChromium() })
  for (const path of paths) {
    const visits = [
      await firstVisit(browser, origin + path),
      await firstVisit(browser, origin + path),
      await firstVisit(browser, origin + path),
    ]
    yield {
      path,
      ...Object.fromEntries(
        ['lcp', 'cls', 'script'].map(name => [name, median(visits.map(visit => visit[name]))]),
      ),
    }
  }
  await browser.close()
}
