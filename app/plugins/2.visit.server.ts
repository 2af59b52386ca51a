/** Fills the stores on the server. The browser takes them over from the page, without a request. */
export default defineNuxtPlugin(() => {
  const event = useRequestEvent()!
  const visit = event.context.getVisit()
  useUserStore().init(visit)
})
