-- Text arrives already folded and split into tokens, so the ascii tokenizer only has to split on spaces.
CREATE VIRTUAL TABLE `product_search` USING fts5(name, labels, description, content='', contentless_delete=1, tokenize='ascii');
--> statement-breakpoint
INSERT INTO `product_search` (`product_search`, `rank`) VALUES ('rank', 'bm25(10.0, 4.0, 1.0)');
--> statement-breakpoint
INSERT INTO `settings` (`id`) VALUES (1);
--> statement-breakpoint
INSERT INTO `shipping_methods` (`name`, `countries`, `price`) VALUES ('Standard', '[]', 500);
