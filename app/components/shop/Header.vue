<script setup lang="ts">
/** A menu with more letters than this gets a row of its own. */
const ROOM_BESIDE_LOGO = 50

const { plain } = defineProps<{ plain?: boolean }>()

const shop = useShopStore()
const { user, isStaff } = useAuth()

const menu = computed(() => (plain ? [] : shop.info.menus.header))
const isMenuLong = computed(
  () => menu.value.map(item => item.label).join('').length > ROOM_BESIDE_LOGO,
)

// The phone's menu is fetched when it first opens. It then stays, for its closing animation.
const isDrawerOpen = ref(false)
const hasOpenedDrawer = ref(false)

function openDrawer(event: Event) {
  event.preventDefault()
  hasOpenedDrawer.value = true
  isDrawerOpen.value = true
}
</script>

<template>
  <header class="shop-header top-0 z-20 border-b border-default bg-default sm:sticky print:hidden">
    <div class="page flex flex-wrap items-center gap-x-6 gap-y-2 py-3">
      <!-- Until the page's scripts run, it leads to the catalogue. -->
      <a
        v-if="menu.length"
        href="/products"
        role="button"
        class="icon-button -ms-2 -me-5 lg:hidden"
        :aria-label="$t('nav.menu')"
        :aria-expanded="isDrawerOpen"
        @click="openDrawer"
        @keydown.space="openDrawer"
      >
        <Icon name="i-lucide-menu" />
      </a>
      <a
        href="/"
        class="shop-home min-w-0 flex-1 basis-0 sm:max-w-60 sm:flex-initial sm:basis-auto"
        @click="followLink"
      >
        <ShopLogo />
      </a>
      <nav
        v-if="!plain"
        :aria-label="$t('nav.main')"
        class="hidden flex-wrap items-center gap-x-5 text-sm text-muted lg:flex"
        :class="isMenuLong ? 'order-last w-full' : 'max-xl:order-last max-xl:w-full'"
      >
        <template v-for="(item, index) in menu" :key="index">
          <ShopSubmenu v-if="item.children.length" :item />
          <a v-else :href="item.link" class="menu-link" @click="followLink">
            {{ item.label || $t('nav.shop') }}
          </a>
        </template>
      </nav>
      <ShopSearch
        v-if="!plain"
        class="order-last w-full sm:order-none sm:ms-auto sm:w-auto sm:max-w-xs sm:flex-1"
      />
      <div class="shop-icons flex" :class="plain ? 'ms-auto' : '-ms-5 sm:-ms-3'">
        <a
          v-if="isStaff"
          href="/admin"
          class="icon-button"
          :aria-label="$t('nav.admin')"
          @click="followLink"
        >
          <Icon name="i-lucide-layout-dashboard" />
        </a>
        <a
          :href="user ? '/account' : '/login'"
          class="icon-button"
          :aria-label="user ? $t('nav.myAccount') : $t('auth.signIn')"
          @click="followLink"
        >
          <Icon name="i-lucide-user-round" />
        </a>
        <CartButton />
      </div>
    </div>
    <LazyShopMenuDrawer v-if="hasOpenedDrawer" v-model:open="isDrawerOpen" :menu />
  </header>
</template>
