ALTER TABLE `connections` ADD `origin` text;
--> statement-breakpoint
CREATE TRIGGER connections_update AFTER UPDATE ON connections BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
ALTER TABLE `settings` ADD `needs_last_numbers` integer DEFAULT false NOT NULL;
--> statement-breakpoint
CREATE TABLE `lost_numbers` (
	`kind` text NOT NULL,
	`prefix` text DEFAULT '' NOT NULL,
	`first` integer NOT NULL,
	`last` integer NOT NULL,
	PRIMARY KEY(`kind`, `prefix`, `last`)
);
