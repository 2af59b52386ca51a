import { BlockList, isIPv4, isIPv6 } from 'node:net'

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

/**
 * Whether an IP address is on the public internet. A file must not be able to make the shop fetch
 * from its own network.
 */
export function isPublicIp(ip: string): boolean {
  if (isIPv4(ip)) return !SPECIAL_V4.check(ip, 'ipv4')
  if (isIPv6(ip)) return GLOBAL_V6.check(ip, 'ipv6') && !SPECIAL_V6.check(ip, 'ipv6')
  return false
}
