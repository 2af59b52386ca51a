CREATE TABLE `disputes` (
	`id` text PRIMARY KEY NOT NULL,
	`payment_intent` text NOT NULL,
	`amount` integer NOT NULL,
	`state` text NOT NULL,
	`reason` text DEFAULT '' NOT NULL,
	`due_at` text
);
--> statement-breakpoint
CREATE INDEX `disputes_intent` ON `disputes` (`payment_intent`);--> statement-breakpoint
CREATE TABLE `stripe_troubles` (
	`kind` text PRIMARY KEY NOT NULL,
	`message` text DEFAULT '' NOT NULL,
	`since` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL
);
--> statement-breakpoint
CREATE TABLE `document_lines` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`is_shipping` integer DEFAULT false NOT NULL,
	`product_id` integer,
	`name` text NOT NULL,
	`title` text DEFAULT '' NOT NULL,
	`sku` text,
	`quantity` integer NOT NULL,
	`discount` integer NOT NULL,
	`total` integer NOT NULL,
	`tax` integer NOT NULL,
	`rates` text NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `document_lines_sales` ON `document_lines` (`document_id`,`is_shipping`,`product_id`,`quantity`,`total`,`tax`,`name`);--> statement-breakpoint
CREATE TABLE `documents` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`refund_id` integer,
	`kind` text NOT NULL,
	`number` text,
	`prefix` text,
	`sequence` integer,
	`issued_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`test` integer DEFAULT false NOT NULL,
	`is_sale` integer DEFAULT false NOT NULL,
	`total` integer NOT NULL,
	`tax` integer NOT NULL,
	`untaxed` integer NOT NULL,
	`country` text NOT NULL,
	`region` text DEFAULT '' NOT NULL,
	`taxes` text NOT NULL,
	`content` text NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `documents_order` ON `documents` (`order_id`);--> statement-breakpoint
CREATE INDEX `documents_sales` ON `documents` (`issued_at`,`test`,`is_sale`,`total`,`tax`);--> statement-breakpoint
CREATE UNIQUE INDEX `documents_number` ON `documents` (`kind`,`number`);--> statement-breakpoint
CREATE UNIQUE INDEX `documents_series` ON `documents` (`kind`,`prefix`,`sequence`);--> statement-breakpoint
CREATE TABLE `payments` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`kind` text NOT NULL,
	`method` text NOT NULL,
	`amount` integer NOT NULL,
	`test` integer DEFAULT false NOT NULL,
	`at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `payments_order` ON `payments` (`order_id`);--> statement-breakpoint
CREATE INDEX `payments_at` ON `payments` (`at`);--> statement-breakpoint
CREATE TABLE `refunds` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`state` text NOT NULL,
	`amount` integer NOT NULL,
	`portions` text NOT NULL,
	`restock` integer DEFAULT false NOT NULL,
	`note` text DEFAULT '' NOT NULL,
	`actor` text DEFAULT '' NOT NULL,
	`key` text,
	`stripe_id` text,
	`reason` text DEFAULT '' NOT NULL,
	`due_at` text,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade,
	CONSTRAINT "refunds_amount" CHECK("refunds"."amount" > 0)
);
--> statement-breakpoint
CREATE UNIQUE INDEX `refunds_stripeId_unique` ON `refunds` (`stripe_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `refunds_key` ON `refunds` (`order_id`,`key`);--> statement-breakpoint
CREATE INDEX `refunds_due` ON `refunds` (`due_at`);--> statement-breakpoint
CREATE TABLE `unbooked_events` (
	`event_id` integer PRIMARY KEY NOT NULL,
	FOREIGN KEY (`event_id`) REFERENCES `order_events`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
DROP INDEX `orders_sales`;--> statement-breakpoint
ALTER TABLE `orders` ADD `shipping_parts` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `tax_country` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `tax_region` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `test` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `disputed` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `numbers_invoice` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX `orders_created` ON `orders` (`created_at`);--> statement-breakpoint
CREATE INDEX `orders_test` ON `orders` (`test`,`demo`);--> statement-breakpoint
DROP INDEX `order_lines_order`;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `taxes` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
CREATE INDEX `order_lines_order` ON `order_lines` (`order_id`);--> statement-breakpoint
ALTER TABLE `card_refunds` ADD `state` text DEFAULT 'succeeded' NOT NULL;--> statement-breakpoint
ALTER TABLE `card_refunds` ADD `reason` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `invoice_prefix` text DEFAULT 'INV-' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `invoice_start` integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `credit_note_prefix` text DEFAULT 'CN-' NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `credit_note_start` integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE `settings` ADD `untaxed_note` text DEFAULT '' NOT NULL;
--> statement-breakpoint
-- Running totals, and failed refunds whose amount was not kept, are read from Stripe again.
DELETE FROM `card_refunds` WHERE `running_total` OR `amount` = 0;
--> statement-breakpoint
ALTER TABLE `card_refunds` DROP COLUMN `running_total`;
--> statement-breakpoint
-- Each line of an earlier order, and its shipping, bears the order's one rate.
UPDATE `order_lines` SET `taxes` = json_array(json_object(
  'name', `orders`.`taxes` ->> '$[0].name', 'rate', `tax_rate`, 'priority', 1, 'compound', json('false'), 'amount', `order_lines`.`tax`
)) FROM `orders` WHERE `orders`.`id` = `order_id` AND `tax_rate` > 0;
--> statement-breakpoint
UPDATE `orders` SET `shipping_parts` = json_array(json_object(
  'total', `shipping` + iif(`prices_include_tax`, 0, `shipping_tax`),
  'taxes', json(iif(`shipping_tax` = 0, '[]', json_array(json_object(
    'name', `taxes` ->> '$[0].name', 'rate', `taxes` ->> '$[0].rate', 'priority', 1, 'compound', json('false'), 'amount', `shipping_tax`
  ))))
)) WHERE `shipping` > 0;
--> statement-breakpoint
-- An order with several rates kept each line's tax, but not its rate. The line gets the nearest one.
UPDATE `order_lines` SET `taxes` = (
  SELECT json_array(json_object('name', `name`, 'rate', `rate`, 'priority', 1, 'compound', json('false'), 'amount', `order_lines`.`tax`))
  FROM (
    SELECT value ->> 'name' AS `name`, value ->> 'rate' AS `rate`,
      min(abs((value ->> 'rate') * (`order_lines`.`total` - `order_lines`.`tax`) - 100000 * `order_lines`.`tax`))
    FROM `orders`, json_each(`orders`.`taxes`) WHERE `orders`.`id` = `order_id`
  )
) WHERE `tax` > 0 AND `taxes` = '[]';
--> statement-breakpoint
UPDATE `orders` SET `tax_country` = `address` ->> 'country', `tax_region` = coalesce(`address` ->> 'region', ''), `numbers_invoice` = NOT `demo`;
--> statement-breakpoint
INSERT INTO `unbooked_events` SELECT `id` FROM `order_events` WHERE `kind` IN ('paid', 'shipped', 'cancelled', 'refunded');
--> statement-breakpoint
CREATE TRIGGER documents_update BEFORE UPDATE ON documents BEGIN SELECT raise(ABORT, 'A document never changes'); END;
--> statement-breakpoint
CREATE TRIGGER documents_delete BEFORE DELETE ON documents WHEN old.number IS NOT NULL BEGIN SELECT raise(ABORT, 'A numbered document is never deleted'); END;
--> statement-breakpoint
CREATE TRIGGER document_lines_update BEFORE UPDATE ON document_lines BEGIN SELECT raise(ABORT, 'A document never changes'); END;
