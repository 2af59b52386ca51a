const PERSONAL_PATHS = ['/account', '/admin', '/cart', '/checkout', '/orders/', '/todos']

export default defineRoute({
  access: 'public',
  summary: 'Read the rules for crawlers',
  sends: 'text/plain',
  handler({ event, config }) {
    const rules = PERSONAL_PATHS.map(path => `Disallow: ${path}`)
    const lines = ['User-agent: *', ...rules, '', `Sitemap: ${config.url}/sitemap.xml`, '']

    setResponseHeader(event, 'content-type', 'text/plain; charset=utf-8')
    return lines.join('\n')
  },
})
