<script setup lang="ts">
const cart = useCartStore()
const shop = useShopStore()
const { isPreview } = useLook()

const { currentRoute } = useRouter()
const isPlain = computed(() => currentRoute.value.meta.plain)

// The drawer's code is fetched when it first opens. It then stays, for its closing animation.
const hasOpenedDrawer = ref(false)
watch(
  () => cart.drawerOpen,
  () => {
    hasOpenedDrawer.value = true
  },
)
</script>

<template>
  <div class="flex min-h-dvh flex-col">
    <LazyLookStyles v-if="shop.info.look" :look="shop.info.look" :is-preview />
    <LazyLookPreviewReceiver v-if="isPreview" />
    <ShopAnnouncement
      v-if="shop.info.announcement && !isPlain"
      :text="shop.info.announcement"
      :link="shop.info.announcementLink"
    />
    <aside
      v-if="shop.info.pause"
      :aria-label="$t('pause.title')"
      class="bg-inverted px-4 py-2 text-center text-inverted print:hidden"
    >
      <ShopPause :pause="shop.info.pause" />
    </aside>
    <ShopHeader :plain="isPlain" />
    <main id="content" class="flex-1">
      <slot />
    </main>
    <ShopFooter :plain="isPlain" />
    <CartAnnouncer />
    <LazyCartDrawer v-if="hasOpenedDrawer" />
  </div>
</template>
