import { isIPv6 } from 'node:net'

const IPV6_GROUPS = 8
const NETWORK_GROUPS = 4

function groupsOf(text: string) {
  return text.split(':').filter(Boolean)
}

/** What one visitor has to themselves: an IPv4 address, or a whole /64 of IPv6. */
export function networkOf(ip: string): string {
  const holdsIpv4 = ip.includes('.')
  if (!isIPv6(ip) || holdsIpv4) return ip

  // "::" stands for as many groups of zeros as are missing.
  const [start = [], end = []] = ip.split('::').map(groupsOf)
  const zeros = new Array<string>(IPV6_GROUPS - start.length - end.length).fill('0')
  const network = [...start, ...zeros, ...end].slice(0, NETWORK_GROUPS)
  return network.map(group => parseInt(group, 16).toString(16)).join(':')
}
