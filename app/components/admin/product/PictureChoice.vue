<script setup lang="ts">
defineProps<{ title: string; urls: string[]; chosen?: string | null }>()
const emit = defineEmits<{ choose: [url: string | null]; close: [] }>()

const isOpen = ref(true)

function choose(url: string | null) {
  emit('choose', url)
  isOpen.value = false
}
</script>

<template>
  <UModal
    v-model:open="isOpen"
    :title
    :description="$t('admin.variants.pictureHelp')"
    @after:leave="emit('close')"
  >
    <template #body>
      <div class="grid grid-cols-3 gap-3 sm:grid-cols-4">
        <button
          v-for="(url, index) in [null, ...urls]"
          :key="index"
          type="button"
          class="aspect-square rounded-lg bg-muted text-sm ring-primary ring-offset-2 ring-offset-bg aria-pressed:ring-2"
          :aria-pressed="url === chosen"
          :aria-label="url ? $t('admin.variants.pictureNumber', { number: index }) : undefined"
          @click="choose(url)"
        >
          <AppPicture v-if="url" :src="url" class="size-full rounded-lg" />
          <template v-else>{{ $t('admin.variants.noPicture') }}</template>
        </button>
      </div>
    </template>
  </UModal>
</template>
