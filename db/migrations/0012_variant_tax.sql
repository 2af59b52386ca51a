ALTER TABLE `variants` ADD `tax_class` text;
