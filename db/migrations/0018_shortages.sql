CREATE TABLE `shortages` (
	`variant_id` integer PRIMARY KEY NOT NULL,
	`units` integer NOT NULL,
	FOREIGN KEY (`variant_id`) REFERENCES `variants`(`id`) ON UPDATE no action ON DELETE cascade
);
