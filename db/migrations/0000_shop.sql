CREATE TABLE `accounts` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`account_id` text NOT NULL,
	`provider_id` text NOT NULL,
	`password` text,
	`access_token` text,
	`refresh_token` text,
	`id_token` text,
	`access_token_expires_at` integer,
	`refresh_token_expires_at` integer,
	`scope` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `accounts_user` ON `accounts` (`user_id`);--> statement-breakpoint
CREATE TABLE `links` (
	`hash` text PRIMARY KEY NOT NULL,
	`purpose` text NOT NULL,
	`user_id` text,
	`expires_at` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `links_user` ON `links` (`user_id`);--> statement-breakpoint
CREATE TABLE `rate_limits` (
	`key` text PRIMARY KEY NOT NULL,
	`hits` integer NOT NULL,
	`expires_at` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`token` text NOT NULL,
	`expires_at` integer NOT NULL,
	`ip_address` text,
	`user_agent` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sessions_token_unique` ON `sessions` (`token`);--> statement-breakpoint
CREATE INDEX `sessions_user` ON `sessions` (`user_id`);--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`email_verified` integer DEFAULT false NOT NULL,
	`image` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	`role` text DEFAULT 'customer' NOT NULL,
	`active` integer DEFAULT true NOT NULL,
	`address` text,
	`language` text,
	`theme` text,
	`mail_updates` integer DEFAULT true NOT NULL,
	`mail_new_orders` integer DEFAULT true NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	CONSTRAINT "users_role" CHECK("users"."role" in ('customer', 'viewer', 'editor', 'admin')),
	CONSTRAINT "users_email_lower" CHECK("users"."email" = lower("users"."email"))
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);--> statement-breakpoint
CREATE INDEX `users_role` ON `users` (`role`);--> statement-breakpoint
CREATE INDEX `users_created` ON `users` (`created_at`,`id`);--> statement-breakpoint
CREATE TABLE `verifications` (
	`id` text PRIMARY KEY NOT NULL,
	`identifier` text NOT NULL,
	`value` text NOT NULL,
	`expires_at` integer NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `cart_lines` (
	`id` integer PRIMARY KEY NOT NULL,
	`cart_id` integer NOT NULL,
	`variant_id` integer NOT NULL,
	`last_name` text NOT NULL,
	`quantity` integer NOT NULL,
	FOREIGN KEY (`cart_id`) REFERENCES `carts`(`id`) ON UPDATE no action ON DELETE cascade,
	CONSTRAINT "cart_lines_quantity" CHECK("cart_lines"."quantity" > 0)
);
--> statement-breakpoint
CREATE UNIQUE INDEX `cart_lines_variant` ON `cart_lines` (`cart_id`,`variant_id`);--> statement-breakpoint
CREATE TABLE `carts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`token` text,
	`user_id` text,
	`discount_code` text,
	`updated_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	CONSTRAINT "carts_one_owner" CHECK(("carts"."token" is null) <> ("carts"."user_id" is null))
);
--> statement-breakpoint
CREATE UNIQUE INDEX `carts_token_unique` ON `carts` (`token`);--> statement-breakpoint
CREATE UNIQUE INDEX `carts_userId_unique` ON `carts` (`user_id`);--> statement-breakpoint
CREATE INDEX `carts_updated` ON `carts` (`updated_at`);--> statement-breakpoint
CREATE TABLE `categories` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`slug` text NOT NULL,
	`name` text NOT NULL,
	`parent_id` integer,
	`demo` integer DEFAULT false NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`parent_id`) REFERENCES `categories`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `categories_slug_unique` ON `categories` (`slug`);--> statement-breakpoint
CREATE INDEX `categories_parent` ON `categories` (`parent_id`);--> statement-breakpoint
CREATE TABLE `listings` (
	`product_id` integer NOT NULL,
	`category_id` integer NOT NULL,
	`price` integer,
	`in_stock` integer DEFAULT false NOT NULL,
	`sort_name` text NOT NULL,
	PRIMARY KEY(`product_id`, `category_id`),
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `listings_newest` ON `listings` (`category_id`,`product_id`,`price`,`in_stock`);--> statement-breakpoint
CREATE INDEX `listings_price` ON `listings` (`category_id`,`price`,`product_id`,`in_stock`);--> statement-breakpoint
CREATE INDEX `listings_name` ON `listings` (`category_id`,`sort_name`,`product_id`,`price`,`in_stock`);--> statement-breakpoint
CREATE TABLE `old_slugs` (
	`slug` text PRIMARY KEY NOT NULL,
	`product_id` integer NOT NULL,
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `old_slugs_product` ON `old_slugs` (`product_id`);--> statement-breakpoint
CREATE TABLE `product_categories` (
	`product_id` integer NOT NULL,
	`category_id` integer NOT NULL,
	PRIMARY KEY(`product_id`, `category_id`),
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`category_id`) REFERENCES `categories`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `product_categories_category` ON `product_categories` (`category_id`);--> statement-breakpoint
CREATE TABLE `products` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`slug` text NOT NULL,
	`name` text NOT NULL,
	`status` text NOT NULL,
	`featured` integer DEFAULT false NOT NULL,
	`demo` integer DEFAULT false NOT NULL,
	`sort_name` text NOT NULL,
	`price` integer,
	`compare_at` integer,
	`price_varies` integer DEFAULT false NOT NULL,
	`in_stock` integer DEFAULT false NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`source_id` text,
	`vendor` text DEFAULT '' NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`updated_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`tags` text NOT NULL,
	`options` text NOT NULL,
	`images` text NOT NULL,
	`description_html` text DEFAULT '' NOT NULL,
	CONSTRAINT "products_status" CHECK("products"."status" in ('draft', 'active', 'archived'))
);
--> statement-breakpoint
CREATE UNIQUE INDEX `products_slug_unique` ON `products` (`slug`);--> statement-breakpoint
CREATE UNIQUE INDEX `products_sourceId_unique` ON `products` (`source_id`);--> statement-breakpoint
CREATE INDEX `products_name` ON `products` (`sort_name`);--> statement-breakpoint
CREATE INDEX `products_price` ON `products` (`price`);--> statement-breakpoint
CREATE INDEX `products_status` ON `products` (`status`);--> statement-breakpoint
CREATE INDEX `products_featured` ON `products` (`featured`,`status`);--> statement-breakpoint
CREATE INDEX `products_demo` ON `products` (`demo`);--> statement-breakpoint
CREATE TABLE `stock_moves` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`variant_id` integer NOT NULL,
	`change` integer NOT NULL,
	`reason` text NOT NULL,
	`note` text DEFAULT '' NOT NULL,
	`actor` text DEFAULT '' NOT NULL,
	`at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`variant_id`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `stock_moves_variant` ON `stock_moves` (`variant_id`);--> statement-breakpoint
CREATE TABLE `variants` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`product_id` integer NOT NULL,
	`position` integer NOT NULL,
	`options` text NOT NULL,
	`sku` text,
	`price` integer,
	`compare_at` integer,
	`stock` integer,
	`backorder` integer DEFAULT false NOT NULL,
	`image_url` text,
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade,
	CONSTRAINT "variants_price" CHECK("variants"."price" >= 0),
	CONSTRAINT "variants_never_oversold" CHECK("variants"."stock" >= 0 or "variants"."backorder")
);
--> statement-breakpoint
CREATE UNIQUE INDEX `variants_options` ON `variants` (`product_id`,`options`);--> statement-breakpoint
CREATE INDEX `variants_sku` ON `variants` ("sku" collate nocase);--> statement-breakpoint
CREATE INDEX `variants_stock` ON `variants` (`stock`);--> statement-breakpoint
CREATE TABLE `order_events` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`kind` text NOT NULL,
	`amount` integer,
	`note` text DEFAULT '' NOT NULL,
	`actor` text DEFAULT '' NOT NULL,
	`key` text,
	`at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `order_events_key` ON `order_events` (`order_id`,`key`);--> statement-breakpoint
CREATE TABLE `order_lines` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`product_id` integer,
	`variant_id` integer,
	`name` text NOT NULL,
	`title` text DEFAULT '' NOT NULL,
	`sku` text,
	`image_url` text,
	`unit_price` integer NOT NULL,
	`quantity` integer NOT NULL,
	`discount` integer NOT NULL,
	`tax` integer NOT NULL,
	`total` integer NOT NULL,
	`taken` integer NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`variant_id`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE set null,
	CONSTRAINT "order_lines_quantity" CHECK("order_lines"."quantity" > 0 and "order_lines"."taken" between 0 and "order_lines"."quantity")
);
--> statement-breakpoint
CREATE INDEX `order_lines_order` ON `order_lines` (`order_id`,`product_id`,`quantity`,`total`,`name`);--> statement-breakpoint
CREATE INDEX `order_lines_product` ON `order_lines` (`product_id`);--> statement-breakpoint
CREATE INDEX `order_lines_variant` ON `order_lines` (`variant_id`);--> statement-breakpoint
CREATE TABLE `orders` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`number` integer NOT NULL,
	`token` text NOT NULL,
	`cart_id` integer,
	`idempotency_key` text,
	`user_id` text,
	`email` text NOT NULL,
	`language` text NOT NULL,
	`payment_status` text DEFAULT 'unpaid' NOT NULL,
	`fulfilment_status` text DEFAULT 'open' NOT NULL,
	`payment_method` text NOT NULL,
	`manual_method` text,
	`currency` text NOT NULL,
	`subtotal` integer NOT NULL,
	`discount` integer NOT NULL,
	`shipping` integer NOT NULL,
	`tax` integer NOT NULL,
	`total` integer NOT NULL,
	`shipping_tax` integer NOT NULL,
	`refunded` integer DEFAULT 0 NOT NULL,
	`tax_rate` integer NOT NULL,
	`prices_include_tax` integer DEFAULT false NOT NULL,
	`discount_id` integer,
	`discount_code` text,
	`shipping_method` text NOT NULL,
	`tracking` text DEFAULT '' NOT NULL,
	`demo` integer DEFAULT false NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`address` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null,
	CONSTRAINT "orders_payment_status" CHECK("orders"."payment_status" in ('unpaid', 'paid', 'partly_refunded', 'refunded')),
	CONSTRAINT "orders_fulfilment_status" CHECK("orders"."fulfilment_status" in ('open', 'shipped', 'cancelled')),
	CONSTRAINT "orders_add_up" CHECK("orders"."total" = "orders"."subtotal" - "orders"."discount" + "orders"."shipping" + "orders"."tax" * (1 - "orders"."prices_include_tax")),
	CONSTRAINT "orders_refunded" CHECK("orders"."refunded" between 0 and "orders"."total")
);
--> statement-breakpoint
CREATE UNIQUE INDEX `orders_number_unique` ON `orders` (`number`);--> statement-breakpoint
CREATE UNIQUE INDEX `orders_token_unique` ON `orders` (`token`);--> statement-breakpoint
CREATE UNIQUE INDEX `orders_idempotency` ON `orders` (`cart_id`,`idempotency_key`);--> statement-breakpoint
CREATE INDEX `orders_user` ON `orders` (`user_id`);--> statement-breakpoint
CREATE INDEX `orders_email` ON `orders` (`email`);--> statement-breakpoint
CREATE INDEX `orders_total` ON `orders` (`total`);--> statement-breakpoint
CREATE INDEX `orders_demo` ON `orders` (`demo`);--> statement-breakpoint
CREATE INDEX `orders_payment` ON `orders` (`payment_status`,`fulfilment_status`);--> statement-breakpoint
CREATE INDEX `orders_fulfilment` ON `orders` (`fulfilment_status`);--> statement-breakpoint
CREATE INDEX `orders_sales` ON `orders` (`created_at`,`fulfilment_status`,`total`,`refunded`);--> statement-breakpoint
CREATE TABLE `discounts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`code` text NOT NULL,
	`kind` text NOT NULL,
	`value` integer NOT NULL,
	`minimum` integer,
	`starts_on` text,
	`ends_on` text,
	`max_uses` integer,
	`uses` integer DEFAULT 0 NOT NULL,
	`demo` integer DEFAULT false NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	CONSTRAINT "discounts_kind" CHECK("discounts"."kind" in ('percent', 'amount', 'shipping')),
	CONSTRAINT "discounts_value" CHECK("discounts"."value" >= 0 and ("discounts"."kind" <> 'percent' or "discounts"."value" <= 100000)),
	CONSTRAINT "discounts_uses" CHECK("discounts"."uses" between 0 and coalesce("discounts"."max_uses", "discounts"."uses"))
);
--> statement-breakpoint
CREATE UNIQUE INDEX `discounts_code_unique` ON `discounts` (`code`);--> statement-breakpoint
CREATE TABLE `pages` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`slug` text NOT NULL,
	`title` text NOT NULL,
	`body_html` text DEFAULT '' NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `pages_slug_unique` ON `pages` (`slug`);--> statement-breakpoint
CREATE TABLE `settings` (
	`id` integer PRIMARY KEY NOT NULL,
	`name` text DEFAULT 'Pinecart' NOT NULL,
	`tagline` text DEFAULT '' NOT NULL,
	`email` text DEFAULT '' NOT NULL,
	`address` text DEFAULT '' NOT NULL,
	`logo_url` text,
	`accent` text DEFAULT '#1f6b52' NOT NULL,
	`currency` text DEFAULT 'USD' NOT NULL,
	`time_zone` text DEFAULT 'UTC' NOT NULL,
	`prices_include_tax` integer DEFAULT false NOT NULL,
	`tax_shipping` integer DEFAULT false NOT NULL,
	`offer_transfer` integer DEFAULT true NOT NULL,
	`offer_cash` integer DEFAULT true NOT NULL,
	`payment_instructions` text DEFAULT '' NOT NULL,
	`low_stock` integer DEFAULT 5 NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	CONSTRAINT "settings_one_row" CHECK("settings"."id" = 1)
);
--> statement-breakpoint
CREATE TABLE `shipping_methods` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`countries` text NOT NULL,
	`price` integer NOT NULL,
	`free_above` integer,
	`version` integer DEFAULT 1 NOT NULL,
	CONSTRAINT "shipping_methods_price" CHECK("shipping_methods"."price" >= 0)
);
--> statement-breakpoint
CREATE TABLE `tax_rates` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`country` text NOT NULL,
	`region` text DEFAULT '' NOT NULL,
	`rate` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	CONSTRAINT "tax_rates_rate" CHECK("tax_rates"."rate" between 0 and 100000)
);
--> statement-breakpoint
CREATE UNIQUE INDEX `tax_rates_place` ON `tax_rates` (`country`,`region`);--> statement-breakpoint
CREATE TABLE `activity` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`actor` text NOT NULL,
	`kind` text NOT NULL,
	`verb` text NOT NULL,
	`subject_id` text,
	`label` text NOT NULL,
	`changes` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `activity_kind` ON `activity` (`kind`);--> statement-breakpoint
CREATE TABLE `todos` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`owner_id` text,
	`text` text NOT NULL,
	`completed` integer DEFAULT false NOT NULL,
	`kind` text,
	`key` text,
	`assignee_id` text,
	`due_on` text,
	`order_id` integer,
	`product_id` integer,
	`variant_id` integer,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`owner_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`assignee_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`variant_id`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE cascade,
	CONSTRAINT "todos_text" CHECK("todos"."text" <> '')
);
--> statement-breakpoint
CREATE UNIQUE INDEX `todos_key_unique` ON `todos` (`key`);--> statement-breakpoint
CREATE INDEX `todos_list` ON `todos` (`owner_id`,`completed`);--> statement-breakpoint
CREATE INDEX `todos_assignee` ON `todos` (`assignee_id`) WHERE "todos"."assignee_id" is not null;--> statement-breakpoint
CREATE INDEX `todos_order` ON `todos` (`order_id`);--> statement-breakpoint
CREATE INDEX `todos_product` ON `todos` (`product_id`) WHERE "todos"."product_id" is not null;--> statement-breakpoint
CREATE INDEX `todos_variant` ON `todos` (`variant_id`) WHERE "todos"."variant_id" is not null;--> statement-breakpoint
CREATE TABLE `imports` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`state` text DEFAULT 'uploaded' NOT NULL,
	`request` text,
	`actor` text DEFAULT '' NOT NULL,
	`done` integer DEFAULT 0 NOT NULL,
	`total` integer DEFAULT 0 NOT NULL,
	`error` text DEFAULT '' NOT NULL,
	`due_at` text,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL
);
--> statement-breakpoint
CREATE TABLE `picture_copies` (
	`source` text NOT NULL,
	`product_id` integer NOT NULL,
	`url` text,
	`attempts` integer DEFAULT 0 NOT NULL,
	`error` text,
	`due_at` text,
	PRIMARY KEY(`source`, `product_id`),
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `picture_copies_product` ON `picture_copies` (`product_id`);--> statement-breakpoint
CREATE INDEX `picture_copies_due` ON `picture_copies` (`due_at`);--> statement-breakpoint
CREATE TABLE `outbox` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`to` text NOT NULL,
	`language` text NOT NULL,
	`order_id` integer,
	`user_id` text,
	`amount` integer,
	`state` text DEFAULT 'waiting' NOT NULL,
	`attempts` integer DEFAULT 0 NOT NULL,
	`error` text DEFAULT '' NOT NULL,
	`due_at` text,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `outbox_due` ON `outbox` (`due_at`);--> statement-breakpoint
CREATE INDEX `outbox_order` ON `outbox` (`order_id`);--> statement-breakpoint
CREATE INDEX `outbox_user` ON `outbox` (`user_id`);--> statement-breakpoint
CREATE TABLE `card_payments` (
	`order_id` integer PRIMARY KEY NOT NULL,
	`session_id` text,
	`url` text,
	`payment_intent` text,
	`expires_at` text NOT NULL,
	`due_at` text,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `card_payments_sessionId_unique` ON `card_payments` (`session_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `card_payments_paymentIntent_unique` ON `card_payments` (`payment_intent`);--> statement-breakpoint
CREATE INDEX `card_payments_due` ON `card_payments` (`due_at`);--> statement-breakpoint
CREATE TABLE `card_refunds` (
	`id` text PRIMARY KEY NOT NULL,
	`payment_intent` text NOT NULL,
	`amount` integer NOT NULL,
	`running_total` integer DEFAULT false NOT NULL,
	`key` text
);
--> statement-breakpoint
CREATE INDEX `card_refunds_intent` ON `card_refunds` (`payment_intent`);--> statement-breakpoint
CREATE TABLE `listing_counts` (
	`category_id` integer PRIMARY KEY NOT NULL,
	`total` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `schedule` (
	`job` text PRIMARY KEY NOT NULL,
	`due_at` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `shared_secret` (
	`id` integer PRIMARY KEY NOT NULL,
	`secret` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `shop_revision` (
	`id` integer PRIMARY KEY NOT NULL,
	`revision` integer NOT NULL
);
