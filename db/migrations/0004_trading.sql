CREATE TABLE `price_history` (
	`id` integer PRIMARY KEY NOT NULL,
	`variant_id` integer NOT NULL,
	`price` integer NOT NULL,
	`ended_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`variant_id`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `price_history_variant` ON `price_history` (`variant_id`,`ended_at`);--> statement-breakpoint
CREATE TABLE `withdrawals` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`order` text NOT NULL,
	`at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL
);
--> statement-breakpoint
CREATE TABLE `tax_patterns` (
	`rate_id` integer NOT NULL,
	`country` text NOT NULL,
	`pattern` text NOT NULL,
	FOREIGN KEY (`rate_id`) REFERENCES `tax_rates`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `tax_patterns_place` ON `tax_patterns` (`country`,`pattern`);--> statement-breakpoint
CREATE INDEX `tax_patterns_rate` ON `tax_patterns` (`rate_id`);--> statement-breakpoint
DROP INDEX `tax_rates_place`;--> statement-breakpoint
ALTER TABLE `tax_rates` ADD `name` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `tax_rates` ADD `tax_class` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `tax_rates` ADD `priority` integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE `tax_rates` ADD `compound` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `tax_rates` ADD `shipping` integer;--> statement-breakpoint
ALTER TABLE `tax_rates` ADD `has_postal_codes` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `tax_rates` ADD `postal_codes` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
CREATE INDEX `tax_rates_class` ON `tax_rates` (`tax_class`);--> statement-breakpoint
CREATE INDEX `tax_rates_place` ON `tax_rates` (`country`,`has_postal_codes`,`region`);--> statement-breakpoint
ALTER TABLE `products` ADD `tax_class` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `needs_shipping` integer DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `manufacturer` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `warnings` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `measure` text;--> statement-breakpoint
ALTER TABLE `variants` ADD `weight` integer;--> statement-breakpoint
ALTER TABLE `variants` ADD `barcode` text;--> statement-breakpoint
ALTER TABLE `variants` ADD `measure` text;--> statement-breakpoint
ALTER TABLE `orders` ADD `billing_address` text;--> statement-breakpoint
ALTER TABLE `orders` ADD `vat_number` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `note` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `taxes` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `pickup` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `delivery_time` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `withdrawn` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `format_country` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `outbox` ADD `withdrawal_id` integer REFERENCES withdrawals(id);--> statement-breakpoint
ALTER TABLE `discounts` ADD `covers_any_method` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `shipping_methods` ADD `regions` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `shipping_methods` ADD `min_weight` integer;--> statement-breakpoint
ALTER TABLE `shipping_methods` ADD `max_weight` integer;--> statement-breakpoint
ALTER TABLE `shipping_methods` ADD `delivery_time` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `shipping_methods` ADD `pickup` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `country` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `region` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `postal_code` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `prices_abroad` text DEFAULT 'same' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `weight_unit` text DEFAULT 'g' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `consumer_rules` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `guarantee_notice_url` text;--> statement-breakpoint
ALTER TABLE `settings` ADD `bank_holder` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `bank_iban` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `bank_bic` text DEFAULT '' NOT NULL;
--> statement-breakpoint
CREATE TRIGGER variants_price_history AFTER UPDATE OF price ON variants
WHEN old.price IS NOT NULL AND old.price IS NOT new.price
BEGIN INSERT INTO price_history (variant_id, price) VALUES (old.id, old.price); END;
--> statement-breakpoint
-- The free-shipping codes that a shop has handed out go on covering any method.
UPDATE `discounts` SET `covers_any_method` = true WHERE `kind` = 'shipping';
--> statement-breakpoint
-- An earlier order's one rate becomes its one tax line.
UPDATE `orders` SET `taxes` = json_array(json_object(
  'name', '',
  'rate', `tax_rate`,
  'base', `subtotal` - `discount` + iif(`shipping_tax` > 0, `shipping`, 0) - iif(`prices_include_tax`, `tax`, 0),
  'amount', `tax`
)) WHERE `tax_rate` > 0;
