import { defineService } from '@triggery/features';

/** Whom the latest report was asked for. */
export const Selection = defineService<{ readonly customer?: string }>('report-selection');
