// RFC 5321's unquoted local part, and a domain of at least two labels in its ASCII form.
const LOCAL_PART = /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*$/
const DOMAIN = /^(?:[a-z\d][a-z\d-]*\.)+[a-z][a-z\d-]*[a-z\d]$/
const INTERNATIONAL_DOMAIN = /^[\p{L}\p{N}\p{M}.-]+$/u
const NON_ASCII = /\P{ASCII}/u

/**
 * Gives a@bücher.example as a@xn--bcher-kva.example, which is how mail travels and how some
 * browsers send it. One mailbox then has one spelling.
 */
export function withAsciiDomain(address: string): string {
  const domainStart = address.lastIndexOf('@') + 1
  const domain = address.slice(domainStart)
  if (!NON_ASCII.test(domain) || !INTERNATIONAL_DOMAIN.test(domain)) return address

  try {
    return address.slice(0, domainStart) + new URL(`http://${domain}`).hostname
  } catch {
    return address
  }
}

/** Takes an address in lower case, after `withAsciiDomain`. */
export function isEmail(address: string): boolean {
  const [localPart = '', domain = '', ...rest] = address.split('@')
  return rest.length === 0 && LOCAL_PART.test(localPart) && DOMAIN.test(domain)
}
