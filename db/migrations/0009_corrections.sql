ALTER TABLE `settings` ADD `vat_number` text DEFAULT '' NOT NULL;
--> statement-breakpoint
ALTER TABLE `settings` ADD `tax_number` text DEFAULT '' NOT NULL;
--> statement-breakpoint
DROP INDEX `orders_number_unique`;
--> statement-breakpoint
CREATE UNIQUE INDEX `orders_own_number` ON `orders` (`number`) WHERE not "orders"."imported";
--> statement-breakpoint
ALTER TABLE `orders` ADD `imported_name` text;
--> statement-breakpoint
ALTER TABLE `orders` ADD `shipping_method_id` integer;
--> statement-breakpoint
ALTER TABLE `orders` ADD `discount_terms` text;
--> statement-breakpoint
CREATE INDEX `orders_number` ON `orders` (`number`,`imported_name`);
--> statement-breakpoint
CREATE UNIQUE INDEX `orders_importedName_unique` ON `orders` (`imported_name`);
--> statement-breakpoint
-- An imported order's name is in its history, before the way it was paid, unless it has been erased.
UPDATE OR IGNORE `orders` SET `imported_name` = (
  SELECT nullif(substr(note, 1, instr(note || ', ', ', ') - 1), '')
  FROM `order_events` WHERE order_id = orders.id AND kind = 'imported'
) WHERE `imported`;
--> statement-breakpoint
UPDATE `order_search` SET `text` = `text` || ' ' || lower(orders.imported_name)
FROM `orders` WHERE orders.id = order_search.order_id AND orders.imported_name IS NOT NULL;
--> statement-breakpoint
UPDATE `orders` SET `shipping_method_id` = (
  SELECT min(id) FROM `shipping_methods`
  WHERE name = orders.shipping_method AND pickup = orders.pickup
  GROUP BY name HAVING count(*) = 1
) WHERE NOT `imported`;
--> statement-breakpoint
-- An order takes its code's terms if they still give its discount, and otherwise keeps that amount.
UPDATE `orders` SET `discount_terms` = coalesce(
  (
    SELECT json_object(
      'kind', kind, 'value', value, 'minimum', minimum,
      'coversAnyMethod', json(iif(covers_any_method, 'true', 'false'))
    )
    FROM `discounts`
    WHERE discounts.id = orders.discount_id AND orders.discount = CASE kind
      WHEN 'shipping' THEN 0
      WHEN 'amount' THEN value
      ELSE (
        SELECT round(total(unit_price * quantity) * value / 100000)
        FROM `order_lines` WHERE order_id = orders.id AND order_lines.discount > 0
      )
    END
  ),
  json_object(
    'kind', iif(discount > 0, 'amount', 'shipping'), 'value', discount, 'minimum', NULL,
    'coversAnyMethod', json('false')
  )
) WHERE `discount_code` IS NOT NULL AND NOT `imported`;
--> statement-breakpoint
ALTER TABLE `order_lines` ADD `tax_class` text DEFAULT '' NOT NULL;
--> statement-breakpoint
ALTER TABLE `order_lines` ADD `needs_shipping` integer DEFAULT true NOT NULL;
--> statement-breakpoint
UPDATE `order_lines` SET `tax_class` = products.tax_class, `needs_shipping` = products.needs_shipping
FROM `products` WHERE products.id = order_lines.product_id;
--> statement-breakpoint
-- Where the product is gone, the class is that of the rate which the line was charged.
UPDATE `order_lines` SET `needs_shipping` = orders.shipping_method <> '', `tax_class` = CASE
  WHEN order_lines.taxes = '[]' THEN iif(orders.taxes = '[]', '', 'exempt')
  ELSE coalesce((
    SELECT min(tax_class) FROM `tax_rates`
    WHERE country = orders.tax_country AND rate = order_lines.taxes ->> '$[0].rate'
  ), '')
