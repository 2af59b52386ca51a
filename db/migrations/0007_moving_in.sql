CREATE TABLE `missing_addresses` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`path` text NOT NULL,
	`hits` integer NOT NULL,
	`last_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `missing_addresses_path_unique` ON `missing_addresses` (`path`);--> statement-breakpoint
CREATE TABLE `redirects` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`from` text NOT NULL,
	`to` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `redirects_from_unique` ON `redirects` (`from`);--> statement-breakpoint
DROP INDEX `orders_payment`;--> statement-breakpoint
ALTER TABLE `orders` ADD `imported` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX `orders_payment` ON `orders` (`payment_status`,`fulfilment_status`,`imported`);--> statement-breakpoint
ALTER TABLE `products` ADD `search_title` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `search_description` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `details` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `variants` ADD `sale` text;--> statement-breakpoint
ALTER TABLE `variants` ADD `sale_due_on` text;--> statement-breakpoint
CREATE INDEX `variants_sale_due` ON `variants` (`sale_due_on`);--> statement-breakpoint
ALTER TABLE `customers` ADD `address` text;--> statement-breakpoint
ALTER TABLE `customers` ADD `imported` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `imports` ADD `products_only` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `imports` ADD `language` text DEFAULT 'en' NOT NULL;--> statement-breakpoint
ALTER TABLE `imports` ADD `turn` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `imports` ADD `outcome` text;