import { defineCommand } from '@triggery/features';

export const ShipOrder = defineCommand<{ id: number }>('orders:ship');