END
FROM `orders` WHERE orders.id = order_lines.order_id AND order_lines.product_id IS NULL AND NOT orders.imported;
--> statement-breakpoint
-- A cancelled order that is paid after all ships its units again.
UPDATE `order_lines` SET `restocked` = 0
WHERE `restocked` > 0 AND `order_id` IN (SELECT id FROM `orders` WHERE payment_status = 'unpaid');
--> statement-breakpoint
-- An order that has all its money back ships nothing more, not even what was free.
UPDATE `todos` SET `completed` = true, `key` = NULL
WHERE `key` IN (SELECT 'ship ' || id FROM `orders` WHERE payment_status = 'refunded');
--> statement-breakpoint
UPDATE `orders` SET `units_to_ship` = 0, `fulfilment_status` = iif(units_shipped > 0, 'shipped', 'open')
WHERE `payment_status` = 'refunded' AND `fulfilment_status` = 'open' AND NOT `imported`;
--> statement-breakpoint
ALTER TABLE `shipments` ADD `collects_cash` integer DEFAULT false NOT NULL;
--> statement-breakpoint
UPDATE `shipments` SET `collects_cash` = true WHERE `id` IN (
  SELECT min(shipments.id) FROM `shipments` JOIN `orders` ON orders.id = shipments.order_id
  WHERE orders.manual_method = 'cash' AND orders.payment_status = 'unpaid'
  GROUP BY orders.id
);
--> statement-breakpoint
ALTER TABLE `card_payments` ADD `reference` text DEFAULT '' NOT NULL;
--> statement-breakpoint
UPDATE `card_payments` SET `reference` = orders.token FROM `orders` WHERE orders.id = card_payments.order_id;
--> statement-breakpoint
CREATE INDEX `card_payments_reference` ON `card_payments` (`reference`);
--> statement-breakpoint
CREATE TABLE `__new_refunds` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` integer NOT NULL,
	`state` text NOT NULL,
	`amount` integer NOT NULL,
	`portions` text NOT NULL,
	`restock` integer DEFAULT false NOT NULL,
	`note` text DEFAULT '' NOT NULL,
	`actor` text DEFAULT '' NOT NULL,
	`actor_id` text,
	`key` text,
	`stripe_id` text,
	`reason` text DEFAULT '' NOT NULL,
	`due_at` text,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`returned` text DEFAULT '[]' NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE cascade,
	CONSTRAINT "refunds_amount" CHECK(`amount` >= 0)
);
--> statement-breakpoint
INSERT INTO `__new_refunds` (id, order_id, state, amount, portions, restock, note, actor, actor_id, key, stripe_id, reason, due_at, created_at)
SELECT id, order_id, state, amount, portions, restock, note, actor, actor_id, key, stripe_id, reason, due_at, created_at FROM `refunds`;
--> statement-breakpoint
DROP TABLE `refunds`;
--> statement-breakpoint
ALTER TABLE `__new_refunds` RENAME TO `refunds`;
--> statement-breakpoint
CREATE UNIQUE INDEX `refunds_stripeId_unique` ON `refunds` (`stripe_id`);
--> statement-breakpoint
CREATE UNIQUE INDEX `refunds_key` ON `refunds` (`order_id`,`key`);
--> statement-breakpoint
CREATE INDEX `refunds_due` ON `refunds` (`due_at`);
--> statement-breakpoint
-- Opening the shop fills the days in, since that takes time zones.
ALTER TABLE `payments` ADD `day` text DEFAULT '' NOT NULL;
--> statement-breakpoint
DROP INDEX `payments_at`;
--> statement-breakpoint
CREATE INDEX `payments_day` ON `payments` (`day`);
--> statement-breakpoint
DROP INDEX `documents_sales`;
--> statement-breakpoint
ALTER TABLE `documents` RENAME COLUMN `is_sale` TO `order_count`;
--> statement-breakpoint
ALTER TABLE `documents` ADD `issued_on` text DEFAULT '' NOT NULL;
--> statement-breakpoint
CREATE INDEX `documents_sales` ON `documents` (`issued_on`,`test`,`order_count`,`total`,`tax`);
--> statement-breakpoint
DROP TRIGGER documents_update;
--> statement-breakpoint
CREATE TRIGGER documents_update BEFORE UPDATE ON documents WHEN old.issued_on <> '' BEGIN SELECT raise(ABORT, 'A document never changes'); END;
--> statement-breakpoint
CREATE TABLE `later_sellers` (
	`last_document_id` integer PRIMARY KEY NOT NULL,
	`seller` text NOT NULL
);
--> statement-breakpoint
-- The address may have been entered since the first documents were issued.
INSERT INTO `later_sellers`
SELECT (SELECT max(id) FROM `documents`), json_object('name', name, 'address', address, 'email', email)
FROM `settings` WHERE address <> '' AND EXISTS (SELECT 1 FROM `documents`);
