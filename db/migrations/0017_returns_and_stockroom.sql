CREATE TABLE `return_lines` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`return_id` integer NOT NULL,
	`line_id` integer NOT NULL,
	`quantity` integer NOT NULL,
	`damaged` integer DEFAULT 0 NOT NULL,
	`exchange_for` integer,
	`replacement` text,
	`held` integer DEFAULT 0 NOT NULL,
	FOREIGN KEY (`return_id`) REFERENCES `returns`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`line_id`) REFERENCES `order_lines`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`exchange_for`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `return_lines_return` ON `return_lines` (`return_id`);--> statement-breakpoint
CREATE INDEX `return_lines_line` ON `return_lines` (`line_id`);--> statement-breakpoint
CREATE INDEX `return_lines_exchange` ON `return_lines` (`exchange_for`);--> statement-breakpoint
CREATE TABLE `returns` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`status` text NOT NULL,
	`reason` text NOT NULL,
	`note` text DEFAULT '' NOT NULL,
	`answer` text DEFAULT '' NOT NULL,
	`fee_lines` text,
	`exchange_order_id` integer,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`received_on` text,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`exchange_order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `returns_order` ON `returns` (`order_id`);--> statement-breakpoint
CREATE INDEX `returns_exchange` ON `returns` (`exchange_order_id`);--> statement-breakpoint
CREATE INDEX `returns_status` ON `returns` (`status`);--> statement-breakpoint
CREATE INDEX `returns_received` ON `returns` (`received_on`);--> statement-breakpoint
CREATE TABLE `stock_requests` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`variant_id` integer NOT NULL,
	`email` text NOT NULL,
	`language` text NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`variant_id`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `stock_requests_once` ON `stock_requests` (`variant_id`,`email`);--> statement-breakpoint
CREATE INDEX `stock_requests_email` ON `stock_requests` (`email`);--> statement-breakpoint
DROP INDEX `document_lines_sales`;--> statement-breakpoint
ALTER TABLE `document_lines` ADD `cost` integer;--> statement-breakpoint
CREATE INDEX `document_lines_sales` ON `document_lines` (`document_id`,`is_shipping`,`is_gift_card`,`product_id`,`quantity`,`total`,`tax`,`name`,`cost`);--> statement-breakpoint
ALTER TABLE `products` ADD `final_sale` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `variants` ADD `cost` integer;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `line_discount` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `cost` integer;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `final_sale` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `exchange_of_id` integer;--> statement-breakpoint
ALTER TABLE `orders` ADD `exchanged` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE INDEX `orders_exchange_of` ON `orders` (`exchange_of_id`) WHERE "orders"."exchange_of_id" is not null;--> statement-breakpoint
ALTER TABLE `outbox` ADD `return_id` integer;--> statement-breakpoint
ALTER TABLE `outbox` ADD `variant_id` integer;--> statement-breakpoint
ALTER TABLE `settings` ADD `return_days` integer DEFAULT 30 NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `return_instructions` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `return_fee` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `refunds` ADD `to_exchange` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `refunds` ADD `to_original` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `refunds` ADD `from_exchange` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `refunds` ADD `return_id` integer;--> statement-breakpoint
ALTER TABLE `refunds` ADD `promised` integer DEFAULT false NOT NULL;