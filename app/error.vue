<script setup lang="ts">
import type { NuxtError } from '#app'

const { error } = defineProps<{ error: NuxtError }>()

const { t } = useI18n()
const user = useUserStore()
const route = useRoute()

const text = computed(() => {
  switch (error.statusCode) {
    case 400:
      return { title: t('error.title'), detail: error.message }
    case 403:
      return { title: t('error.forbidden'), detail: t('error.forbiddenDetail') }
    case 404:
      if (route.path.startsWith('/orders/')) {
        return { title: t('error.missing'), detail: t('error.orderLink') }
      }
      return { title: t('error.missing'), detail: t('error.missingDetail') }
    default:
      return { title: t('error.title'), detail: t('error.bug') }
  }
})

/** The server failed or could not be reached, which may pass. */
const mayPass = computed(() => (error.statusCode ?? 500) >= 500)

function tryAgain() {
  reloadNuxtApp({ force: true })
}

onMounted(() => {
  // The page's data was refused because the sign-in has run out.
  if (error.statusCode === 401) user.expire()
})

usePageMeta(() => ({ title: text.value.title }))
</script>

<template>
  <AppRoot>
    <NuxtLayout name="default">
      <div class="page max-w-xl py-24 text-center">
        <p class="text-sm font-medium text-primary">{{ error.statusCode }}</p>
        <h1 class="title mt-2">{{ text.title }}</h1>
        <p class="mt-3 text-muted">{{ text.detail }}</p>
        <button v-if="mayPass" type="button" class="link mx-auto mt-3 block" @click="tryAgain">
          {{ $t('common.retry') }}
        </button>
        <NuxtLink to="/products" class="button mt-8">{{ $t('nav.browse') }}</NuxtLink>
      </div>
    </NuxtLayout>
  </AppRoot>
</template>
