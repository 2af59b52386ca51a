<script setup lang="ts">
// Opening the link changes nothing, since mail programs open links to check them.
const token = encodeURIComponent(String(useRoute().params.token))
const url = `/api/newsletter/${token}` as const

const { data, error } = await useFetch(url)
const subscription = required(data, error)

async function confirm() {
  data.value = await $fetch(url, { method: 'POST' })
}

async function leave() {
  data.value = await $fetch(url, { method: 'DELETE' })
}
</script>

<template>
  <AuthPanel :title="$t('newsletter.title')">
    <p role="status" class="wrap-anywhere">
      {{ $t(`subscription.${subscription.status}`, { email: subscription.email }) }}
    </p>
    <template v-if="subscription.status === 'asked'">
      <p class="text-sm text-muted">{{ subscription.wording }}</p>
      <AppButton size="lg" :label="$t('subscription.confirm')" :action="confirm" />
    </template>
    <AppButton
      v-else-if="subscription.status === 'confirmed'"
      size="lg"
      color="neutral"
      variant="outline"
      :label="$t('subscription.leave')"
      :action="leave"
    />
  </AuthPanel>
</template>
