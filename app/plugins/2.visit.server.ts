/** Fills the stores once, on the server. The browser takes them over from the page, without asking again. */
export default defineNuxtPlugin(() => useUserStore().loadVisit())
