export * from '@filepeek/mime-info';
