ALTER TABLE `imports` ADD `position` integer DEFAULT 0 NOT NULL;
--> statement-breakpoint
CREATE TABLE `imported_files` (
	`checksum` text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `imported_figures` (
	`variant_id` integer NOT NULL,
	`source` text NOT NULL,
	`units` integer,
	`export_mark` text DEFAULT '' NOT NULL,
	PRIMARY KEY(`variant_id`, `source`),
	FOREIGN KEY (`variant_id`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
-- An import used to set the stock to its file's figure, so the history tells what that was.
INSERT INTO `imported_figures` (variant_id, source, units)
SELECT variant_id, source, (
  SELECT sum(change) FROM `stock_moves` WHERE variant_id = imported.variant_id AND id <= move_id
)
FROM (
  SELECT variant_id, 'catalog' AS source, max(id) AS move_id FROM `stock_moves` WHERE reason = 'imported' GROUP BY variant_id
  UNION ALL
  SELECT variant_id, 'stock_list', max(id) FROM `stock_moves` WHERE reason = 'imported' GROUP BY variant_id
) AS imported;
--> statement-breakpoint
CREATE INDEX `variants_barcode` ON `variants` (`barcode`) WHERE "variants"."barcode" is not null;
--> statement-breakpoint
-- A demo product that staff have changed in any way is theirs.
UPDATE `products` SET `demo` = false WHERE `demo` AND (
  `id` IN (SELECT subject_id FROM `activity` WHERE kind = 'product' AND verb IN ('updated', 'restocked'))
  OR `id` IN (
    SELECT product_id FROM `variants` JOIN `stock_moves` ON variant_id = variants.id WHERE reason = 'imported'
  )
);
--> statement-breakpoint
-- A product's page shows its price with tax.
CREATE TRIGGER tax_rates_insert AFTER INSERT ON tax_rates BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER tax_rates_update AFTER UPDATE ON tax_rates BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER tax_rates_delete AFTER DELETE ON tax_rates BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
-- A redirect from `/?p=12` takes the place of a page that may be cached.
CREATE TRIGGER redirects_insert AFTER INSERT ON redirects BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER redirects_update AFTER UPDATE ON redirects BEGIN UPDATE shop_revision SET revision = revision + 1; END;
