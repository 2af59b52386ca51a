// A Nuxt app that has nothing of the shop but two files.
export default defineNuxtConfig({
  imports: { dirs: ['../../composables/useForm.ts', '../../composables/usePagination.ts'] },
  compatibilityDate: '2026-07-01',
})
