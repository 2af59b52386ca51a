import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { makeAdmin } from '#domain/accounts/setup'
import { StartError } from '#platform/config'
import { translator } from '#platform/i18n'
import { check } from '#shared/problems'
import { signUpInput } from '#shared/schemas/account'
import { command, openShop, say } from '../command'

async function askHidden(question: string) {
  if (!process.stdin.isTTY)
    throw new StartError('There is no terminal to ask on. Set PINECART_ADMIN_PASSWORD.')
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const prompt = createInterface({ input: process.stdin, output: nowhere, terminal: true }).on(
    'SIGINT',
    () => process.exit(130),
  )
  process.stderr.write(question)
  const answer = await prompt.question('')
  prompt.close()
  say('')
  return answer
}

async function askPassword() {
  const password = await askHidden('Password: ')
  if (password !== (await askHidden('Once more: ')))
    throw new StartError('The two passwords differ, so nothing was changed.')
  return password
}

export default command(
  'Create an admin, or reset one. The password comes from a prompt or PINECART_ADMIN_PASSWORD',
  {
    email: { type: 'positional', description: "The admin's e-mail address", required: true },
  },
  async ({ email }) => {
    const password = process.env.PINECART_ADMIN_PASSWORD || (await askPassword())
    const { data, fields } = check(
      signUpInput.omit({ name: true }),
      { email, password },
      translator('en'),
    )
    if (fields)
      throw new StartError(
        Object.entries(fields)
          .map(([field, problem]) => `${field}: ${problem}`)
          .join('; '),
      )
    const { created } = await makeAdmin((await openShop()).db, data.email, data.password)
    console.log(
      created
        ? `Created the admin ${data.email}.`
        : `${data.email} is now an active admin with the new password.`,
    )
  },
)
