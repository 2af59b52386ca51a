import * as z from 'zod'

function isTimeZone(timeZone: string) {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  }
  catch {
    return false
  }
}

export const currency = z.string().toUpperCase().refine(code => Intl.supportedValuesOf('currency').includes(code), 'problem.currency')
export const timeZone = z.string().max(100).refine(isTimeZone, 'problem.timeZone')
