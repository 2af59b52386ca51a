CREATE TABLE `stale_products` (
	`product_id` integer PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `connections` (
	`name` text PRIMARY KEY NOT NULL,
	`encrypted` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `mail_outage` (
	`id` integer PRIMARY KEY NOT NULL,
	`failures` integer NOT NULL,
	`error` text NOT NULL,
	`paused_until` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `checklist_ticks` (
	`step` text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
DROP INDEX `categories_parent`;--> statement-breakpoint
CREATE INDEX `categories_parent` ON `categories` (`parent_id`,`name`);--> statement-breakpoint
CREATE INDEX `products_status_sorted` ON `products` (`status`,`sort_name`,`price`);--> statement-breakpoint
CREATE INDEX `outbox_state` ON `outbox` (`state`,`created_at`);--> statement-breakpoint
-- Every page tells whether the shop sends mail.
CREATE TRIGGER connections_insert AFTER INSERT ON connections BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER connections_delete AFTER DELETE ON connections BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
-- A shop that has had a real order is past the checklist of a new one.
INSERT INTO `checklist_ticks` (`step`)
SELECT value FROM json_each('["products", "shipping", "tax", "payment", "mail", "terms"]')
WHERE EXISTS (SELECT 1 FROM `orders` WHERE NOT `demo`);
--> statement-breakpoint
-- compactSearchIndex clears replaced entries out of the index, in shorter steps than FTS5 takes.
INSERT INTO `product_search` (`product_search`, `rank`) VALUES ('deletemerge', 0);
