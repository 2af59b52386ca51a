<script setup lang="ts">
import { isNuxtError } from '#app'

const { error } = defineProps<{
  /** The `error` of `useFetch` or `useApi`, or any message. */
  error: { message: string; status?: number }
}>()
defineEmits<{ retry: [] }>()

const user = useUserStore()
const { t } = useI18n()

/** The shop's own words for a failed `useFetch`, whose `message` is meant for developers. */
const message = computed(() => {
  if (!isNuxtError<{ message?: string }>(error)) return error.message
  return error.data?.message ?? t('error.unreachable')
})

// On the server, the page answers with the status of its data.
const event = useRequestEvent()
if (event && error.status) setResponseStatus(event, error.status)

onMounted(() => {
  const isSignedOut = isNuxtError(error) && error.statusCode === 401
  if (isSignedOut) user.expire()
})
</script>

<template>
  <div role="alert" class="px-4 py-16 text-center">
    <p class="text-error">{{ message }}</p>
    <button type="button" class="link mt-3" @click="$emit('retry')">
      {{ $t('common.retry') }}
    </button>
  </div>
</template>
