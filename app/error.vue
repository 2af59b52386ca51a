<script setup lang="ts">
import type { NuxtError } from '#app'

const { error } = defineProps<{ error: NuxtError }>()
const { t } = useI18n()

const text = computed(() => {
  if (error.statusCode === 404)
    return { title: t('error.missing'), detail: t('error.missingDetail') }
  if (error.statusCode === 403)
    return { title: t('error.forbidden'), detail: t('error.forbiddenDetail') }
  return {
    title: t('error.title'),
    detail: error.statusCode === 400 ? error.message : t('error.bug'),
  }
})

// A page whose data was refused because the sign-in has run out.
const user = useUserStore()
onMounted(() => error.statusCode === 401 && user.expire())

usePageMeta(() => ({ title: text.value.title }))
</script>

<template>
  <AppRoot>
    <NuxtLayout name="default">
      <div class="page max-w-xl py-24 text-center">
        <p class="text-sm font-medium text-primary">{{ error.statusCode }}</p>
        <h1 class="title mt-2">{{ text.title }}</h1>
        <p class="mt-3 text-muted">{{ text.detail }}</p>
        <NuxtLink to="/products" class="button mt-8">{{ $t('nav.browse') }}</NuxtLink>
      </div>
    </NuxtLayout>
  </AppRoot>
</template>
