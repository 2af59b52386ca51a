<script setup lang="ts">
const shop = useShopStore()
const cart = useCartStore()
const { user, can } = useAuth()

/** A plain click opens the drawer. Before hydration, or in a new tab, the link leads to the cart's page. */
function openCart(event: MouseEvent) {
  if (!isPlainClick(event)) return
  event.preventDefault()
  cart.drawerOpen = true
}
</script>

<template>
  <header class="top-0 z-20 border-b border-default bg-default sm:sticky print:hidden">
    <div class="page flex flex-wrap items-center gap-x-6 gap-y-2 py-3">
      <a href="/" class="max-w-[50%] min-w-0 sm:max-w-60" @click="follow"><ShopLogo /></a>
      <nav
        :aria-label="$t('nav.main')"
        class="hidden items-center gap-5 text-sm text-muted md:flex"
      >
        <a href="/products" class="hover:text-highlighted" @click="follow">{{ $t('nav.shop') }}</a>
        <a
          v-for="{ slug, name } in shop.departments.slice(0, 5)"
          :key="slug"
          :href="`/products?category=${slug}`"
          class="hidden max-w-28 truncate hover:text-highlighted xl:block"
          @click="follow"
        >
          {{ name }}
        </a>
      </nav>
      <ShopSearch
        class="order-last w-full sm:order-none sm:ms-auto sm:w-auto sm:max-w-xs sm:flex-1"
      />
      <div class="ms-auto flex sm:-ms-3">
        <a
          v-if="can('dashboard:read')"
          href="/admin"
          class="icon-button"
          :aria-label="$t('nav.admin')"
          @click="follow"
        >
          <Icon name="i-lucide-layout-dashboard" />
        </a>
        <a
          :href="user ? '/account' : '/login'"
          class="icon-button"
          :aria-label="user ? $t('account.title') : $t('auth.signIn')"
          @click="follow"
        >
          <Icon name="i-lucide-user-round" />
        </a>
        <a
          href="/cart"
          class="icon-button"
          :aria-label="$t('cart.open', cart.count)"
          @click="openCart"
        >
          <Icon name="i-lucide-shopping-bag" />
          <span
            v-if="cart.count"
            class="absolute end-0 top-0 min-w-4.5 rounded-full bg-primary px-1 text-center text-[11px]/4.5 font-semibold text-inverted"
          >
            {{ cart.count }}
          </span>
        </a>
      </div>
    </div>
  </header>
</template>
