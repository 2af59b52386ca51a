CREATE TABLE `product_revisions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`product_id` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `product_revisions_productId_unique` ON `product_revisions` (`product_id`);--> statement-breakpoint
DROP TABLE `facets`;--> statement-breakpoint
DROP INDEX `listings_price`;--> statement-breakpoint
DROP INDEX `listings_rating`;--> statement-breakpoint
DROP INDEX `listings_name`;--> statement-breakpoint
DROP INDEX `listings_newest`;--> statement-breakpoint
CREATE INDEX `listings_newest` ON `listings` (`category_id`,`product_id`);--> statement-breakpoint
ALTER TABLE `listings` DROP COLUMN `price`;--> statement-breakpoint
ALTER TABLE `listings` DROP COLUMN `in_stock`;--> statement-breakpoint
ALTER TABLE `listings` DROP COLUMN `sort_name`;--> statement-breakpoint
ALTER TABLE `listings` DROP COLUMN `rating`;--> statement-breakpoint
ALTER TABLE `listings` DROP COLUMN `review_count`;--> statement-breakpoint
CREATE TRIGGER products_insert_revisions AFTER INSERT ON products BEGIN
  DELETE FROM product_revisions WHERE product_id = new.id;
  INSERT INTO product_revisions (product_id) VALUES (new.id);
END;
--> statement-breakpoint
CREATE TRIGGER products_update_revisions AFTER UPDATE ON products BEGIN
  DELETE FROM product_revisions WHERE product_id = new.id;
  INSERT INTO product_revisions (product_id) VALUES (new.id);
END;
--> statement-breakpoint
CREATE TRIGGER products_delete_revisions AFTER DELETE ON products BEGIN
  DELETE FROM product_revisions WHERE product_id = old.id;
  INSERT INTO product_revisions (product_id) VALUES (old.id);
END;
--> statement-breakpoint
-- Without indexes of their own, a word's first letters make FTS5 read every word that begins with them.
DROP TABLE product_search;
--> statement-breakpoint
CREATE VIRTUAL TABLE product_search USING fts5(name, labels, description, content='', contentless_delete=1, tokenize='ascii', prefix='1 2 3');
--> statement-breakpoint
-- FTS5 merges a fixed number of pages in the middle of a save, so small pages make for short waits.
INSERT INTO product_search (product_search, rank) VALUES ('rank', 'bm25(10.0, 4.0, 1.0)'), ('deletemerge', 0), ('pgsz', 1000);
--> statement-breakpoint
INSERT OR IGNORE INTO stale_products (product_id) SELECT id FROM products;
--> statement-breakpoint
CREATE VIRTUAL TABLE product_search_tokens USING fts5vocab(product_search, instance);
