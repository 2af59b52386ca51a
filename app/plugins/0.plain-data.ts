/** Nuxt's own format keeps refs and dates, and so looks at each value. JSON is several times as fast. */
export default definePayloadPlugin(() => {
  definePayloadReducer('PlainData', value => isPlainData(value) && JSON.stringify(value))
  definePayloadReviver('PlainData', json => markRaw(JSON.parse(json)))
})
