<script setup lang="ts">
import { LIMITS } from '#shared/limits'
import type { MenuItem } from '#shared/schemas/storefront'

const { automatic } = defineProps<{
  title: string
  /** Its path in the form's values. */
  name: string
  /** What the shop shows while the menu is null, and how it comes by that. */
  automatic: MenuItem[]
  automaticHelp: string
}>()
const menu = defineModel<MenuItem[] | null>({ required: true })

const { t } = useI18n()
const keyOf = useItemKeys()

const startingItems = computed(() =>
  automatic.map(item => ({ ...item, label: item.label || t('nav.shop') })),
)

const startingLabels = computed(() => startingItems.value.map(item => item.label).join(' · '))

function addItem() {
  menu.value?.push({ label: '', link: '', children: [] })
}

function addChild(item: MenuItem) {
  item.children.push({ label: '', link: '' })
}
</script>

<template>
  <AdminArrangePanel v-model="menu" :title :automatic="startingItems">
    <template v-if="menu">
      <div
        v-for="(item, index) in menu"
        :key="keyOf(item)"
        role="group"
        :aria-label="item.label || $t('admin.menus.newLink')"
        class="space-y-3 rounded-lg border border-default p-3"
      >
        <AdminMenuLink :model-value="item" :name="`${name}.${index}`">
          <AdminArrangeButtons v-model="menu" :index :name="item.label" />
        </AdminMenuLink>
        <div class="space-y-3 border-s-2 border-default ps-4">
          <AdminMenuLink
            v-for="(child, place) in item.children"
            :key="keyOf(child)"
            :model-value="child"
            :name="`${name}.${index}.children.${place}`"
          >
            <AdminArrangeButtons v-model="item.children" :index="place" :name="child.label" />
          </AdminMenuLink>
          <UButton
            v-if="item.children.length < LIMITS.submenuItems"
            color="neutral"
            variant="link"
            size="sm"
            icon="i-lucide-plus"
            class="px-0"
            :label="$t('admin.menus.addChild')"
            @click="addChild(item)"
          />
        </div>
      </div>
      <UButton
        v-if="menu.length < LIMITS.menuItems"
        color="neutral"
        variant="outline"
        icon="i-lucide-plus"
        :label="$t('admin.menus.add')"
        @click="addItem"
      />
      <p v-else class="text-sm text-muted">
        {{ $t('admin.menus.full', { max: LIMITS.menuItems }) }}
      </p>
    </template>

    <template #automatic>
      <p class="text-sm text-muted">{{ automaticHelp }}</p>
      <p class="font-medium text-highlighted">{{ startingLabels }}</p>
    </template>
  </AdminArrangePanel>
</template>
