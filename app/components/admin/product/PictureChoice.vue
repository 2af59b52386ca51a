<script setup lang="ts">
defineProps<{ title: string; urls: string[]; chosen: string | null }>()
defineEmits<{ close: [answer: { url: string | null }] }>()
</script>

<template>
  <UModal :title :description="$t('admin.variants.pictureHelp')">
    <template #body>
      <div class="grid grid-cols-3 gap-3 sm:grid-cols-4">
        <button
          v-for="(url, index) in [null, ...urls]"
          :key="index"
          type="button"
          class="aspect-square rounded-lg bg-muted text-sm ring-primary ring-offset-2 ring-offset-bg aria-pressed:ring-2"
          :aria-pressed="url === chosen"
          :aria-label="url ? $t('admin.variants.pictureNumber', { number: index }) : undefined"
          @click="$emit('close', { url })"
        >
          <AppPicture v-if="url" :src="url" class="size-full rounded-lg" />
          <template v-else>{{ $t('admin.variants.noPicture') }}</template>
        </button>
      </div>
    </template>
  </UModal>
</template>
