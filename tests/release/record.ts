// Pins a release. Run it in a built checkout of that release, with the data format's number:
//   npx jiti PATH/TO/tests/release/record.ts 2
import { mkdirSync, writeFileSync } from 'node:fs'
import { startShop } from '../support/server'
import { startSmtp } from '../support/smtp'
import { startStripe } from '../support/stripe'
import { callsOf, readsOf } from './calls'
import { fillShop } from './fill-shop'
import { caller, releaseFile, serveRelease, VARIES } from './replay'

const version = process.argv[2]

/** What two answers to the same call have in common. */
function commonTo(first, second) {
  const isPlainValue = typeof first !== 'object' || first === null
  if (isPlainValue) return first === second ? first : VARIES
  if (Array.isArray(first)) return first.map((item, index) => commonTo(item, second[index]))

  const entries = Object.entries(first).map(([key, value]) => [key, commonTo(value, second[key])])
  return Object.fromEntries(entries)
}

async function answersTo(calls, { now, cookies }) {
  const shop = await serveRelease(version, now)
  const makeCall = caller(shop, cookies)

  const answers = []
  for (const call of calls) {
    const answer = await makeCall(call)
    answers.push(answer)
  }

  await shop.stop()
  return answers
}

/** Makes the calls on two copies of the shop, and writes each with its answer on a line. */
async function record(name, calls, visit) {
  const first = await answersTo(calls, visit)
  const second = await answersTo(calls, visit)
  const answers = commonTo(first, second)

  const lines = calls.map((call, index) => JSON.stringify({ call, answer: answers[index] }))
  writeFileSync(releaseFile(version, name), `[\n${lines.join(',\n')}\n]\n`)
}

mkdirSync(releaseFile(version, ''), { recursive: true })
const stripe = await startStripe()
const smtp = await startSmtp()
const shop = await startShop({ PINECART_DEMO: '1', PINECART_STRIPE_API: stripe.url })
const stored = await fillShop(shop, { stripe, smtp })
await shop.run(['backup', releaseFile(version, 'shop.tar.gz')])
await shop.stop()
stripe.stop()
smtp.stop()

const visit = { now: new Date().toISOString(), cookies: stored.cookies }
writeFileSync(releaseFile(version, 'visit.json'), `${JSON.stringify(visit)}\n`)
await record('reads.json', readsOf(stored), visit)
await record('calls.json', callsOf(stored), visit)
