<script setup lang="ts">
import type { MenuItem } from '#shared/schemas/storefront'

// The header's menu on a narrow screen.
defineProps<{ menu: MenuItem[] }>()
const open = defineModel<boolean>('open', { required: true })

function go(event: MouseEvent) {
  open.value = false
  followLink(event)
}
</script>

<template>
  <USlideover
    v-model:open="open"
    side="left"
    :title="$t('nav.menu')"
    :description="$t('nav.main')"
    :ui="{
      description: 'hidden',
      content: 'max-w-xs',
      body: 'py-1 sm:py-1',
      overlay: 'bg-black/30',
    }"
  >
    <template #body>
      <nav :aria-label="$t('nav.main')" class="divide-y divide-default text-highlighted">
        <template v-for="(item, index) in menu" :key="index">
          <details v-if="item.children.length" class="group">
            <summary class="flex items-center justify-between gap-3 py-3.5 font-medium">
              <span class="min-w-0">{{ item.label }}</span>
              <Icon name="i-lucide-chevron-down" class="shrink-0 group-open:rotate-180" />
            </summary>
            <div class="ps-4 pb-2 text-toned *:block *:py-2.5">
              <a v-if="item.link" :href="item.link" @click="go">
                {{ $t('nav.seeAll') }}
              </a>
              <a
                v-for="({ label, link }, place) in item.children"
                :key="place"
                :href="link"
                @click="go"
              >
                {{ label }}
              </a>
            </div>
          </details>
          <a v-else :href="item.link" class="block py-3.5 font-medium" @click="go">
            {{ item.label || $t('nav.shop') }}
          </a>
        </template>
      </nav>
    </template>
  </USlideover>
</template>
