import { FIELDS, type Field } from '#shared/importing'
import { fold } from '#shared/texts/text'

const NEITHER_LETTER_NOR_DIGIT = /[^\p{L}\p{N}]/gu

/** A header without case, accents, spaces or punctuation. */
export function headerKey(header: string): string {
  return fold(header).replace(NEITHER_LETTER_NOR_DIGIT, '')
}

function isField(name: string): name is Field {
  return name.startsWith('own:') || FIELDS.some(field => field === name)
}

/** Takes each field's headers, separated by "|", and indexes the fields by `headerKey`. */
export function fieldsByHeader(headersByField: Partial<Record<Field, string>>): Map<string, Field> {
  const fields = new Map<string, Field>()

  for (const [field, headers = ''] of Object.entries(headersByField)) {
    if (!isField(field)) continue
    for (const header of headers.split('|')) fields.set(headerKey(header), field)
  }
  return fields
}

/** The field of an option's name or value, if there can be so many options. */
export function optionField(number: string | undefined, part: 'Name' | 'Value'): Field | undefined {
  return FIELDS.find(field => field === `option${part}${number}`)
}
