CREATE TABLE `legal_texts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`since` text NOT NULL,
	`title` text NOT NULL,
	`paragraphs` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `gift_card_moves` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`gift_card_id` integer NOT NULL,
	`reason` text NOT NULL,
	`amount` integer NOT NULL,
	`order_id` integer,
	`refund_id` integer,
	`note` text DEFAULT '' NOT NULL,
	`actor` text DEFAULT '' NOT NULL,
	`test` integer DEFAULT false NOT NULL,
	`at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`day` text NOT NULL,
	FOREIGN KEY (`gift_card_id`) REFERENCES `gift_cards`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `gift_card_moves_card` ON `gift_card_moves` (`gift_card_id`);--> statement-breakpoint
CREATE INDEX `gift_card_moves_order` ON `gift_card_moves` (`order_id`);--> statement-breakpoint
CREATE INDEX `gift_card_moves_day` ON `gift_card_moves` (`day`);--> statement-breakpoint
CREATE TABLE `gift_cards` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`origin` text NOT NULL,
	`code_hash` text,
	`last_four` text DEFAULT '' NOT NULL,
	`unsent` integer DEFAULT false NOT NULL,
	`balance` integer DEFAULT 0 NOT NULL,
	`expires_on` text,
	`disabled` integer DEFAULT false NOT NULL,
	`email` text DEFAULT '' NOT NULL,
	`name` text DEFAULT '' NOT NULL,
	`message` text DEFAULT '' NOT NULL,
	`language` text NOT NULL,
	`note` text DEFAULT '' NOT NULL,
	`order_id` integer,
	`order_line_id` integer,
	`test` integer DEFAULT false NOT NULL,
	`source_id` text,
	`version` integer DEFAULT 1 NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`order_line_id`) REFERENCES `order_lines`(`id`) ON UPDATE no action ON DELETE set null,
	CONSTRAINT "gift_cards_balance" CHECK("gift_cards"."balance" >= 0)
);
--> statement-breakpoint
CREATE UNIQUE INDEX `gift_cards_codeHash_unique` ON `gift_cards` (`code_hash`);--> statement-breakpoint
CREATE UNIQUE INDEX `gift_cards_sourceId_unique` ON `gift_cards` (`source_id`);--> statement-breakpoint
CREATE INDEX `gift_cards_order` ON `gift_cards` (`order_id`);--> statement-breakpoint
CREATE INDEX `gift_cards_order_line` ON `gift_cards` (`order_line_id`);--> statement-breakpoint
CREATE INDEX `gift_cards_email` ON `gift_cards` (`email`);--> statement-breakpoint
CREATE INDEX `gift_cards_unsent` ON `gift_cards` (`unsent`,`origin`);--> statement-breakpoint
CREATE TABLE `vat_checks` (
	`number` text PRIMARY KEY NOT NULL,
	`answer` text NOT NULL,
	`asked_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`proof` text
);
--> statement-breakpoint
CREATE TABLE `__new_cart_lines` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`cart_id` integer NOT NULL,
	`variant_id` integer NOT NULL,
	`last_name` text NOT NULL,
	`quantity` integer NOT NULL,
	`recipient` text DEFAULT '{"email":"","name":"","message":""}' NOT NULL,
	FOREIGN KEY (`cart_id`) REFERENCES `carts`(`id`) ON UPDATE no action ON DELETE cascade,
	CONSTRAINT "cart_lines_quantity" CHECK("quantity" > 0)
);
--> statement-breakpoint
INSERT INTO `__new_cart_lines`("id", "cart_id", "variant_id", "last_name", "quantity") SELECT "id", "cart_id", "variant_id", "last_name", "quantity" FROM `cart_lines`;--> statement-breakpoint
DROP TABLE `cart_lines`;--> statement-breakpoint
ALTER TABLE `__new_cart_lines` RENAME TO `cart_lines`;--> statement-breakpoint
CREATE UNIQUE INDEX `cart_lines_variant` ON `cart_lines` (`cart_id`,`variant_id`,`recipient`);--> statement-breakpoint
DROP INDEX `document_lines_sales`;--> statement-breakpoint
ALTER TABLE `document_lines` ADD `is_gift_card` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX `document_lines_sales` ON `document_lines` (`document_id`,`is_shipping`,`is_gift_card`,`product_id`,`quantity`,`total`,`tax`,`name`);--> statement-breakpoint
DROP INDEX `documents_sales`;--> statement-breakpoint
ALTER TABLE `documents` ADD `gift_cards` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `documents` ADD `exempt_vat_number` text DEFAULT '' NOT NULL;--> statement-breakpoint
CREATE INDEX `documents_sales` ON `documents` (`issued_on`,`test`,`order_count`,`total`,`gift_cards`);--> statement-breakpoint
ALTER TABLE `carts` ADD `gift_card_hashes` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `products` ADD `gift_card` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `pages` ADD `kind` text;--> statement-breakpoint
CREATE UNIQUE INDEX `pages_kind_unique` ON `pages` (`kind`);--> statement-breakpoint
ALTER TABLE `order_lines` ADD `gift_card` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `recipient` text;--> statement-breakpoint
ALTER TABLE `orders` ADD `paid` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `payment_pending` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `vat_proof` text;--> statement-breakpoint
ALTER TABLE `outbox` ADD `refund_id` integer;--> statement-breakpoint
ALTER TABLE `outbox` ADD `gift_card_id` integer REFERENCES gift_cards(id) ON DELETE cascade;--> statement-breakpoint
ALTER TABLE `outbox` ADD `encrypted_code` text;--> statement-breakpoint
CREATE INDEX `outbox_gift_card` ON `outbox` (`gift_card_id`) WHERE "outbox"."gift_card_id" is not null;--> statement-breakpoint
ALTER TABLE `card_payments` ADD `amount` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `card_payments` ADD `method` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `exempt_businesses` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `payments` ADD `detail` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `payments` ADD `gift_card_id` integer;--> statement-breakpoint
ALTER TABLE `refunds` ADD `to_gift_cards` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `refunds` ADD `to_credit` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
-- Until now an order had one payment, of its whole total.
UPDATE orders SET paid = total WHERE payment_status <> 'unpaid';--> statement-breakpoint
UPDATE card_payments SET amount = (SELECT total FROM orders WHERE orders.id = order_id);--> statement-breakpoint
-- And Stripe's page took only cards.
UPDATE payments SET detail = 'card' WHERE method = 'stripe';--> statement-breakpoint
UPDATE card_payments SET method = 'card' WHERE payment_intent IS NOT NULL;
