CREATE TABLE `mail_notes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`text` text DEFAULT '' NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `mail_notes_kind_unique` ON `mail_notes` (`kind`);--> statement-breakpoint
CREATE TABLE `swatches` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`key` text NOT NULL,
	`option_name` text NOT NULL,
	`value` text NOT NULL,
	`color` text NOT NULL,
	`image_url` text,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `swatches_key_unique` ON `swatches` (`key`);--> statement-breakpoint
CREATE TABLE `subscribers` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`email` text NOT NULL,
	`token` text NOT NULL,
	`status` text NOT NULL,
	`source` text NOT NULL,
	`language` text NOT NULL,
	`wording` text NOT NULL,
	`asked_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`confirmed_at` text,
	`left_at` text,
	CONSTRAINT "subscribers_status" CHECK("subscribers"."status" in ('asked', 'confirmed', 'left'))
);
--> statement-breakpoint
CREATE UNIQUE INDEX `subscribers_email_unique` ON `subscribers` (`email`);--> statement-breakpoint
CREATE UNIQUE INDEX `subscribers_token_unique` ON `subscribers` (`token`);--> statement-breakpoint
CREATE INDEX `subscribers_confirmed` ON `subscribers` (`status`,`confirmed_at`);--> statement-breakpoint
ALTER TABLE `products` ADD `size_chart_id` integer;--> statement-breakpoint
ALTER TABLE `pages` ADD `is_size_chart` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `storefront` ADD `custom_css` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `offers_newsletter` integer DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `look` text;--> statement-breakpoint
CREATE INDEX `variants_position` ON `variants` (`product_id`,`position`);--> statement-breakpoint
-- A shop that has an owner has not asked for a newsletter.
UPDATE settings SET offers_newsletter = 0 WHERE EXISTS (SELECT 1 FROM users WHERE role = 'admin');--> statement-breakpoint
CREATE TRIGGER swatches_insert AFTER INSERT ON swatches BEGIN UPDATE shop_revision SET revision = revision + 1; END;--> statement-breakpoint
CREATE TRIGGER swatches_update AFTER UPDATE ON swatches BEGIN UPDATE shop_revision SET revision = revision + 1; END;--> statement-breakpoint
CREATE TRIGGER swatches_delete AFTER DELETE ON swatches BEGIN UPDATE shop_revision SET revision = revision + 1; END;--> statement-breakpoint
-- These have the expression of `inNaturalOrder`, which drizzle-kit cannot write.
CREATE INDEX variants_sku_in_order ON variants (lower(printf('%s %019d%s',
  substr(`sku`, 1, min(instr(`sku` || '0123456789', '0'), instr(`sku` || '0123456789', '1'), instr(`sku` || '0123456789', '2'), instr(`sku` || '0123456789', '3'), instr(`sku` || '0123456789', '4'), instr(`sku` || '0123456789', '5'), instr(`sku` || '0123456789', '6'), instr(`sku` || '0123456789', '7'), instr(`sku` || '0123456789', '8'), instr(`sku` || '0123456789', '9')) - 1),
  cast(substr(`sku`, min(instr(`sku` || '0123456789', '0'), instr(`sku` || '0123456789', '1'), instr(`sku` || '0123456789', '2'), instr(`sku` || '0123456789', '3'), instr(`sku` || '0123456789', '4'), instr(`sku` || '0123456789', '5'), instr(`sku` || '0123456789', '6'), instr(`sku` || '0123456789', '7'), instr(`sku` || '0123456789', '8'), instr(`sku` || '0123456789', '9'))) as integer),
  `sku`
)));--> statement-breakpoint
CREATE INDEX redirects_from_in_order ON redirects (lower(printf('%s %019d%s',
  substr(`from`, 1, min(instr(`from` || '0123456789', '0'), instr(`from` || '0123456789', '1'), instr(`from` || '0123456789', '2'), instr(`from` || '0123456789', '3'), instr(`from` || '0123456789', '4'), instr(`from` || '0123456789', '5'), instr(`from` || '0123456789', '6'), instr(`from` || '0123456789', '7'), instr(`from` || '0123456789', '8'), instr(`from` || '0123456789', '9')) - 1),
  cast(substr(`from`, min(instr(`from` || '0123456789', '0'), instr(`from` || '0123456789', '1'), instr(`from` || '0123456789', '2'), instr(`from` || '0123456789', '3'), instr(`from` || '0123456789', '4'), instr(`from` || '0123456789', '5'), instr(`from` || '0123456789', '6'), instr(`from` || '0123456789', '7'), instr(`from` || '0123456789', '8'), instr(`from` || '0123456789', '9'))) as integer),
  `from`
)));--> statement-breakpoint
CREATE INDEX redirects_to_in_order ON redirects (lower(printf('%s %019d%s',
  substr(`to`, 1, min(instr(`to` || '0123456789', '0'), instr(`to` || '0123456789', '1'), instr(`to` || '0123456789', '2'), instr(`to` || '0123456789', '3'), instr(`to` || '0123456789', '4'), instr(`to` || '0123456789', '5'), instr(`to` || '0123456789', '6'), instr(`to` || '0123456789', '7'), instr(`to` || '0123456789', '8'), instr(`to` || '0123456789', '9')) - 1),
  cast(substr(`to`, min(instr(`to` || '0123456789', '0'), instr(`to` || '0123456789', '1'), instr(`to` || '0123456789', '2'), instr(`to` || '0123456789', '3'), instr(`to` || '0123456789', '4'), instr(`to` || '0123456789', '5'), instr(`to` || '0123456789', '6'), instr(`to` || '0123456789', '7'), instr(`to` || '0123456789', '8'), instr(`to` || '0123456789', '9'))) as integer),
  `to`
)));
