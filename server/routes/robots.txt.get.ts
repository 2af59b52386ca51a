export default publicRoute(({ event }) => {
  setResponseHeader(event, 'content-type', 'text/plain; charset=utf-8')
  const personal = ['/account', '/admin', '/cart', '/checkout', '/orders/', '/todos']
  return [
    'User-agent: *',
    ...personal.map(path => `Disallow: ${path}`),
    '',
    `Sitemap: ${useShop().config.url}/sitemap.xml`,
    '',
  ].join('\n')
})
