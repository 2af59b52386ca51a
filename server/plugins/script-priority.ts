/** A page is whole without its scripts, so on a slow line they wait for the style sheet and the first picture. */
export default defineNitroPlugin(nitro => {
  nitro.hooks.hook('render:html', html => {
    html.head = html.head.map(tags =>
      tags.replace(/<(?:link rel="modulepreload"|script type="module")/g, '$& fetchpriority="low"'),
    )
  })
})
