INSERT INTO shop_revision (id, revision) VALUES (1, 0);
--> statement-breakpoint
CREATE TRIGGER products_insert AFTER INSERT ON products BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER products_update AFTER UPDATE ON products BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER products_delete AFTER DELETE ON products BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER categories_insert AFTER INSERT ON categories BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER categories_update AFTER UPDATE ON categories BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER categories_delete AFTER DELETE ON categories BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER pages_insert AFTER INSERT ON pages BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER pages_update AFTER UPDATE ON pages BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER pages_delete AFTER DELETE ON pages BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER settings_update AFTER UPDATE ON settings BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
-- A page offers at most 999 units, so a sale from a larger stock changes nothing on it.
CREATE TRIGGER variants_update AFTER UPDATE ON variants
WHEN (old.price, old.compare_at, old.backorder, min(old.stock, 999)) IS NOT (new.price, new.compare_at, new.backorder, min(new.stock, 999))
BEGIN UPDATE shop_revision SET revision = revision + 1; END;
--> statement-breakpoint
CREATE TRIGGER listings_insert AFTER INSERT ON listings BEGIN
  INSERT INTO listing_counts (category_id, total) VALUES (new.category_id, 1) ON CONFLICT (category_id) DO UPDATE SET total = total + 1;
END;
--> statement-breakpoint
CREATE TRIGGER listings_delete AFTER DELETE ON listings BEGIN
  UPDATE listing_counts SET total = total - 1 WHERE category_id = old.category_id;
END;
