-- A shop that showed its first categories, and not its largest, gets them as its own menu and tiles.
CREATE TABLE `first_categories` AS
SELECT row_number() OVER (ORDER BY `position` NULLS LAST, `sort_name`, `name` COLLATE NOCASE, `id`) AS `place`, `id`, `slug`, `name`
FROM `categories` JOIN `listing_counts` ON `category_id` = `id`
WHERE `parent_id` IS NULL AND `total` > 0 AND (SELECT `category_choice` FROM `storefront`) = 'first'
ORDER BY `place` LIMIT 10;
--> statement-breakpoint
UPDATE `storefront` SET `header_menu` = (
  SELECT json_group_array(json_object('label', `label`, 'link', `link`, 'children', json_array())) FROM (
    SELECT 0 AS `place`, '' AS `label`, '/products' AS `link`
    UNION ALL
    SELECT `place`, `name`, '/products?category=' || `slug` FROM `first_categories` WHERE `place` <= 5
    ORDER BY `place`
  )
) WHERE `header_menu` IS NULL AND EXISTS (SELECT 1 FROM `first_categories`);
--> statement-breakpoint
UPDATE `storefront` SET `sections` = (
  SELECT json_group_array(json(`section`)) FROM (
    SELECT -2 AS `place`, '{"kind": "banner", "title": "", "text": "", "imageUrl": null, "buttonLabel": "", "link": ""}' AS `section`
    UNION ALL
    SELECT -1, '{"kind": "products", "title": "", "source": "featured", "categoryId": null, "productIds": [], "count": 5, "mosaic": true}'
    UNION ALL
    SELECT 0, '{"kind": "categories", "title": "", "categoryIds": []}'
    UNION ALL
    SELECT `place`, json_set('{"kind": "products", "title": "", "source": "category", "productIds": [], "count": 4, "mosaic": false}', '$.categoryId', `id`)
    FROM `first_categories` WHERE `place` <= 3
    UNION ALL
    SELECT 4, '{"kind": "products", "title": "", "source": "featured", "categoryId": null, "productIds": [], "count": 4, "mosaic": false}'
    WHERE EXISTS (SELECT 1 FROM `products` WHERE `featured` AND `status` = 'active')
    ORDER BY `place`
  )
) WHERE `sections` IS NULL AND EXISTS (SELECT 1 FROM `first_categories`);
--> statement-breakpoint
UPDATE `storefront` SET `sections` = (
  SELECT json_group_array(json(
    CASE WHEN `value` ->> 'kind' = 'categories' AND json_array_length(`value`, '$.categoryIds') = 0
    THEN json_set(`value`, '$.categoryIds', json((SELECT json_group_array(`id`) FROM `first_categories`)))
    ELSE `value` END
  )) FROM json_each(`storefront`.`sections`)
) WHERE EXISTS (SELECT 1 FROM `first_categories`);
--> statement-breakpoint
DROP TABLE `first_categories`;
--> statement-breakpoint
ALTER TABLE `storefront` DROP COLUMN `category_choice`;
--> statement-breakpoint
-- An order's tax lines and its shipments have these.
ALTER TABLE `orders` DROP COLUMN `tax_rate`;
--> statement-breakpoint
ALTER TABLE `orders` DROP COLUMN `tracking`;
--> statement-breakpoint
-- These take the names that the code uses.
ALTER TABLE `refunds` RENAME COLUMN `portions` TO `refund_lines`;
--> statement-breakpoint
ALTER TABLE `stripe_troubles` RENAME TO `stripe_warnings`;
--> statement-breakpoint
ALTER TABLE `missing_addresses` RENAME TO `missing_paths`;
--> statement-breakpoint
DROP INDEX `missing_addresses_path_unique`;
--> statement-breakpoint
CREATE UNIQUE INDEX `missing_paths_path_unique` ON `missing_paths` (`path`);
