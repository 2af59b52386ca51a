import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { makeAdmin } from '#domain/people/users/admins'
import { StartError } from '#platform/config'
import { translator } from '#platform/i18n'
import { check } from '#shared/field-errors'
import { signUpInput } from '#shared/schemas/account'
import { defineSubcommand } from '../command'
import { openShop } from '../open-shop'
import { printMessage } from '../output'
import { EXIT_INTERRUPTED } from '../signals'

const credentialsInput = signUpInput.omit({ name: true })

/** Asks on the terminal, without showing what is typed. */
async function askHidden(question: string): Promise<string> {
  if (!process.stdin.isTTY) {
    throw new StartError('There is no terminal to ask on. Set PINECART_ADMIN_PASSWORD.')
  }

  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const prompt = createInterface({ input: process.stdin, output: nowhere, terminal: true })
  prompt.on('SIGINT', () => process.exit(EXIT_INTERRUPTED))

  process.stderr.write(question)
  const answer = await prompt.question('')
  prompt.close()
  printMessage('')
  return answer
}

async function readPassword(): Promise<string> {
  if (process.env.PINECART_ADMIN_PASSWORD) return process.env.PINECART_ADMIN_PASSWORD

  const password = await askHidden('Password: ')
  const repeated = await askHidden('Once more: ')
  if (password !== repeated) {
    throw new StartError('The two passwords differ, so nothing was changed.')
  }
  return password
}

function parseCredentials(email: string, password: string) {
  const { data, fields } = check(credentialsInput, { email, password }, translator('en'))
  if (!fields) return data

  const errors = Object.entries(fields).map(([field, message]) => `${field}: ${message}`)
  throw new StartError(errors.join('; '))
}

export default defineSubcommand({
  name: 'admin',
  description:
    'Create an admin, or reset one. The password comes from a prompt or PINECART_ADMIN_PASSWORD',
  args: {
    email: { type: 'positional', description: "The admin's e-mail address", required: true },
  },
  async run(args) {
    const typedPassword = await readPassword()
    const { email, password } = parseCredentials(args.email, typedPassword)

    const { db } = await openShop()
    const { created } = await makeAdmin(db, email, password)
    if (created) console.log(`Created the admin ${email}.`)
    else console.log(`${email} is now an active admin with the new password.`)
  },
})
