import { activeAdmins, makeAdmin } from '#domain/people/users/admins'
import { StartError } from '#platform/config'
import { translator } from '#platform/i18n'
import { check } from '#shared/field-errors'
import { signUpInput } from '#shared/schemas/account'
import { defineSubcommand } from '../command'
import { openShop } from '../open-shop'
import { printMessage } from '../output'
import { readSecret } from '../prompt'

const credentialsInput = signUpInput.omit({ name: true })

async function readPassword(): Promise<string> {
  const password = await readSecret('PINECART_ADMIN_PASSWORD', 'Password: ')
  const repeated = await readSecret('PINECART_ADMIN_PASSWORD', 'Once more: ')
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
    'Create an admin, or reset one’s password and two-factor sign-in. The password comes from a prompt or PINECART_ADMIN_PASSWORD',
  args: {
    email: { type: 'positional', description: "The admin's email address", required: true },
  },
  async run(args) {
    const typedPassword = await readPassword()
    const { email, password } = parseCredentials(args.email, typedPassword)

    const { db } = await openShop()
    const { created, hadTwoFactor } = await makeAdmin(db, email, password)
    if (created) console.log(`Created the admin ${email}.`)
    else console.log(`${email} is now an active admin with the new password.`)

    const others = activeAdmins(db).filter(admin => admin.email !== email)
    if (created && others.length > 0) {
      printMessage(`The other admins are unchanged: ${others.map(admin => admin.email).join(', ')}`)
    }
    if (hadTwoFactor) console.log('Two-factor sign-in is now off. Set it up again under Account.')
  },
})
