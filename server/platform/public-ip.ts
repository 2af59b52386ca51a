import { lookup } from 'node:dns'
import { BlockList, isIP, isIPv4, isIPv6, type LookupFunction } from 'node:net'
import { invalid } from './errors'

// A URL that comes from outside must not be able to make the shop call into its own network.

type IpRule = (ip: string) => boolean

const IPV6_BRACKETS = /^\[|\]$/g

function subnets(family: 'ipv4' | 'ipv6', ranges: string[]): BlockList {
  const list = new BlockList()
  for (const range of ranges) {
    const [network, prefixLength] = range.split('/')
    list.addSubnet(network!, Number(prefixLength), family)
  }
  return list
}

// IANA's special-purpose ranges.
const SPECIAL_V4 = subnets('ipv4', [
  '0.0.0.0/8', // this network
  '10.0.0.0/8', // private
  '100.64.0.0/10', // shared
  '127.0.0.0/8', // loopback
  '169.254.0.0/16', // link-local
  '172.16.0.0/12', // private
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16', // private
  '198.18.0.0/15', // benchmarking
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast and reserved
])

// Of IPv6 only global unicast is allowed, less the parts that tunnel to IPv4 or are for
// documentation.
const GLOBAL_V6 = subnets('ipv6', ['2000::/3'])
const SPECIAL_V6 = subnets('ipv6', ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20'])

export function isPublicIp(ip: string): boolean {
  if (isIPv4(ip)) return !SPECIAL_V4.check(ip, 'ipv4')
  if (isIPv6(ip)) return GLOBAL_V6.check(ip, 'ipv6') && !SPECIAL_V6.check(ip, 'ipv6')
  return false
}

/** Whether the URL's host is an IP address that the rule refuses. Such a host is never looked up. */
export function namesRefusedIp(url: URL, allowsIp: IpRule): boolean {
  const host = url.hostname.replace(IPV6_BRACKETS, '')
  return isIP(host) !== 0 && !allowsIp(host)
}

/**
 * Checks the very addresses that the connection then uses, so a name cannot resolve one way for the
 * check and another after.
 */
export function checkedLookup(allowsIp: IpRule): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      if (error) return done(error, [])

      const areAllowed = addresses.every(({ address }) => allowsIp(address))
      if (!areAllowed) return done(invalid('address_private'), [])
      if (options.all) return done(null, addresses)

      const { address, family } = addresses[0]!
      done(null, address, family)
    })
  }
}
