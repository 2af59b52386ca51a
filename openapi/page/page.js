// Swagger UI draws the page from the OpenAPI document.
const isDark = matchMedia('(prefers-color-scheme: dark)').matches
document.documentElement.classList.toggle('dark-mode', isDark)

/**
 * A plugin. To open one route of an OpenAPI 3.1 document, Swagger UI works through all of them, for
 * seconds. Ours refer to nothing but the components, so it is given those and the one route.
 */
function openRoutesQuickly(system) {
  const { resolveSubtree } = system.fn

  function resolveAlone(spec, path, options) {
    const [section, name] = path
    const smallSpec = { ...spec, paths: {}, webhooks: {} }
    if (section !== 'components') smallSpec[section] = { [name]: spec[section][name] }
    return resolveSubtree(smallSpec, path, options)
  }
  return { fn: { resolveSubtree: resolveAlone } }
}

window.SwaggerUIBundle({
  url: '/api/openapi.json',
  dom_id: '#reference',
  plugins: [openRoutesQuickly],
  deepLinking: true,
  docExpansion: 'none',
  defaultModelRendering: 'model',
  defaultModelExpandDepth: 2,
  // By default it sends the document to a service on the internet.
  validatorUrl: null,
})
