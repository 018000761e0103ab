import type { StreamConfig } from '@triggery/server';

export const config: StreamConfig = { name: 'news', canSubscribe: () => true };
