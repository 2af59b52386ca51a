import { chromium } from '@playwright/test'
import { findChromium } from '../tests/support/chromium.mjs'
import { median } from './load.mjs'

// Lighthouse's mid-range phone on slow 4G. Throughput is in bytes a second.
const PHONE = { viewport: { width: 412, height: 823 }, deviceScaleFactor: 1.75, isMobile: true }
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_638_400 / 8,
  uploadThroughput: 750_000 / 8,
}
const CPU_SLOWDOWN = 4
const VISITS = 3

/** Runs in the page, so it can use nothing else from this file. */
function readPageMetrics() {
  function entriesOf(type) {
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type, buffered: true })
    return observer.takeRecords()
  }

  const largestPaint = entriesOf('largest-contentful-paint').at(-1)
  const shifts = entriesOf('layout-shift')
  const scripts = entriesOf('resource').filter(({ name }) => name.endsWith('.js'))
  return {
    lcp: largestPaint.startTime,
    cls: shifts.reduce((sum, shift) => sum + shift.value, 0),
    scriptBytes: scripts.reduce((sum, script) => sum + script.encodedBodySize, 0),
  }
}

async function measureFirstVisit(browser, url) {
  const page = await browser.newPage(PHONE)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', NETWORK)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN })

  await page.goto(url, { waitUntil: 'networkidle' })
  const metrics = await page.evaluate(readPageMetrics)
  await page.close()
  return metrics
}

/** The median of some first visits to each path, with an empty browser cache. */
export async function* measureOnPhone(origin, paths) {
  const browser = await chromium.launch({ executablePath: findChromium() })

  for (const path of paths) {
    const visits = []
    while (visits.length < VISITS) {
      const visit = await measureFirstVisit(browser, origin + path)
      visits.push(visit)
    }

    const medianOf = metric => median(visits.map(visit => visit[metric]))
    yield { path, lcp: medianOf('lcp'), cls: medianOf('cls'), scriptBytes: medianOf('scriptBytes') }
  }
  await browser.close()
}
