<script setup lang="ts">
const { codes } = defineProps<{ codes: string[] }>()
const emit = defineEmits<{ saved: [] }>()

const shop = useShopStore()
const { user } = useAuth()

function download() {
  const lines = [shop.info.url, user.value?.email, '', ...codes]
  downloadText('recovery-codes.txt', `${lines.join('\n')}\n`)
}
</script>

<template>
  <p role="status" class="text-sm">{{ $t('security.saveCodes') }}</p>
  <ul
    class="grid gap-x-6 gap-y-1 rounded-lg bg-muted p-4 font-mono text-sm text-highlighted sm:grid-cols-2"
  >
    <li v-for="code in codes" :key="code">{{ code }}</li>
  </ul>
  <div class="flex flex-wrap gap-2">
    <AppButton
      color="neutral"
      variant="outline"
      icon="i-lucide-download"
      :label="$t('security.download')"
      :action="download"
    />
    <AppButton :label="$t('security.saved')" :action="() => emit('saved')" />
  </div>
</template>
