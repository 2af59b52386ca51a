CREATE TABLE `api_keys` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`user_id` text NOT NULL,
	`name` text NOT NULL,
	`hash` text NOT NULL,
	`ending` text NOT NULL,
	`permissions` text NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	`last_used_at` text,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `api_keys_hash_unique` ON `api_keys` (`hash`);--> statement-breakpoint
CREATE TABLE `authenticators` (
	`user_id` text PRIMARY KEY NOT NULL,
	`encrypted_secret` text NOT NULL,
	`last_step` integer DEFAULT 0 NOT NULL,
	`recovery_hashes` text DEFAULT '[]' NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `pending_sign_ins` (
	`hash` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`remember_me` integer DEFAULT false NOT NULL,
	`expires_at` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `pending_sign_ins_user` ON `pending_sign_ins` (`user_id`);--> statement-breakpoint
CREATE TABLE `changes` (
	`kind` text NOT NULL,
	`record_id` integer NOT NULL,
	`updated_at` text NOT NULL,
	PRIMARY KEY(`kind`, `record_id`)
);
--> statement-breakpoint
CREATE INDEX `changes_time` ON `changes` (`kind`,`updated_at`,`record_id`);--> statement-breakpoint
CREATE TABLE `offsite_status` (
	`id` integer PRIMARY KEY NOT NULL,
	`is_under_way` integer DEFAULT false NOT NULL,
	`verified_at` text,
	`size` integer,
	`error` text DEFAULT '' NOT NULL,
	`mailed_at` text
);
--> statement-breakpoint
CREATE TABLE `deliveries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`webhook_id` integer NOT NULL,
	`type` text NOT NULL,
	`record_id` integer NOT NULL,
	`priority` integer NOT NULL,
	`state` text DEFAULT 'waiting' NOT NULL,
	`attempts` integer DEFAULT 0 NOT NULL,
	`error` text DEFAULT '' NOT NULL,
	`due_at` text,
	`give_up_at` text NOT NULL,
	`created_at` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')) NOT NULL,
	FOREIGN KEY (`webhook_id`) REFERENCES `webhooks`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `deliveries_webhook` ON `deliveries` (`webhook_id`);--> statement-breakpoint
CREATE INDEX `deliveries_due` ON `deliveries` (`webhook_id`,`priority`,`due_at`) WHERE "deliveries"."due_at" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX `deliveries_untried` ON `deliveries` (`webhook_id`,`type`,`record_id`) WHERE "deliveries"."attempts" = 0 and "deliveries"."type" in ('product.updated', 'stock.changed');--> statement-breakpoint
CREATE TABLE `webhooks` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`url` text NOT NULL,
	`events` text NOT NULL,
	`active` integer DEFAULT true NOT NULL,
	`encrypted_secret` text NOT NULL,
	`old_encrypted_secret` text,
	`old_secret_until` text,
	`origin` text NOT NULL,
	`failures` integer DEFAULT 0 NOT NULL,
	`error` text DEFAULT '' NOT NULL,
	`paused_until` text,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
PRAGMA foreign_keys=OFF;--> statement-breakpoint
CREATE TABLE `__new_users` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`email_verified` integer DEFAULT false NOT NULL,
	`image` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	`role` text DEFAULT 'customer' NOT NULL,
	`active` integer DEFAULT true NOT NULL,
	`address` text,
	`language` text,
	`theme` text,
	`mail_updates` integer DEFAULT true NOT NULL,
	`mail_new_orders` integer DEFAULT true NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`has_two_factor` integer DEFAULT false NOT NULL,
	CONSTRAINT "users_role" CHECK("__new_users"."role" in ('customer', 'viewer', 'packer', 'editor', 'admin')),
	CONSTRAINT "users_email_lower" CHECK("__new_users"."email" = lower("__new_users"."email"))
);
--> statement-breakpoint
INSERT INTO `__new_users`("id", "name", "email", "email_verified", "image", "created_at", "updated_at", "role", "active", "address", "language", "theme", "mail_updates", "mail_new_orders", "version", "has_two_factor") SELECT "id", "name", "email", "email_verified", "image", "created_at", "updated_at", "role", "active", "address", "language", "theme", "mail_updates", "mail_new_orders", "version", false FROM `users`;--> statement-breakpoint
DROP TABLE `users`;--> statement-breakpoint
ALTER TABLE `__new_users` RENAME TO `users`;--> statement-breakpoint
PRAGMA foreign_keys=ON;--> statement-breakpoint
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);--> statement-breakpoint
CREATE INDEX `users_role` ON `users` (`role`);--> statement-breakpoint
CREATE INDEX `users_created` ON `users` (`created_at`,`id`);--> statement-breakpoint
ALTER TABLE `settings` ADD `require_two_factor` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `products` DROP COLUMN `updated_at`;--> statement-breakpoint
INSERT INTO changes (kind, record_id, updated_at) SELECT 'order', id, strftime('%Y-%m-%dT%H:%M:%fZ') FROM orders;
--> statement-breakpoint
INSERT INTO changes (kind, record_id, updated_at) SELECT 'product', id, strftime('%Y-%m-%dT%H:%M:%fZ') FROM products;
--> statement-breakpoint
INSERT INTO changes (kind, record_id, updated_at) SELECT 'customer', id, strftime('%Y-%m-%dT%H:%M:%fZ') FROM customers;
--> statement-breakpoint
CREATE TRIGGER orders_insert_changes AFTER INSERT ON orders BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER orders_update_changes AFTER UPDATE ON orders BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER products_insert_changes AFTER INSERT ON products BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('product', new.id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'product'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER products_update_changes AFTER UPDATE ON products BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('product', new.id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'product'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER customers_insert_changes AFTER INSERT ON customers BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('customer', new.id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'customer'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER customers_update_changes AFTER UPDATE ON customers BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('customer', new.id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'customer'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER variants_update_changes AFTER UPDATE ON variants BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('product', new.product_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'product'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER order_lines_update_changes AFTER UPDATE ON order_lines BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER order_events_insert_changes AFTER INSERT ON order_events BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER order_events_update_changes AFTER UPDATE ON order_events BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER shipments_insert_changes AFTER INSERT ON shipments BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER shipments_update_changes AFTER UPDATE ON shipments BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER shipments_delete_changes AFTER DELETE ON shipments BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', old.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER refunds_insert_changes AFTER INSERT ON refunds BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER refunds_update_changes AFTER UPDATE OF state, reason, note, actor ON refunds BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER refunds_delete_changes AFTER DELETE ON refunds BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', old.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER documents_insert_changes AFTER INSERT ON documents BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER card_payments_update_changes AFTER UPDATE OF url ON card_payments BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER outbox_update_changes AFTER UPDATE OF state ON outbox
WHEN new.order_id IS NOT NULL AND 'failed' IN (old.state, new.state) BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  VALUES ('order', new.order_id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'order'), '')))
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER users_insert_changes AFTER INSERT ON users BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  SELECT 'customer', id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'customer'), '')) FROM customers WHERE email IN (new.email)
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER users_update_changes AFTER UPDATE OF email, address ON users BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  SELECT 'customer', id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'customer'), '')) FROM customers WHERE email IN (old.email, new.email)
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER users_delete_changes AFTER DELETE ON users BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  SELECT 'customer', id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'customer'), '')) FROM customers WHERE email IN (old.email)
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
--> statement-breakpoint
CREATE TRIGGER orders_address_changes AFTER UPDATE OF address ON orders BEGIN
  INSERT INTO changes (kind, record_id, updated_at)
  SELECT 'customer', id, max(strftime('%Y-%m-%dT%H:%M:%fZ'), coalesce((SELECT max(updated_at) FROM changes WHERE kind = 'customer'), '')) FROM customers WHERE email IN (new.email)
  ON CONFLICT DO UPDATE SET updated_at = excluded.updated_at WHERE updated_at <> excluded.updated_at;
END;
