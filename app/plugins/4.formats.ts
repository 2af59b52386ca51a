export default defineNuxtPlugin(() => {
  return { provide: { formats: createFormats() } }
})
