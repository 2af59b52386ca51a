import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { StartError } from '#platform/config'
import { printMessage } from './output'
import { EXIT_INTERRUPTED } from './signals'

/**
 * Takes a secret from an environment variable, or else asks for it without showing what is typed.
 * A pasted file may have lines before the secret, which `isSecret` can pass over.
 */
export async function readSecret(
  variable: string,
  question: string,
  isSecret: (line: string) => boolean = () => true,
): Promise<string> {
  const given = process.env[variable]
  if (given) return given
  if (!process.stdin.isTTY) throw new StartError(`There is no terminal to ask on. Set ${variable}.`)

  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const prompt = createInterface({ input: process.stdin, output: nowhere, terminal: true })
  prompt.on('SIGINT', () => process.exit(EXIT_INTERRUPTED))

  process.stderr.write(question)
  let answer = ''
  for await (const line of prompt) {
    answer = line
    if (isSecret(line)) break
  }
  prompt.close()
  printMessage('')
  return answer
}
