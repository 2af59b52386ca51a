CREATE TABLE `idempotency_keys` (
	`id` text PRIMARY KEY NOT NULL,
	`content_hash` text NOT NULL,
	`result` text,
	`expires_at` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `idempotency_keys_expiry` ON `idempotency_keys` (`expires_at`);
--> statement-breakpoint
CREATE TABLE `bulk_jobs` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`work` text,
	`outcomes` text NOT NULL,
	`updated_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL
);
--> statement-breakpoint
DROP INDEX `orders_idempotency`;
--> statement-breakpoint
CREATE INDEX `orders_cart` ON `orders` (`cart_id`);
