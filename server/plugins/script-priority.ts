const SCRIPT_TAG_START = /<(?:link rel="modulepreload"|script type="module")/g

function lowerScriptPriority(tags: string) {
  return tags.replace(SCRIPT_TAG_START, tagStart => `${tagStart} fetchpriority="low"`)
}

/**
 * A page is whole without its scripts, so on a slow line they wait for the style sheet and the
 * first picture.
 */
export default defineNitroPlugin(nitro => {
  nitro.hooks.hook('render:html', html => {
    html.head = html.head.map(lowerScriptPriority)
  })
})
