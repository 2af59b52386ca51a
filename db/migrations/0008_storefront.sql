CREATE TABLE `storefront` (
	`id` integer PRIMARY KEY NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`announcement` text DEFAULT '' NOT NULL,
	`announcement_link` text DEFAULT '' NOT NULL,
	`category_choice` text DEFAULT 'largest' NOT NULL,
	`sections` text,
	`header_menu` text,
	`footer_menu` text,
	CONSTRAINT "storefront_one_row" CHECK("storefront"."id" = 1)
);
--> statement-breakpoint
CREATE TABLE `facets` (
	`product_id` integer NOT NULL,
	`variant_id` integer NOT NULL,
	`filter` text NOT NULL,
	`value` text NOT NULL,
	`option_name` text NOT NULL,
	`label` text NOT NULL,
	PRIMARY KEY(`product_id`, `variant_id`, `filter`, `value`),
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `missed_searches` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`text` text NOT NULL,
	`hits` integer NOT NULL,
	`last_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `missed_searches_text_unique` ON `missed_searches` (`text`);--> statement-breakpoint
CREATE TABLE `search_words` (
	`word` text PRIMARY KEY NOT NULL,
	`spelling` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `stale_prices` (
	`product_id` integer PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `sales` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`rate` integer NOT NULL,
	`starts_on` text,
	`ends_on` text,
	`category_ids` text NOT NULL,
	`product_ids` text NOT NULL,
	`running` integer DEFAULT false NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	CONSTRAINT "sales_rate" CHECK("sales"."rate" between 1 and 99999)
);
--> statement-breakpoint
CREATE INDEX `sales_running` ON `sales` (`running`);--> statement-breakpoint
ALTER TABLE `categories` ADD `sort_name` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `categories` ADD `position` integer;--> statement-breakpoint
ALTER TABLE `categories` ADD `description` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `categories` ADD `image_url` text;--> statement-breakpoint
ALTER TABLE `categories` ADD `search_title` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `categories` ADD `search_description` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `card_price` integer;--> statement-breakpoint
ALTER TABLE `variants` ADD `shown_price` integer;--> statement-breakpoint
ALTER TABLE `variants` ADD `shown_compare_at` integer;--> statement-breakpoint
ALTER TABLE `pages` ADD `sort_name` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `pages` ADD `search_title` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `pages` ADD `search_description` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `discounts` ADD `folded_code` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `discounts` ADD `category_ids` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `discounts` ADD `product_ids` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `discounts` ADD `once_per_customer` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX `discounts_folded_code` ON `discounts` (`folded_code`);--> statement-breakpoint
ALTER TABLE `settings` ADD `logo_has_name` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `favicon_url` text;
--> statement-breakpoint
CREATE TRIGGER storefront_update AFTER UPDATE ON storefront BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
-- The history is of what shoppers were asked, which a sale changes too.
DROP TRIGGER variants_price_history;
--> statement-breakpoint
CREATE TRIGGER variants_price_history AFTER UPDATE OF price, shown_price ON variants
WHEN coalesce(old.shown_price, old.price) IS NOT NULL
  AND coalesce(old.shown_price, old.price) IS NOT coalesce(new.shown_price, new.price)
BEGIN INSERT INTO price_history (variant_id, price) VALUES (old.id, coalesce(old.shown_price, old.price)); END;
--> statement-breakpoint
INSERT INTO `storefront` (`id`) VALUES (1);
--> statement-breakpoint
-- A shop that has had products keeps its home page and its header.
UPDATE `storefront` SET `category_choice` = 'first', `sections` = json('[
  {"kind": "banner", "title": "", "text": "", "imageUrl": null, "buttonLabel": "", "link": ""},
  {"kind": "products", "title": "", "source": "featured", "categoryId": null, "productIds": [], "count": 5, "mosaic": true},
  {"kind": "categories", "title": "", "categoryIds": []},
  {"kind": "products", "title": "", "source": "featured", "categoryId": null, "productIds": [], "count": 4, "mosaic": false}
]') WHERE EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = 'products');
--> statement-breakpoint
UPDATE `products` SET `card_price` = `price`;
--> statement-breakpoint
-- Their filters, search words and order are worked out when the shop opens.
INSERT OR IGNORE INTO `stale_products` (`product_id`) SELECT `id` FROM `products`;
