import { BlockList, isIP } from 'node:net'

function blockList(type: 'ipv4' | 'ipv6', ranges: string) {
  const list = new BlockList()
  for (const [network, prefix] of ranges.split(' ').map(range => range.split('/')))
    list.addSubnet(network!, Number(prefix), type)
  return list
}

// IANA's special-purpose ranges: private, shared, loopback, link-local, documentation, benchmarking, multicast, reserved.
const SPECIAL_V4 = blockList(
  'ipv4',
  '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3',
)
// Of IPv6 only global unicast is allowed, less the parts that tunnel to IPv4 or are for documentation.
const GLOBAL_V6 = blockList('ipv6', '2000::/3')
const SPECIAL_V6 = blockList('ipv6', '2001::/23 2001:db8::/32 2002::/16 3fff::/20')

/** Whether an IP address is on the public internet. A file must not be able to make the shop fetch from its own network. */
export function isPublicAddress(address: string) {
  if (isIP(address) === 4) return !SPECIAL_V4.check(address, 'ipv4')
  return (
    isIP(address) === 6 && GLOBAL_V6.check(address, 'ipv6') && !SPECIAL_V6.check(address, 'ipv6')
  )
}
