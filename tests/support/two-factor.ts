import { createHmac } from 'node:crypto'
import { PASSWORD } from './server'

const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'
const STEP_MS = 30_000

/** What an authenticator app shows, by RFC 6238, so many steps from now. */
export function appCode(uri, stepsAhead = 0) {
  const letters = [...new URL(uri).searchParams.get('secret')]
  const bits = letters.map(letter => BASE32.indexOf(letter).toString(2).padStart(5, '0')).join('')
  const secret = Buffer.from(bits.match(/.{8}/g).map(byte => parseInt(byte, 2)))

  const counter = Buffer.alloc(8)
  counter.writeUInt32BE(Math.floor(Date.now() / STEP_MS) + stepsAhead, 4)
  const hash = createHmac('sha1', secret).update(counter).digest()
  const number = hash.readUInt32BE(hash.at(-1) & 0xf) & 0x7fffffff
  return String(number).slice(-6).padStart(6, '0')
}

/** Gives the app's URI, the code that it has used up, and the recovery codes. */
export async function turnOnTwoFactor(person) {
  const { body: started } = await person.post('/api/me/two-factor', { password: PASSWORD })
  const usedCode = appCode(started.uri)
  const { body } = await person.post('/api/me/two-factor/confirm', { code: usedCode })
  return { uri: started.uri, usedCode, recoveryCodes: body.recoveryCodes }
}
