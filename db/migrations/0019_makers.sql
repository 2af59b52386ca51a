CREATE TABLE `downloads` (
	`id` integer PRIMARY KEY NOT NULL,
	`file_ids` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `files` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`stored_as` text NOT NULL,
	`size` integer NOT NULL,
	`used_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `files_storedAs_unique` ON `files` (`stored_as`);--> statement-breakpoint
CREATE TABLE `messages` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`text` text NOT NULL,
	`product_id` integer,
	`order_id` integer,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `messages_email` ON `messages` (`email`);--> statement-breakpoint
CREATE INDEX `messages_product` ON `messages` (`product_id`);--> statement-breakpoint
CREATE INDEX `messages_order` ON `messages` (`order_id`);--> statement-breakpoint
CREATE TABLE `review_requests` (
	`order_id` integer PRIMARY KEY NOT NULL,
	`due_at` text,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `review_requests_due` ON `review_requests` (`due_at`);--> statement-breakpoint
CREATE TABLE `reviews` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`product_id` integer NOT NULL,
	`order_id` integer,
	`line_id` integer,
	`verified` integer DEFAULT false NOT NULL,
	`status` text NOT NULL,
	`reason` text DEFAULT '' NOT NULL,
	`rating` integer NOT NULL,
	`name` text NOT NULL,
	`email` text DEFAULT '' NOT NULL,
	`title` text DEFAULT '' NOT NULL,
	`body` text DEFAULT '' NOT NULL,
	`reply` text DEFAULT '' NOT NULL,
	`fingerprint` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE set null,
	CONSTRAINT "reviews_rating" CHECK("reviews"."rating" between 1 and 5)
);
--> statement-breakpoint
CREATE UNIQUE INDEX `reviews_lineId_unique` ON `reviews` (`line_id`);--> statement-breakpoint
CREATE INDEX `reviews_product` ON `reviews` (`product_id`,`status`,`created_at`);--> statement-breakpoint
CREATE INDEX `reviews_verified` ON `reviews` (`product_id`,`verified`,`status`,`rating`);--> statement-breakpoint
CREATE INDEX `reviews_status` ON `reviews` (`status`,`created_at`);--> statement-breakpoint
CREATE INDEX `reviews_created` ON `reviews` (`created_at`);--> statement-breakpoint
CREATE INDEX `reviews_order` ON `reviews` (`order_id`);--> statement-breakpoint
CREATE INDEX `reviews_email` ON `reviews` (`email`);--> statement-breakpoint
CREATE INDEX `reviews_fingerprint` ON `reviews` (`fingerprint`);--> statement-breakpoint
DROP INDEX `cart_lines_variant`;--> statement-breakpoint
ALTER TABLE `cart_lines` ADD `answers` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
CREATE UNIQUE INDEX `cart_lines_variant` ON `cart_lines` (`cart_id`,`variant_id`,`recipient`,`answers`);--> statement-breakpoint
ALTER TABLE `products` ADD `questions` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `lead_days` integer;--> statement-breakpoint
ALTER TABLE `products` ADD `no_withdrawal` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `awaits_file` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `review_count` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `review_stars` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `variants` ADD `file_ids` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `variants` ADD `also_shipped` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `variants` ADD `backorder_on` text;--> statement-breakpoint
CREATE INDEX `variants_backorder_on` ON `variants` (`backorder_on`) WHERE "variants"."backorder_on" is not null;--> statement-breakpoint
ALTER TABLE `listings` ADD `rating` real DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `listings` ADD `review_count` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE INDEX `listings_rating` ON `listings` (`category_id`,`rating`,`review_count`,`product_id`,`in_stock`);--> statement-breakpoint
ALTER TABLE `order_lines` ADD `questions` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `answers` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `lead_days` integer;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `ship_by` text;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `no_withdrawal` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `download_id` integer;--> statement-breakpoint
CREATE INDEX `order_lines_download` ON `order_lines` (`download_id`) WHERE "order_lines"."download_id" is not null;--> statement-breakpoint
ALTER TABLE `orders` ADD `ship_by` text;--> statement-breakpoint
ALTER TABLE `orders` ADD `download_consent` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `outbox` ADD `message_id` integer;--> statement-breakpoint
CREATE INDEX `outbox_message` ON `outbox` (`message_id`) WHERE "outbox"."message_id" is not null;--> statement-breakpoint
ALTER TABLE `settings` ADD `paused` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `reopens_on` text;--> statement-breakpoint
ALTER TABLE `settings` ADD `pause_note` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `review_mail_days` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `contact_on_products` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `todos` ADD `message_id` integer REFERENCES messages(id) ON DELETE cascade;--> statement-breakpoint
CREATE INDEX `todos_message` ON `todos` (`message_id`) WHERE "todos"."message_id" is not null;--> statement-breakpoint
CREATE TRIGGER variants_backorder_date AFTER UPDATE OF backorder_on ON variants
WHEN old.backorder_on IS NOT new.backorder_on
BEGIN UPDATE shop_revision SET revision = revision + 1; END;
