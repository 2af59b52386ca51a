CREATE TABLE `customers` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`email` text NOT NULL,
	`name` text NOT NULL,
	`note` text DEFAULT '' NOT NULL,
	`search_text` text DEFAULT '' NOT NULL,
	`orders` integer DEFAULT 0 NOT NULL,
	`spend` integer DEFAULT 0 NOT NULL,
	`last_order_at` text,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `customers_email_unique` ON `customers` (`email`);--> statement-breakpoint
CREATE INDEX `customers_name` ON `customers` (`search_text`);--> statement-breakpoint
CREATE INDEX `customers_last_order` ON `customers` (`last_order_at`);--> statement-breakpoint
CREATE TABLE `order_search` (
	`order_id` integer PRIMARY KEY NOT NULL,
	`text` text NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `shipments` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`lines` text NOT NULL,
	`carrier` text DEFAULT '' NOT NULL,
	`tracking` text DEFAULT '' NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `shipments_order` ON `shipments` (`order_id`);--> statement-breakpoint
ALTER TABLE `activity` ADD `actor_id` text;--> statement-breakpoint
ALTER TABLE `order_events` ADD `old_value` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `order_events` ADD `new_value` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `order_lines` ADD `shipped` integer DEFAULT 0 NOT NULL CONSTRAINT "order_lines_shipped" CHECK(`shipped` between 0 and `quantity`);--> statement-breakpoint
ALTER TABLE `order_lines` ADD `restocked` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `units_shipped` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `units_to_ship` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `version` integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE `orders` ADD `pay_by` text;--> statement-breakpoint
ALTER TABLE `orders` ADD `remind_at` text;--> statement-breakpoint
ALTER TABLE `orders` ADD `tax_at_new_address` integer;--> statement-breakpoint
CREATE INDEX `orders_pay_by` ON `orders` (`pay_by`);--> statement-breakpoint
CREATE INDEX `orders_remind_at` ON `orders` (`remind_at`);--> statement-breakpoint
ALTER TABLE `outbox` ADD `shipment_id` integer;--> statement-breakpoint
ALTER TABLE `settings` ADD `cancel_unpaid_days` integer DEFAULT 7 NOT NULL;--> statement-breakpoint
ALTER TABLE `refunds` ADD `actor_id` text;
--> statement-breakpoint
-- An order that was shipped becomes one shipment.
INSERT INTO `shipments` (`order_id`, `lines`, `tracking`, `created_at`)
SELECT `id`,
  (SELECT json_group_array(json_object('id', `id`, 'quantity', `quantity`)) FROM `order_lines` WHERE `order_id` = `orders`.`id`),
  `tracking`,
  coalesce((SELECT max(`at`) FROM `order_events` WHERE `order_id` = `orders`.`id` AND `kind` = 'shipped'), `created_at`)
FROM `orders` WHERE `fulfilment_status` = 'shipped' ORDER BY `id`;
--> statement-breakpoint
UPDATE `order_lines` SET `shipped` = `quantity` WHERE `order_id` IN (SELECT `order_id` FROM `shipments`);
--> statement-breakpoint
UPDATE `orders` SET `units_shipped` = (SELECT total(`shipped`) FROM `order_lines` WHERE `order_id` = `orders`.`id`)
WHERE `fulfilment_status` = 'shipped';
--> statement-breakpoint
UPDATE `orders` SET `units_to_ship` = (SELECT total(`quantity`) FROM `order_lines` WHERE `order_id` = `orders`.`id`) - (
  SELECT total(value ->> 'quantity') FROM `refunds`, json_each(`portions`) WHERE `order_id` = `orders`.`id` AND `state` <> 'failed'
) WHERE `fulfilment_status` = 'open';
--> statement-breakpoint
-- The name is that of the latest order, which `max` picks.
INSERT INTO `customers` (`email`, `name`, `last_order_at`, `orders`, `spend`)
SELECT `email`, coalesce(`billing_address` ->> 'name', `address` ->> 'name'), max(`created_at`),
  total(`fulfilment_status` <> 'cancelled'),
  total((SELECT total(`total`) FROM `documents` WHERE `order_id` = `orders`.`id`))
FROM `orders` WHERE NOT `test` GROUP BY `email`;
--> statement-breakpoint
INSERT OR IGNORE INTO `customers` (`email`, `name`) SELECT `email`, `name` FROM `users` WHERE `role` = 'customer';
--> statement-breakpoint
-- The log knew only names. One counts as a user's if no other has it, and staff go before customers.
UPDATE `activity` SET `actor_id` = `named`.`id`
FROM (SELECT `id`, `name` FROM `users` WHERE `role` <> 'customer' GROUP BY `name` HAVING count(*) = 1) AS `named`
WHERE `named`.`name` = `actor` AND `actor` NOT IN ('pinecart', 'Stripe');
--> statement-breakpoint
UPDATE `activity` SET `actor_id` = `named`.`id`
FROM (SELECT `id`, `name` FROM `users` GROUP BY `name` HAVING count(*) = 1) AS `named`
WHERE `named`.`name` = `actor` AND `actor` NOT IN ('pinecart', 'Stripe') AND `actor_id` IS NULL;
--> statement-breakpoint
-- A shop that is in use has not agreed to having its orders cancelled.
UPDATE `settings` SET `cancel_unpaid_days` = 0
WHERE EXISTS (SELECT 1 FROM `users`) OR EXISTS (SELECT 1 FROM `products`) OR EXISTS (SELECT 1 FROM `orders`);
